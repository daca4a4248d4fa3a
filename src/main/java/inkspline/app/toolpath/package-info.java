/** The export form's fields for a plotter or a carver. */
@NullMarked
package inkspline.app.toolpath;

import org.jspecify.annotations.NullMarked;
