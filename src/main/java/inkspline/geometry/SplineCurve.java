package inkspline.geometry;

import java.util.Arrays;

/**
 * Knots joined by natural cubic splines, parameterised by knot number and broken at corners.
 *
 * <p>A position runs from 0 at the first knot to {@link #end()} at the last, and is clamped to that
 * range. One knot makes a dot. The two end knots are never corners. Immutable.
 */
public final class SplineCurve {
  /** The line segments per span in Flegal's memo, which puts five points between knots. */
  public static final int MEMO_SEGMENTS = 6;

  private static final int MAX_SEGMENTS_PER_SPAN = 4096;

  /** The second derivatives of every short polyline, of which a document may hold millions. */
  private static final double[] ZEROS = new double[64];

  private final double[] xs;
  private final double[] ys;
  private final boolean[] corners;
  private final double[] secondDerivativesX;
  private final double[] secondDerivativesY;

  /** Copies the arrays, which must be of one length, at least 1, and finite. */
  public SplineCurve(double[] xs, double[] ys, boolean[] corners) {
    int count = xs.length;
    if (count == 0 || ys.length != count || corners.length != count) {
      throw new IllegalArgumentException("a curve needs at least one knot, with x, y and corner");
    }
    this.xs = xs.clone();
    this.ys = ys.clone();
    this.corners = corners.clone();
    this.corners[0] = false;
    this.corners[count - 1] = false;
    double[] solvedX = new double[count];
    double[] solvedY = new double[count];
    int first = 0;
    for (int i = 0; i < count; i++) {
      if (!Double.isFinite(xs[i]) || !Double.isFinite(ys[i])) {
        throw new IllegalArgumentException("knot " + (i + 1) + " is not finite");
      }
      if (this.corners[i] || i == count - 1) {
        NaturalSpline.solve(this.xs, first, i, solvedX);
        NaturalSpline.solve(this.ys, first, i, solvedY);
        first = i;
      }
    }
    secondDerivativesX = sharedIfZero(solvedX);
    secondDerivativesY = sharedIfZero(solvedY);
  }

  /** A curve with no corners. */
  public static SplineCurve smooth(double[] xs, double[] ys) {
    return new SplineCurve(xs, ys, new boolean[xs.length]);
  }

  /** The number of knots, at least 1. */
  public int knotCount() {
    return xs.length;
  }

  /** The position of the last knot, which is also the number of spans. */
  public int end() {
    return xs.length - 1;
  }

  /** The knot with this index, from 0 to {@link #end()}. */
  public Point knot(int index) {
    return new Point(xs[index], ys[index]);
  }

  /** Whether the curve's direction may jump at this knot. */
  public boolean isCorner(int index) {
    return corners[index];
  }

  /** A copy of the knots' x. */
  public double[] knotXs() {
    return xs.clone();
  }

  /** A copy of the knots' y. */
  public double[] knotYs() {
    return ys.clone();
  }

  /** A copy of the knots' corner flags. */
  public boolean[] corners() {
    return corners.clone();
  }

  /** The x coordinate at a position. */
  public double x(double position) {
    return valueAt(xs, secondDerivativesX, position);
  }

  /** The y coordinate at a position. */
  public double y(double position) {
    return valueAt(ys, secondDerivativesY, position);
  }

  /** The point at a position. */
  public Point point(double position) {
    return new Point(x(position), y(position));
  }

  /** The derivative at t, 0 to 1, within a span; so the two sides of a corner can be told apart. */
  public Point velocity(int span, double t) {
    return new Point(
        NaturalSpline.slope(
            xs[span], xs[span + 1], secondDerivativesX[span], secondDerivativesX[span + 1], t),
        NaturalSpline.slope(
            ys[span], ys[span + 1], secondDerivativesY[span], secondDerivativesY[span + 1], t));
  }

  /** A span as its exact cubic Bézier curve: x0, y0, x1, y1, x2, y2, x3, y3. */
  public double[] bezier(int span) {
    Point leaving = velocity(span, 0);
    Point arriving = velocity(span, 1);
    int next = span + 1;
    return new double[] {
      xs[span],
      ys[span],
      xs[span] + leaving.x() / 3,
      ys[span] + leaving.y() / 3,
      xs[next] - arriving.x() / 3,
      ys[next] - arriving.y() / 3,
      xs[next],
      ys[next]
    };
  }

