package inkspline.solid.print;

import inkspline.geometry.Box;
import inkspline.ink.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The top of the union of some surfaces: one triangulation of their footprints, with a height above
 * zero at each vertex.
 *
 * <p>It is sound by construction. The triangles tile the plane without overlap, so the surface
 * cannot cross itself, and the outline never touches itself. The {@link BreakLines} make it true to
 * the surfaces, but an error there could only change the shape.
 *
 * @param points x, y and height of each vertex, in lattice steps
 * @param triangles three vertices each, anticlockwise
 * @param outline two vertices an edge, with the strokes on its left
 */
record HeightField(int[] points, int[] triangles, int[] outline) {
  /** The margin that a field needs around its surfaces, in snapping distances. */
  static final int MARGIN = 20;

  private static final double LINES_FRACTION = 0.7;

  /**
   * Unites surfaces that are measured in lattice steps.
   *
   * @param frame holds the surfaces and their {@link #MARGIN}; no vertex lies outside it
   * @param snap detail finer than this many steps is merged
   */
  static HeightField of(List<SampledSurface> surfaces, Box frame, int snap, Progress progress) {
    Facets facets = new Facets(surfaces);
    UpperEnvelope envelope = new UpperEnvelope(facets);
    Triangulation mesh =
        new Triangulation(
            (int) frame.minX(), (int) frame.minY(), (int) frame.maxX(), (int) frame.maxY());
    int[] lines =
        BreakLines.of(facets, envelope, fraction -> progress.report(LINES_FRACTION * fraction));
    SegmentInserter.insertAll(mesh, lines, snap);
    progress.report(LINES_FRACTION);
    return HeightFieldRefiner.over(mesh, envelope, snap);
  }

  /** The same footprints with each height changed. */
  HeightField withHeights(IntUnaryOperator change) {
    int[] changed = points.clone();
    for (int at = 2; at < changed.length; at += 3) {
      changed[at] = change.applyAsInt(points[at]);
    }
    return new HeightField(changed, triangles, outline);
  }

  /** How many separate parts it has. Each has one anticlockwise outline; holes run clockwise. */
  int pieces() {
    int[] following = new int[points.length / 3];
    Arrays.fill(following, Triangulation.NONE);
    for (int i = 0; i < outline.length; i += 2) {
      following[outline[i]] = outline[i + 1];
    }
    int pieces = 0;
    for (int start : outline) {
      long area = 0;
      for (int from = start; following[from] != Triangulation.NONE; ) {
        int to = following[from];
        area += Lattice.area(0, 0, x(from), y(from), x(to), y(to));
        following[from] = Triangulation.NONE;
        from = to;
      }
      pieces += area > 0 ? 1 : 0;
    }
    return pieces;
  }

  private int x(int vertex) {
    return points[3 * vertex];
  }

  private int y(int vertex) {
    return points[3 * vertex + 1];
  }

  /** The greatest height. */
  int peak() {
    int peak = 0;
    for (int at = 2; at < points.length; at += 3) {
      peak = Math.max(peak, points[at]);
    }
    return peak;
  }
}
