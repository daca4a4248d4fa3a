package inkspline.format.io;

import java.io.IOException;

/** Content that cannot be read or written. The message is one line, for a user to read. */
public final class FormatException extends IOException {
  public FormatException(String cause) {
    super(cause);
  }

  /** A failure at a place such as "line 12" or "byte 40". */
  public FormatException(String place, String cause) {
    super(place + ": " + cause);
  }
}
