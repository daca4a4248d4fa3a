/** From a picture of writing to pages of strokes. */
@NullMarked
package inkspline.scan;

import org.jspecify.annotations.NullMarked;
