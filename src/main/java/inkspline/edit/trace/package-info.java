/** Centre lines with widths, from the area that ink covers. */
@NullMarked
package inkspline.edit.trace;

import org.jspecify.annotations.NullMarked;
