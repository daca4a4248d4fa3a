/** The controls and the motion graph that come with "Show the writer". */
@NullMarked
package inkspline.app.figure;

import org.jspecify.annotations.NullMarked;
