package inkspline.solid.seal;

import inkspline.geometry.Box3;
import inkspline.geometry.Vector3;
import inkspline.solid.Mesh;
import inkspline.solid.print.MeshChecker;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Judges a seal by its triangles alone. */
final class SealJudge {
  private static final double EXACT_MM = 1e-4;

  /** Printers manage 45° from the vertical. */
  private static final double STEEPEST_OVERHANG = Math.toRadians(30);

  private final Mesh mesh;
  private final Box3 bounds;
  private final Path2D face = new Path2D.Double();

  /** A triangle by its middle, its unit normal and its area. */
  record Facet(Vector3 middle, Vector3 normal, double area) {}

  SealJudge(Mesh mesh) {
    this.mesh = mesh;
    bounds = mesh.bounds().orElseThrow();
    for (int t = 0; t < mesh.triangleCount(); t++) {
      if (isTop(facet(t))) {
        face.moveTo(corner(t, 0).x(), corner(t, 0).y());
        face.lineTo(corner(t, 1).x(), corner(t, 1).y());
        face.lineTo(corner(t, 2).x(), corner(t, 2).y());
        face.closePath();
      }
    }
  }

  /** All that is wrong with a seal of these measures. */
  List<String> faults(double sizeMm, double gripMm, double reliefMm) {
    List<String> faults = new ArrayList<>();
    MeshChecker.Verdict verdict = MeshChecker.check(mesh.positions(), mesh.triangles());
    verdict.defects().forEach(defect -> faults.add(defect.name()));
    if (verdict.shells() != 1 || verdict.throughHoles() != 0) {
      faults.add("not one solid block");
    }
    if (bounds.size().distanceTo(new Vector3(sizeMm, sizeMm, gripMm + reliefMm)) > 2 * EXACT_MM) {
      faults.add("measures " + bounds.size());
    }
    List<Facet> facets = facets();
    double floor =
        facets.stream()
            .filter(facet -> facet.normal.z() > 1 - 1e-12)
            .mapToDouble(facet -> facet.middle.z())
            .min()
            .orElse(Double.NaN);
    if (!(Math.abs(floor - gripMm) <= EXACT_MM)) {
      faults.add("its floor is at " + floor);
    }
    if (facets.stream()
        .anyMatch(f -> f.middle.z() > 0 && -f.normal.z() > Math.sin(STEEPEST_OVERHANG))) {
      faults.add("overhangs");
    }
    return faults;
  }

  /**
   * Whether the paper is red at a place, in millimetres from the top left. The seal is turned over
   * about its y axis, which keeps +y at the top.
   */
  boolean inks(double x, double y) {
    return face.contains(bounds.max().x() - x, bounds.max().y() - y);
  }

  /** The lengths of the red and white runs down the paper at some x; the first is red. */
  List<Double> runsDown(double x) {
    double step = 0.005;
    List<Double> runs = new ArrayList<>();
    double start = 0;
    for (double y = step; y < bounds.max().y() + 2 * step; y += step) {
      if (inks(x, y) != (runs.size() % 2 == 0)) {
        runs.add(y - start);
        start = y;
      }
    }
    return runs;
  }

  List<Facet> facets() {
    return IntStream.range(0, mesh.triangleCount()).mapToObj(this::facet).toList();
  }

  boolean isTop(Facet facet) {
    return facet.middle.z() > bounds.max().z() - 1e-9;
  }

  private Facet facet(int triangle) {
    Vector3 a = corner(triangle, 0);
    Vector3 b = corner(triangle, 1);
    Vector3 c = corner(triangle, 2);
    Vector3 cross = b.minus(a).cross(c.minus(a));
    return new Facet(a.plus(b).plus(c).times(1 / 3.0), cross.unit(), cross.length() / 2);
  }

  private Vector3 corner(int triangle, int index) {
    return mesh.position(mesh.triangles()[3 * triangle + index]);
  }
}
