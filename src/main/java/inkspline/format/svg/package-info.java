/** SVG, read as centre lines. */
@NullMarked
package inkspline.format.svg;

import org.jspecify.annotations.NullMarked;
