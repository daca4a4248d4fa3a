/** Long work, kept off the FX thread. */
@NullMarked
package inkspline.app.tasks;

import org.jspecify.annotations.NullMarked;
