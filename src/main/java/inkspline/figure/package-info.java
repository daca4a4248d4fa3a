/** A jointed figure that writes a page again, after Chu and Wong's modelling system. */
@NullMarked
package inkspline.figure;

import org.jspecify.annotations.NullMarked;
