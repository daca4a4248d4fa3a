/** Scans and photographs, to trace over and to lift ink from. */
@NullMarked
package inkspline.format.tracing;

import org.jspecify.annotations.NullMarked;
