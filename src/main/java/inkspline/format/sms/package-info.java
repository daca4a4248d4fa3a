/** The SMS modeller's control-vertex file, and solid presets. */
@NullMarked
package inkspline.format.sms;

import org.jspecify.annotations.NullMarked;
