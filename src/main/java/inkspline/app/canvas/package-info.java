/** Draws a page: the viewport, and a layer each for paper, strokes and the wet stroke. */
@NullMarked
package inkspline.app.canvas;

import org.jspecify.annotations.NullMarked;
