/** Small controls and the themes, shared by the panes. */
@NullMarked
package inkspline.app.controls;

import org.jspecify.annotations.NullMarked;
