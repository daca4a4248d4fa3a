/** What the window remembers between runs. */
@NullMarked
package inkspline.app.settings;

import org.jspecify.annotations.NullMarked;
