/** What the pointer and the edit commands do to a page. */
@NullMarked
package inkspline.app.tools;

import org.jspecify.annotations.NullMarked;
