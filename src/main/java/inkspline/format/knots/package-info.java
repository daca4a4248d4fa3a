/** The compact knot file, as docs/knots-format.md specifies it. */
@NullMarked
package inkspline.format.knots;

import org.jspecify.annotations.NullMarked;
