/** Numbers, colours, dates and counts as text, for files and for messages. */
@NullMarked
package inkspline.format.text;

import org.jspecify.annotations.NullMarked;
