/** A finished seal: writing laid out on a face, with a border, sloped walls and a grip. */
@NullMarked
package inkspline.solid.seal;

import org.jspecify.annotations.NullMarked;
