/** The contract between the registry and a format: source, export, options and errors. */
@NullMarked
package inkspline.format.io;

import org.jspecify.annotations.NullMarked;
