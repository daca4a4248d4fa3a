package inkspline.format.io;

import java.io.IOException;

/** Reads one file format. It never fits: strokes come back as they were recorded or drawn. */
@FunctionalInterface
public interface FormatReader {
  /**
   * Reads a source that the format has recognised.
   *
   * @throws FormatException with the place and the cause, but not the file's name
   */
  Contents read(Source source) throws IOException;
}
