/** The SVC files of handwriting research: SVC2004's signatures, and BDALab's recordings. */
@NullMarked
package inkspline.format.svc;

import org.jspecify.annotations.NullMarked;
