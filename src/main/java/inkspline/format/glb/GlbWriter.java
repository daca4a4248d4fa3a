package inkspline.format.glb;

import inkspline.format.io.Export;
import inkspline.format.io.ExportOptions;
import inkspline.format.mesh.ModelParts;
import inkspline.solid.Material;
import inkspline.solid.Part;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes one named node a stroke, in metres; or, for the writer view, its performance. */
public final class GlbWriter {
  static final double METRES_PER_MM = 0.001;

  private GlbWriter() {}

  public static void write(Export export, OutputStream out) throws IOException {
    if (export.options().view() == ExportOptions.View.WRITER) {
      AnimatedGlb.write(export, out);
      return;
    }
    ModelParts model = ModelParts.of(export);
    Gltf gltf = new Gltf();
    int ink = gltf.addNode("ink");
    List<Part> parts = model.parts();
    for (int i = 0; i < parts.size(); i++) {
      export.progress().report((double) i / parts.size());
      Part part = parts.get(i);
      gltf.setMesh(
          gltf.addNode(part.name(), ink),
          part.mesh(),
          METRES_PER_MM,
          finish(model.material(), part.argb()));
    }
    gltf.write(out);
  }

  static Gltf.Finish finish(Material material, int argb) {
    boolean metallic = material == Material.BRONZE || material == Material.GOLD;
    // The roughness whose highlight is as wide as Phong's with this exponent.
    double roughness = Math.sqrt(Math.sqrt(2 / (material.reflectance().n() + 2)));
    return new Gltf.Finish(argb, metallic, roughness);
  }
}
