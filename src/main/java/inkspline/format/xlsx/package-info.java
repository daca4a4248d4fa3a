/** Excel workbooks, whose sheets are read as tables. */
@NullMarked
package inkspline.format.xlsx;

import org.jspecify.annotations.NullMarked;
