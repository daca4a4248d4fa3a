/** Pictures of solids: what stands on the stage, how it is lit, and a CPU renderer. */
@NullMarked
package inkspline.solid.render;

import org.jspecify.annotations.NullMarked;
