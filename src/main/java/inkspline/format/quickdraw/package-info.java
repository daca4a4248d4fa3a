/** Reads the drawings of Google's Quick, Draw! data set. */
@NullMarked
package inkspline.format.quickdraw;

import org.jspecify.annotations.NullMarked;
