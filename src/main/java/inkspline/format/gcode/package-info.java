/** Writes toolpaths as G-code, for a plotter, a brush or a V bit. */
@NullMarked
package inkspline.format.gcode;

import org.jspecify.annotations.NullMarked;
