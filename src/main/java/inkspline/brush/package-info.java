/** Skeleton to marks on paper: widths, outlines, bristles, and the pace at which they appear. */
@NullMarked
package inkspline.brush;

import org.jspecify.annotations.NullMarked;
