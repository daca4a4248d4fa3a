/** Changes that a person makes to strokes: knot edits, choosing by lasso, and pasting. */
@NullMarked
package inkspline.ink.edit;

import org.jspecify.annotations.NullMarked;
