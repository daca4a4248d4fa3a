package inkspline.format;

import inkspline.format.glb.GlbWriter;
import inkspline.format.io.OutputFormat;
import inkspline.format.obj.ObjWriter;
import inkspline.format.stl.StlWriter;
import inkspline.format.threemf.ThreeMfWriter;
import java.util.List;

/** The registry's meshes. */
final class MeshFormats {
  private MeshFormats() {}

  static List<OutputFormat> outputs() {
    return List.of(
        new OutputFormat("STL print", "stl", StlWriter::write),
        new OutputFormat("3MF print", "3mf", ThreeMfWriter::write),
        new OutputFormat("OBJ model", "obj", ObjWriter::write),
        new OutputFormat("glTF model", "glb", GlbWriter::write));
  }
}
