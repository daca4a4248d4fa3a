/** SVG, read as writing: a drawing's marks become strokes with centre lines and widths. */
@NullMarked
package inkspline.format.svg;

import org.jspecify.annotations.NullMarked;
