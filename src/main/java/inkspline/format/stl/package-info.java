/** Binary STL, for 3D printers. */
@NullMarked
package inkspline.format.stl;

import org.jspecify.annotations.NullMarked;
