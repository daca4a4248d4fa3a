/** Model characters: the packed sets, and those that labelled ink gives. */
@NullMarked
package inkspline.practice.model;

import org.jspecify.annotations.NullMarked;
