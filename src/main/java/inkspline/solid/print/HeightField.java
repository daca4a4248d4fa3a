package inkspline.solid.print;

import inkspline.geometry.Box;
import inkspline.ink.Progress;
import java.util.List;

/**
 * The top of the union of some sheets: one triangulation of their footprints, with a height above
 * zero at each vertex.
 *
 * <p>It is sound by construction. The triangles tile the plane without overlap, so the surface
 * cannot cross itself, and the outline never touches itself. The {@link BreakLines} make it true to
 * the sheets, but an error there could only change the shape.
 *
 * @param points x, y and height of each vertex, in lattice steps
 * @param triangles three vertices each, anticlockwise
 * @param outline two vertices an edge, with the strokes on its left
 */
record HeightField(int[] points, int[] triangles, int[] outline) {
  /** The room that a field needs around its sheets, in snapping distances. */
  static final int MARGIN = 20;

  private static final double LINES_SHARE = 0.7;

  /**
   * Unites sheets that are measured in lattice steps.
   *
   * @param frame holds the sheets and their {@link #MARGIN}; no vertex lies outside it
   * @param snap detail finer than this many steps is merged
   */
  static HeightField of(List<SampledSurface> sheets, Box frame, int snap, Progress progress) {
    Facets facets = new Facets(sheets);
    UpperEnvelope envelope = new UpperEnvelope(facets);
    Triangulation mesh =
        new Triangulation(
            (int) frame.minX(), (int) frame.minY(), (int) frame.maxX(), (int) frame.maxY());
    int[] lines = BreakLines.of(facets, envelope, share -> progress.report(LINES_SHARE * share));
    SegmentInserter.insertAll(mesh, lines, snap);
    progress.report(LINES_SHARE);
    return HeightFieldRefiner.over(mesh, envelope, snap);
  }

  /** The same footprints with one height all over. */
  HeightField levelled(int height) {
    int[] level = points.clone();
    for (int at = 2; at < level.length; at += 3) {
      level[at] = height;
    }
    return new HeightField(level, triangles, outline);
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
