/** Reads Wacom's Universal Ink Model. */
@NullMarked
package inkspline.format.uim;

import org.jspecify.annotations.NullMarked;
