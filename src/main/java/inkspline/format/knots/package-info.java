/**
 * The compact knot file, as docs/knots-format.md and docs/internals/knots-model.md specify it. The
 * small numbers that name contexts, flags and input classes are those of the specification, and
 * changing any of them makes another format.
 */
@NullMarked
package inkspline.format.knots;

import org.jspecify.annotations.NullMarked;
