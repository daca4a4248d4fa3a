/** Reads the freehand strokes of Excalidraw's scenes and libraries. */
@NullMarked
package inkspline.format.excalidraw;

import org.jspecify.annotations.NullMarked;
