/** Practice in the window: lessons, models to trace, suggested labels and neatening. */
@NullMarked
package inkspline.app.practice;

import org.jspecify.annotations.NullMarked;
