package inkspline.format.io;

import java.io.IOException;
import java.io.OutputStream;

/** Writes one file format. The same export gives the same bytes, whatever the locale. */
@FunctionalInterface
public interface FormatWriter {
  /**
   * Writes to a buffered stream, and flushes any wrapper that it puts around it. Closing the stream
   * is allowed but not needed.
   *
   * @throws FormatException if the format cannot hold the export; without the file's name
   */
  void write(Export export, OutputStream out) throws IOException;
}
