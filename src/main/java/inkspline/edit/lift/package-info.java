/** Lifts ink from a picture along traced strokes, after Fujioka and Xie. */
@NullMarked
package inkspline.edit.lift;

import org.jspecify.annotations.NullMarked;
