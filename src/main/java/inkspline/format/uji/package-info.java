/** The second version of the UJI Pen Characters data set. The first is UNIPEN. */
@NullMarked
package inkspline.format.uji;

import org.jspecify.annotations.NullMarked;
