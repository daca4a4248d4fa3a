/** Operations that change ink: on knots and selections here, and larger ones in subpackages. */
@NullMarked
package inkspline.edit;

import org.jspecify.annotations.NullMarked;
