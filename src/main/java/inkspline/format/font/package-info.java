/** Writes a hand as a font: TrueType, WOFF, or single-line SVG. */
@NullMarked
package inkspline.format.font;

import org.jspecify.annotations.NullMarked;
