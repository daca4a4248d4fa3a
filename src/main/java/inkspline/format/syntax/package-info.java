/** Streaming JSON and XML input, within the limits and with the place of each failure. */
@NullMarked
package inkspline.format.syntax;

import org.jspecify.annotations.NullMarked;
