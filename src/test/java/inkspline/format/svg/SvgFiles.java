package inkspline.format.svg;

import static java.nio.charset.StandardCharsets.UTF_8;

import inkspline.format.Reading;
import inkspline.ink.Page;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Small drawings for the tests of this package. */
final class SvgFiles {
  private SvgFiles() {}

  /** A resource of this package. */
  static String text(String name) {
    try (InputStream in = SvgFiles.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String svg(String content) {
    return "<svg xmlns='http://www.w3.org/2000/svg'>" + content + "</svg>";
  }

  /** The content on a sheet of 200 by 100. */
  static String sheet(String content) {
    return "<svg viewBox='0 0 200 100'>" + content + "</svg>";
  }

  static Page page(String file) {
    return Reading.read(file).pages().get(0);
  }
}
