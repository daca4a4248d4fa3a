/** Samples to skeleton: resampling, Flegal's selection and the bounded refinement. */
@NullMarked
package inkspline.fit;

import org.jspecify.annotations.NullMarked;
