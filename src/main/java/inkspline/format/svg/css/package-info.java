/** The part of CSS that SVG drawings use: selectors, the cascade, lengths and transforms. */
@NullMarked
package inkspline.format.svg.css;

import org.jspecify.annotations.NullMarked;
