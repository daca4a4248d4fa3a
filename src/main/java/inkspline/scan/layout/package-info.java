/** Finds the lines of a traced picture, and the ink of each character of its text. */
@NullMarked
package inkspline.scan.layout;

import org.jspecify.annotations.NullMarked;
