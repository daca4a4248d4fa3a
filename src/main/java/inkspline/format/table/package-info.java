/** Tables of points: CSV out, and whatever people call CSV in. */
@NullMarked
package inkspline.format.table;

import org.jspecify.annotations.NullMarked;
