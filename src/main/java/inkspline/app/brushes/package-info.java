/** The choice of brush: presets, width, colour and pressure curve. */
@NullMarked
package inkspline.app.brushes;

import org.jspecify.annotations.NullMarked;
