/** Commands declared once, and the buttons and menu items made from them. */
@NullMarked
package inkspline.app.actions;

import org.jspecify.annotations.NullMarked;
