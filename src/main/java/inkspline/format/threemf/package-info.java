/** 3MF, for 3D printers. */
@NullMarked
package inkspline.format.threemf;

import org.jspecify.annotations.NullMarked;
