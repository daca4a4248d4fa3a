/** The state that the window's panes share, with its undo history. */
@NullMarked
package inkspline.app.model;

import org.jspecify.annotations.NullMarked;
