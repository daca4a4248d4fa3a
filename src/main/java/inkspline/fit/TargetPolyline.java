package inkspline.fit;

import inkspline.geometry.Distances;
import inkspline.geometry.Grid;
import inkspline.ink.Samples;

/**
 * The polyline that the fit approximates: a stroke's samples in grid steps from a grid point near
 * its start. Repeated points are dropped, and long segments are subdivided so that least squares
 * has points along all of the curve.
 */
final class TargetPolyline {
  /** Segments longer than this many grid steps are subdivided. */
  private static final double LONGEST_SEGMENT = 6;

  /** Caps the work where the tolerance is tiny; the check between points is exact regardless. */
  private static final int MAX_PIECES = 8;

  /** Caps the memory for a stroke that is both long and sparse. */
  private static final int MAX_POINTS = 2_000_000;

  /** Samples closer than this many grid steps are one point. */
  private static final double COINCIDENT = 1e-9;

  final int size;
  final double[] x;
  final double[] y;

  /** For each point, the arc length from the first. */
  final double[] arcLength;

  /** For each sample, its point. */
  final int[] pointOfSample;

  private final Grid grid;
  private final long originX;
  private final long originY;

  TargetPolyline(Samples samples, Grid grid) {
    this.grid = grid;
    originX = grid.cell(samples.x(0));
    originY = grid.cell(samples.y(0));
    double scale = 1 / grid.step();
    int maxAdded = Math.min(MAX_PIECES, MAX_POINTS / samples.size()) - 1;
    pointOfSample = new int[samples.size()];
    for (int i = 1; i < samples.size(); i++) {
      double dx = scale * (samples.x(i) - samples.x(i - 1));
      double dy = scale * (samples.y(i) - samples.y(i - 1));
      pointOfSample[i] = pointOfSample[i - 1] + pieces(dx * dx + dy * dy, maxAdded);
    }
    size = pointOfSample[samples.size() - 1] + 1;
    x = new double[size];
    y = new double[size];
    arcLength = new double[size];
    double left = grid.coordinate(originX);
    double top = grid.coordinate(originY);
    x[0] = (samples.x(0) - left) * scale;
    y[0] = (samples.y(0) - top) * scale;
    for (int i = 1; i < samples.size(); i++) {
      lineTo(
          pointOfSample[i - 1],
          pointOfSample[i],
          (samples.x(i) - left) * scale,
          (samples.y(i) - top) * scale);
    }
  }

  private static int pieces(double squaredLength, int maxAdded) {
    if (squaredLength < LONGEST_SEGMENT * LONGEST_SEGMENT) {
      return squaredLength < COINCIDENT * COINCIDENT ? 0 : 1;
    }
    return 1 + (int) Math.min(maxAdded, Math.sqrt(squaredLength) / LONGEST_SEGMENT);
  }

  private void lineTo(int from, int to, double endX, double endY) {
    if (to == from + 1) {
      x[to] = endX;
      y[to] = endY;
      arcLength[to] = arcLength[from] + Distances.length(endX - x[from], endY - y[from]);
      return;
    }
    double dx = (endX - x[from]) / (to - from);
    double dy = (endY - y[from]) / (to - from);
    double length = Distances.length(dx, dy);
    for (int point = from + 1; point <= to; point++) {
      x[point] = endX - (to - point) * dx;
      y[point] = endY - (to - point) * dy;
      arcLength[point] = arcLength[point - 1] + length;
    }
  }

  /** The arc length from one point to a later one. */
  double lengthBetween(int from, int to) {
    return arcLength[to] - arcLength[from];
  }

  /**
   * Whether the numbers of a grid point's two cells, counted from the page's origin, have an odd
   * sum.
   */
  boolean isOdd(double stepsX, double stepsY) {
    return ((originX + originY + (long) stepsX + (long) stepsY) & 1) == 1;
  }

  /** The page's x for a whole number of steps. */
  double pageX(double steps) {
    return grid.coordinate(originX + (long) steps);
  }

  double pageY(double steps) {
    return grid.coordinate(originY + (long) steps);
  }
}
