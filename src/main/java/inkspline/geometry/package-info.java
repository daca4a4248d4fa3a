/** Curves and surfaces as mathematics. Knows no ink. */
@NullMarked
package inkspline.geometry;

import org.jspecify.annotations.NullMarked;
