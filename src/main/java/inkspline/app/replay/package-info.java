/** The replay's clock and its controls. */
@NullMarked
package inkspline.app.replay;

import org.jspecify.annotations.NullMarked;
