/** The Tegaki project's XML. */
@NullMarked
package inkspline.format.tegaki;

import org.jspecify.annotations.NullMarked;
