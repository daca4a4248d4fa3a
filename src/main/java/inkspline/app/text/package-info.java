/** The window's words, in each of its languages. */
@NullMarked
package inkspline.app.text;

import org.jspecify.annotations.NullMarked;
