/** The pane that shows the page as a solid, and its sections of the inspector. */
@NullMarked
package inkspline.app.solid;

import org.jspecify.annotations.NullMarked;
