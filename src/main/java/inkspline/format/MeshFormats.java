package inkspline.format;

import inkspline.format.io.OutputFormat;
import java.util.List;

/** The registry's meshes. */
final class MeshFormats {
  private MeshFormats() {}

  static List<OutputFormat> outputs() {
    return List.of();
  }
}
