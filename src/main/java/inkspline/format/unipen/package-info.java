/** UNIPEN 1.0, the format of the classic handwriting data sets. */
@NullMarked
package inkspline.format.unipen;

import org.jspecify.annotations.NullMarked;
