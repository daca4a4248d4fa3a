package inkspline.solid.render;

import inkspline.geometry.Box3;
import inkspline.geometry.ControlNet;
import inkspline.solid.Mesh;
import java.util.List;

/**
 * A mesh with at least one vertex, ready to be drawn.
 *
 * @param inkArgb the colour that it was written in; the material decides what shows of it
 * @param nets the control nets that shape it
 * @param twoSided whether it may be open, so that its back can be seen
 */
public record Model(Mesh mesh, Box3 bounds, int inkArgb, List<ControlNet> nets, boolean twoSided) {
  static Model of(Mesh mesh, int inkArgb, List<ControlNet> nets, boolean twoSided) {
    return new Model(mesh, mesh.bounds().orElseThrow(), inkArgb, nets, twoSided);
  }
}
