/** The folding sections beside the page. */
@NullMarked
package inkspline.app.inspector;

import org.jspecify.annotations.NullMarked;
