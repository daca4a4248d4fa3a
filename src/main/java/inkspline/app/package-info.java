/** The window: it puts the panes together around one workspace. */
@NullMarked
package inkspline.app;

import org.jspecify.annotations.NullMarked;
