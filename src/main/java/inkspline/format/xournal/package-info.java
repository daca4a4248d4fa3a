/** The notebooks of Xournal++ and Xournal. */
@NullMarked
package inkspline.format.xournal;

import org.jspecify.annotations.NullMarked;
