/** W3C Ink Markup Language. */
@NullMarked
package inkspline.format.inkml;

import org.jspecify.annotations.NullMarked;
