package inkspline.solid;

import inkspline.geometry.BetaSurface;
import inkspline.geometry.Distances;
import inkspline.geometry.SplineCurve;
import inkspline.geometry.SurfaceGrid;
import inkspline.ink.Page;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import java.util.List;
import java.util.stream.IntStream;

/** How finely a stroke is meshed. The more strokes a picture has, the less each one needs. */
public enum Detail {
  /** The papers' five points a patch side. */
  FINE(0.04, 4),
  MEDIUM(0.04, 2),
  /** For strokes a few pixels wide: four points across. */
  COARSE(0.25, 1);

  /** Estimated columns at which a page's mesh would pass about 200,000 triangles. */
  private static final int FINE_COLUMNS = 1000;

  private static final int MEDIUM_COLUMNS = 4 * FINE_COLUMNS;
  private static final int COLUMNS_PER_KNOT = 9;
  private static final int SAMPLES_PER_KNOT = 12;
  private static final double KNOTS_PER_WIDTH = 0.3;

  private final double accuracy;
  private final int segments;

  Detail(double accuracy, int segments) {
    this.accuracy = accuracy;
    this.segments = segments;
  }

  /** The finest detail at which a page stays light enough to be turned by hand. */
  public static Detail suitedTo(Page page) {
    return forColumns(columnsOf(page));
  }

  /**
   * As {@link #suitedTo}, for a page that was edited while shown at this detail. It changes late,
   * so that writing and erasing near a threshold does not mesh everything again each time.
   */
  public Detail keptFor(Page page) {
    long columns = columnsOf(page);
    boolean near =
        compareTo(forColumns(2 * columns / 3)) >= 0 && compareTo(forColumns(3 * columns / 2)) <= 0;
    return near ? this : forColumns(columns);
  }

  /** The surfaces as one mesh, each closed by its floor. */
  public Mesh mesh(List<BetaSurface> surfaces) {
    return Tessellator.closedMesh(surfaces.stream().map(this::grid).toList());
  }

  /** The points on each side of a patch, both ends included. */
  public int pointsASide() {
    return segments + 1;
  }

  /** The fraction of a stroke's radius by which its net may deviate from its ink. */
  double accuracy() {
    return accuracy;
  }

  private SurfaceGrid grid(BetaSurface surface) {
    SurfaceGrid grid = surface.grid(segments, segments);
    if (this != COARSE) {
      return grid;
    }
    int last = grid.columns() - 1;
    // Beside a pointed end the surface runs straight, so the columns there add nothing.
    return grid.only(
        IntStream.range(0, grid.rows()).filter(row -> row % 2 == 0).toArray(),
        IntStream.rangeClosed(0, last).filter(i -> i != 1 && i != last - 1).toArray());
  }

  private static Detail forColumns(long columns) {
    if (columns <= FINE_COLUMNS) {
      return FINE;
    }
    return columns <= MEDIUM_COLUMNS ? MEDIUM : COARSE;
  }

  private static long columnsOf(Page page) {
    return page.strokes().stream().mapToLong(Detail::columnsOf).sum();
  }

  /** An estimate from a stroke's knots, counting no more than its length and width can show. */
  private static long columnsOf(Stroke stroke) {
    Samples samples = stroke.samples();
    int knots;
    double length = 0;
    if (samples != null && stroke.isRecordedOnly()) {
      knots = samples.size() / SAMPLES_PER_KNOT;
      for (int i = 1; i < samples.size(); i++) {
        length +=
            Distances.length(samples.x(i) - samples.x(i - 1), samples.y(i) - samples.y(i - 1));
      }
    } else {
      SplineCurve curve = stroke.skeleton().curve();
      knots = curve.knotCount();
      for (int i = 1; i < knots; i++) {
        length += curve.knot(i).distanceTo(curve.knot(i - 1));
      }
    }
    double shown = Math.min(knots, 2 + KNOTS_PER_WIDTH * length / stroke.style().width());
    return Math.round(COLUMNS_PER_KNOT * Math.max(2, shown));
  }
}
