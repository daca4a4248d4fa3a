/** Erasing: which ink an eraser touches, and what is left of it. */
@NullMarked
package inkspline.edit.erase;

import org.jspecify.annotations.NullMarked;
