/** Changes that a person makes to strokes: knot edits, erasing and choosing by lasso. */
@NullMarked
package inkspline.ink.edit;

import org.jspecify.annotations.NullMarked;
