/** Pairs written strokes with a model's, whatever their order and direction. */
@NullMarked
package inkspline.practice.match;

import org.jspecify.annotations.NullMarked;
