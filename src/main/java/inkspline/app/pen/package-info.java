/** Turns what a mouse, a finger or a tablet reports into one stream of gestures. */
@NullMarked
package inkspline.app.pen;

import org.jspecify.annotations.NullMarked;
