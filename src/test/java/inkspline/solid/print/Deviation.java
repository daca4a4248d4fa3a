package inkspline.solid.print;

import inkspline.geometry.BetaSurface;
import inkspline.geometry.Box3;
import inkspline.geometry.Vector3;
import inkspline.ink.Page;
import inkspline.ink.SolidStyle;
import inkspline.solid.Mesh;
import inkspline.solid.StrokeModeller;
import inkspline.solid.Tessellator;
import java.util.List;

/** Measures, both ways, how far a print with no plate lies from the surfaces it was made of. */
public final class Deviation {
  /** Not the print's own number, so that the surfaces are sampled elsewhere. */
  private static final int SEGMENTS = 7;

  /** So many patches are each tiny beside the print, and would not fit the heap at seven a side. */
  private static final int MANY_COLUMNS = 3000;

  private static final int FEW_SEGMENTS = 3;

  private Deviation() {}

  /**
   * The greater of two distances, over the print's size: from the middle of any triangle off the
   * floor to the nearest surface, and from any surface point that sticks out to the print.
   */
  public static double of(Mesh print, Page page, SolidStyle style) {
    List<BetaSurface> surfaces = surfaces(page, style);
    int columns = surfaces.stream().mapToInt(surface -> surface.net().columns()).sum();
    int segments = columns > MANY_COLUMNS ? FEW_SEGMENTS : SEGMENTS;
    return of(
        print,
        Tessellator.mesh(
            surfaces.stream().map(surface -> surface.grid(segments, segments)).toList()));
  }

  /** How many of the strokes' surfaces have their middle where the print has nothing. */
  public static long surfacesMissing(Mesh print, Page page, SolidStyle style) {
    List<BetaSurface> surfaces = surfaces(page, style);
    Box3 box =
        surfaces.stream()
            .map(s -> Box3.around(s.grid(2, 2).positions()))
            .reduce(Box3::union)
            .orElseThrow();
    Triangles made = new Triangles(print);
    return surfaces.stream()
        .map(s -> s.point((s.net().rows() + 1) / 2.0, (s.net().columns() + 1) / 2.0))
        .map(p -> p.minus(box.min()).times(1 / Math.max(box.size().x(), box.size().y())))
        .filter(p -> !made.isOver(new Vector3(p.x(), p.y(), p.z() / 4)))
        .count();
  }

  private static List<BetaSurface> surfaces(Page page, SolidStyle style) {
    return page.strokes().stream()
        .flatMap(s -> StrokeModeller.surfaces(s, style).stream())
        .toList();
  }

  private static double of(Mesh print, Mesh surfaces) {
    Triangles made = new Triangles(print);
    Triangles wanted = new Triangles(surfaces);
    double worst = 0;
    for (int triangle = 0; triangle < print.triangleCount(); triangle++) {
      Vector3[] corners = made.corners(triangle);
      Vector3 middle = corners[0].plus(corners[1]).plus(corners[2]).times(1 / 3.0);
      if (middle.z() > 0 && !wanted.isWithin(middle, worst)) {
        worst = wanted.distanceTo(middle);
      }
    }
    for (int vertex = 0; vertex < surfaces.vertexCount(); vertex++) {
      Vector3 point = wanted.point(vertex);
      if (!made.isOver(point) && !made.isWithin(point, worst)) {
        worst = made.distanceTo(point);
      }
    }
    return worst;
  }

  /** A mesh moved to the origin and scaled to a longer side of 1. */
  private static final class Triangles {
    private final float[] xyz;
    private final int[] corners;
    private final BoxTree tree;

    Triangles(Mesh mesh) {
      Box3 box = mesh.bounds().orElseThrow();
      double scale = 1 / Math.max(box.size().x(), box.size().y());
      double[] low = {box.min().x(), box.min().y(), box.min().z()};
      xyz = new float[mesh.positions().length];
      for (int i = 0; i < xyz.length; i++) {
        xyz[i] = (float) ((mesh.positions()[i] - low[i % 3]) * scale);
      }
      corners = mesh.triangles();
      tree = BoxTree.of(xyz, corners);
    }

    Vector3 point(int vertex) {
      return new Vector3(xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2]);
    }

    Vector3[] corners(int triangle) {
      int at = 3 * triangle;
      return new Vector3[] {point(corners[at]), point(corners[at + 1]), point(corners[at + 2])};
    }

    double distanceTo(Vector3 point) {
      return tree.least(point, triangle -> distance(point, corners(triangle)), 1);
    }

    /** Stops at the first triangle that is near enough. */
    boolean isWithin(Vector3 point, double limit) {
      return tree.least(point, t -> distance(point, corners(t)) < limit ? 0 : limit, limit) < limit;
    }

    boolean isOver(Vector3 point) {
      return tree.anyOver(
          point,
          triangle -> {
            Vector3[] v = corners(triangle);
            Vector3 normal = v[1].minus(v[0]).cross(v[2].minus(v[0]));
            return normal.z() > 0
                && isAcross(point, v, Vector3.UP)
                && normal.dot(point.minus(v[0])) <= 0;
          });
    }
  }

  /** Whether a point lies within a triangle as seen along a direction. */
  private static boolean isAcross(Vector3 point, Vector3[] v, Vector3 direction) {
    for (int i = 0; i < 3; i++) {
      if (v[(i + 1) % 3].minus(v[i]).cross(point.minus(v[i])).dot(direction) < 0) {
        return false;
      }
    }
    return true;
  }

  private static double distance(Vector3 point, Vector3[] v) {
    Vector3 normal = v[1].minus(v[0]).cross(v[2].minus(v[0])).unit();
    if (normal.length() > 0 && isAcross(point, v, normal)) {
      return Math.abs(normal.dot(point.minus(v[0])));
    }
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 3; i++) {
      Vector3 edge = v[(i + 1) % 3].minus(v[i]);
      double along = point.minus(v[i]).dot(edge) / Math.max(Double.MIN_NORMAL, edge.dot(edge));
      least =
          Math.min(least, point.distanceTo(v[i].plus(edge.times(Math.max(0, Math.min(1, along))))));
    }
    return least;
  }
}