  /** A polyline through every knot that strays at most {@code accuracy} from the curve. */
  public Polyline flatten(double accuracy) {
    if (!(accuracy > 0)) {
      throw new IllegalArgumentException("the accuracy must be above 0");
    }
    int[] segments = new int[end()];
    for (int span = 0; span < segments.length; span++) {
      // A chord over a parameter step h strays at most h²/8 times the largest second derivative.
      double acceleration = Math.max(accelerationAt(span), accelerationAt(span + 1));
      double needed = Math.ceil(Math.sqrt(acceleration / (8 * accuracy)));
      segments[span] = (int) Math.max(1, Math.min(MAX_SEGMENTS_PER_SPAN, needed));
    }
    return divided(segments);
  }

  /** A polyline with the same number of segments in every span. */
  public Polyline flattenEvenly(int segmentsPerSpan) {
    int[] segments = new int[end()];
    Arrays.fill(segments, segmentsPerSpan);
    return divided(segments);
  }

  /** The smallest box around the curve. */
  public Box bounds() {
    double[] alongX = range(xs, secondDerivativesX);
    double[] alongY = range(ys, secondDerivativesY);
    return new Box(alongX[0], alongY[0], alongX[1], alongY[1]);
  }

  /** The same curve rotated, scaled and translated; positions and corners are kept. */
  public SplineCurve transformed(Similarity transform) {
    double[] newXs = new double[xs.length];
    double[] newYs = new double[xs.length];
    for (int i = 0; i < xs.length; i++) {
      newXs[i] = transform.x(xs[i], ys[i]);
      newYs[i] = transform.y(xs[i], ys[i]);
    }
    return new SplineCurve(newXs, newYs, corners);
  }

  private static double[] sharedIfZero(double[] values) {
    int count = values.length;
    return count <= ZEROS.length && Arrays.equals(values, 0, count, ZEROS, 0, count)
        ? ZEROS
        : values;
  }

  private Polyline divided(int[] segments) {
    double[] positions = new double[Arrays.stream(segments).sum() + 1];
    int vertex = 1;
    for (int span = 0; span < segments.length; span++) {
      for (int i = 1; i <= segments[span]; i++) {
        positions[vertex++] = span + (double) i / segments[span];
      }
    }
    return new Polyline(this, positions);
  }

  private double accelerationAt(int knot) {
    return Distances.length(secondDerivativesX[knot], secondDerivativesY[knot]);
  }

  private static double valueAt(double[] values, double[] secondDerivatives, double position) {
    if (position >= values.length - 1) {
      return values[values.length - 1];
    }
    if (position <= 0) {
      return values[0];
    }
    int span = (int) position;
    return NaturalSpline.value(
        values[span],
        values[span + 1],
        secondDerivatives[span],
        secondDerivatives[span + 1],
        position - span);
  }

  /** The least and greatest value of one coordinate: at a knot, or where its slope is zero. */
  private static double[] range(double[] values, double[] secondDerivatives) {
    double min = values[0];
    double max = min;
    for (int span = 0; span + 1 < values.length; span++) {
      double a = (secondDerivatives[span + 1] - secondDerivatives[span]) / 2;
      double b = secondDerivatives[span];
      double c =
          NaturalSpline.slope(values[span], values[span + 1], b, secondDerivatives[span + 1], 0);
      double q = -(b + Math.copySign(Math.sqrt(b * b - 4 * a * c), b)) / 2;
      for (double t : new double[] {q / a, c / q, 1}) {
        if (t > 0 && t <= 1) {
          double value = valueAt(values, secondDerivatives, span + t);
          min = Math.min(min, value);
          max = Math.max(max, value);
        }
      }
    }
    return new double[] {min, max};
  }

  /** Curves are equal if their knots and corners are. */
  @Override
  public boolean equals(Object other) {
    return other instanceof SplineCurve curve
        && Arrays.equals(xs, curve.xs)
        && Arrays.equals(ys, curve.ys)
        && Arrays.equals(corners, curve.corners);
  }

  /** A hash of the knots. */
  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(xs) + Arrays.hashCode(ys);
  }

  /** The knots as "x y, x y", with "!" after each corner. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < xs.length; i++) {
      text.append(i == 0 ? "" : ", ").append(xs[i]).append(' ').append(ys[i]);
      text.append(corners[i] ? "!" : "");
    }
    return text.toString();
  }
}
