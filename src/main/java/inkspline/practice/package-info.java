/** Recognises, checks and neatens handwritten characters, and sets exercises. */
@NullMarked
package inkspline.practice;

import org.jspecify.annotations.NullMarked;
