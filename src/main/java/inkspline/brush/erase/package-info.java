/** Erasing: which ink an eraser touches, and what is left of it. */
@NullMarked
package inkspline.brush.erase;

import org.jspecify.annotations.NullMarked;
