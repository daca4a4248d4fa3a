/** The command line. It needs no display, and loads no JavaFX class. */
@NullMarked
package inkspline.cli;

import org.jspecify.annotations.NullMarked;
