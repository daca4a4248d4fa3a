/** Sets text in a hand: a document whose pages are labelled. */
@NullMarked
package inkspline.brush.compose;

import org.jspecify.annotations.NullMarked;
