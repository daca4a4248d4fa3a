/** Reads the brush strokes of Rnote's documents. */
@NullMarked
package inkspline.format.rnote;

import org.jspecify.annotations.NullMarked;
