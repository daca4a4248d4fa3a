package inkspline.solid.render;

import inkspline.geometry.Box3;
import inkspline.solid.Material;
import inkspline.solid.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Makes the scene for a print. It has no slab, which would pass for a plate of the print's own. */
public final class PrintScene {
  /** Grey-green soapstone. */
  private static final int STONE = 0xff7b9484;

  /** Facets take six times the vertices; past this many, they are too small to be seen. */
  private static final int MOST_FACETS = 300_000;

  private PrintScene() {}

  /**
   * A closed mesh, shaded facet by facet so that its edges show.
   *
   * @param inked whether its level top is red, as it is when it stamps
   */
  public static SolidScene of(Mesh mesh, boolean inked) {
    Box3 bounds = mesh.bounds().orElseThrow();
    List<Model> models = new ArrayList<>();
    if (mesh.triangleCount() > MOST_FACETS) {
      models.add(Model.of(mesh, STONE, List.of(), false));
    } else {
      int[] top = inked ? Impression.topOf(mesh) : new int[0];
      IntStream rest =
          IntStream.range(0, mesh.triangleCount()).filter(t -> Arrays.binarySearch(top, t) < 0);
      models.add(facets(mesh, rest.toArray(), STONE));
      if (top.length > 0) {
        models.add(facets(mesh, top, Impression.RED));
      }
    }
    return new SolidScene(models, Material.INK_STONE, Slab.unseen(bounds), 0);
  }

  /** Some triangles, sharing no vertex. */
  private static Model facets(Mesh mesh, int[] triangles, int argb) {
    double[] positions = new double[9 * triangles.length];
    Arrays.setAll(
        positions,
        i -> mesh.positions()[3 * mesh.triangles()[3 * triangles[i / 9] + i / 3 % 3] + i % 3]);
    int[] corners = IntStream.range(0, 3 * triangles.length).toArray();
    return Model.of(Mesh.of(positions, corners), argb, List.of(), false);
  }
}
