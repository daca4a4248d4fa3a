/** What readers share: collecting strokes, counting against the limits, noting omissions. */
@NullMarked
package inkspline.format.reading;

import org.jspecify.annotations.NullMarked;
