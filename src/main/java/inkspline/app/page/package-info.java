/** The page in the window: its paper, its ink, and the tools that work on it. */
@NullMarked
package inkspline.app.page;

import org.jspecify.annotations.NullMarked;
