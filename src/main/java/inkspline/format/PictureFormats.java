package inkspline.format;

import inkspline.format.io.OutputFormat;
import java.util.List;

/** The registry's pictures. */
final class PictureFormats {
  private PictureFormats() {}

  static List<OutputFormat> outputs() {
    return List.of();
  }
}
