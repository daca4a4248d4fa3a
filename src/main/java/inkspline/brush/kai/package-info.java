/** The kai brush: makes regular script (楷书) from the centre lines of any hand. */
@NullMarked
package inkspline.brush.kai;

import org.jspecify.annotations.NullMarked;
