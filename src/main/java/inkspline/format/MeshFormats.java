package inkspline.format;

import inkspline.format.io.OutputFormat;
import inkspline.format.stl.StlWriter;
import java.util.List;

/** The registry's meshes. */
final class MeshFormats {
  private MeshFormats() {}

  static List<OutputFormat> outputs() {
    return List.of(new OutputFormat("STL print", "stl", StlWriter::write));
  }
}
