/** Immutable values: samples, skeleton, stroke, page, document, style. */
@NullMarked
package inkspline.ink;

import org.jspecify.annotations.NullMarked;
