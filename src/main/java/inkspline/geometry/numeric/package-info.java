/** Small arithmetic that several packages share. It is no part of the library. */
@NullMarked
package inkspline.geometry.numeric;

import org.jspecify.annotations.NullMarked;
