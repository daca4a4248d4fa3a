/** The strokes' union as one sound mesh, which a 3D printer takes without repair. */
@NullMarked
package inkspline.solid.print;

import org.jspecify.annotations.NullMarked;
