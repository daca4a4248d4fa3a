/** Opening and saving: {@link inkspline.format.InkFiles}, and the list of formats behind it. */
@NullMarked
package inkspline.format;

import org.jspecify.annotations.NullMarked;
