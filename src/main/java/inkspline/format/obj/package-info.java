/** Wavefront OBJ, for 3D modellers. */
@NullMarked
package inkspline.format.obj;

import org.jspecify.annotations.NullMarked;
