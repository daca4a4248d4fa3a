/** What every file format shares: its interfaces, options, errors and number formatter. */
@NullMarked
package inkspline.format.io;

import org.jspecify.annotations.NullMarked;
