/** The recovery journal, which gives work back after a crash. */
@NullMarked
package inkspline.app.journal;

import org.jspecify.annotations.NullMarked;
