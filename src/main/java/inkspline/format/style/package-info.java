/** Brush presets as JSON: those that ship, and a user's own. */
@NullMarked
package inkspline.format.style;

import org.jspecify.annotations.NullMarked;
