/** The strip of page thumbnails, and the edits of whole pages. */
@NullMarked
package inkspline.app.pages;

import org.jspecify.annotations.NullMarked;
