/** Framing of ink: SVG, PNG, PDF and GIF. */
@NullMarked
package inkspline.format.picture;

import org.jspecify.annotations.NullMarked;
