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

  // Lambdas, since a method reference would load each writer at every start.
  static List<OutputFormat> outputs() {
    return List.of(
        new OutputFormat("STL print", "stl", (export, out) -> StlWriter.write(export, out)),
        new OutputFormat("3MF print", "3mf", (export, out) -> ThreeMfWriter.write(export, out)),
        new OutputFormat("OBJ model", "obj", (export, out) -> ObjWriter.write(export, out)),
        new OutputFormat("glTF model", "glb", (export, out) -> GlbWriter.write(export, out)));
  }
}
