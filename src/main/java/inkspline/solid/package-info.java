/**
 * Skeleton to 3D: control nets, meshes and a CPU renderer. x and -y are the page's; z points up.
 */
@NullMarked
package inkspline.solid;

import org.jspecify.annotations.NullMarked;
