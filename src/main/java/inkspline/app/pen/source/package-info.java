/**
 * Reads each system's own pointer events through JNA, for what JavaFX drops: pressure, tilt, exact
 * positions and times. Offsets into structs are those of 64-bit systems. {@code NativeHeadersTest}
 * holds every one, and every constant, to the system's headers.
 */
@NullMarked
package inkspline.app.pen.source;

import org.jspecify.annotations.NullMarked;
