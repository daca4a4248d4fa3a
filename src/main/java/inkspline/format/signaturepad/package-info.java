/** Reads the point groups that signature_pad exports. */
@NullMarked
package inkspline.format.signaturepad;

import org.jspecify.annotations.NullMarked;
