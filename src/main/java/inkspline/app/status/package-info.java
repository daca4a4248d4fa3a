/** The status bar and the notices. */
@NullMarked
package inkspline.app.status;

import org.jspecify.annotations.NullMarked;
