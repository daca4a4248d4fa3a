/** Pictures under the page: placing, tracing and lifting them. */
@NullMarked
package inkspline.app.trace;

import org.jspecify.annotations.NullMarked;
