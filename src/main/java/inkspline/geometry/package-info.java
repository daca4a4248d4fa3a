/** Curves, surfaces and transforms. Nothing here depends on ink. */
@NullMarked
package inkspline.geometry;

import org.jspecify.annotations.NullMarked;
