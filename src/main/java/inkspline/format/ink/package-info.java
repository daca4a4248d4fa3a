/** The lossless JSON document, {@code .ink}. */
@NullMarked
package inkspline.format.ink;

import org.jspecify.annotations.NullMarked;
