/** Sets text in a hand: a document whose pages are labelled. */
@NullMarked
package inkspline.edit.compose;

import org.jspecify.annotations.NullMarked;
