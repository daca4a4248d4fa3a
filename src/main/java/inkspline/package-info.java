/** The entry point, which joins the command line and the window. */
@NullMarked
package inkspline;

import org.jspecify.annotations.NullMarked;
