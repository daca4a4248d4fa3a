/** Reads reMarkable's pages and notebooks. */
@NullMarked
package inkspline.format.remarkable;

import org.jspecify.annotations.NullMarked;
