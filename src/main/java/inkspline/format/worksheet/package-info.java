/** Printable sheets on which to practise characters. */
@NullMarked
package inkspline.format.worksheet;

import org.jspecify.annotations.NullMarked;
