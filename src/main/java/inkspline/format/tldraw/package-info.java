/** Reads the freehand strokes of tldraw's files. */
@NullMarked
package inkspline.format.tldraw;

import org.jspecify.annotations.NullMarked;
