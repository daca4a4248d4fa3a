/** What the mesh formats share: an export's print, or its parts. */
@NullMarked
package inkspline.format.mesh;

import org.jspecify.annotations.NullMarked;
