/** Binary glTF, for 3D modellers and the web. */
@NullMarked
package inkspline.format.glb;

import org.jspecify.annotations.NullMarked;
