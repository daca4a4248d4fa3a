/** The stroke data of Make Me a Hanzi and Hanzi Writer. */
@NullMarked
package inkspline.format.hanzi;

import org.jspecify.annotations.NullMarked;
