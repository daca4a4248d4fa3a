/** Opening, saving and exporting, with their dialogs. */
@NullMarked
package inkspline.app.files;

import org.jspecify.annotations.NullMarked;
