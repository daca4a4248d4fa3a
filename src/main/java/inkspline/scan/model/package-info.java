/** Fits a character's model to its ink, to recover the order and direction of its strokes. */
@NullMarked
package inkspline.scan.model;

import org.jspecify.annotations.NullMarked;
