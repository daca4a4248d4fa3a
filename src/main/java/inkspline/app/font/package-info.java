/** Writing a font: the choice of characters, the line of sample text, and the export's fields. */
@NullMarked
package inkspline.app.font;

import org.jspecify.annotations.NullMarked;
