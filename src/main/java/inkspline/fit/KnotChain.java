package inkspline.fit;

import inkspline.geometry.Distances;
import inkspline.geometry.NaturalSpline;
import inkspline.geometry.SplineCurve;
import java.util.Arrays;

/**
 * A spline under construction, or a window on one: its knots, and the position on it to which each
 * point of the target polyline is matched. Mutable; lengths are in grid steps.
 *
 * <p>A <em>position</em> is the spline's parameter, which is k at knot k. A <em>span</em> joins two
 * knots. Corners and the stroke's ends are <em>pinned</em>: each stays matched to one point.
 */
final class KnotChain {
  /** The pin of a knot that is not pinned. */
  static final int SMOOTH = -1;

  /** A corner that turns by under 20° is seen as a flaw; 24° leaves a margin. */
  private static final double KINK_COSINE = StrictMath.cos(Math.toRadians(24));

  final TargetPolyline target;

  int count;
  double[] x = new double[16];
  double[] y = new double[16];

  /** The second derivatives at the knots, as {@link #solve()} last found them. */
  double[] ddx = new double[16];

  double[] ddy = new double[16];

  /** For a corner or an end of the stroke, the point that is matched to it; else SMOOTH. */
  int[] pin = new int[16];

  /** The points from firstPoint up to endPoint are matched to this chain. */
  int firstPoint;

  int endPoint;

  /** For each point of the target, its position on the chain; never decreasing. */
  final double[] position;

  /** How many knots {@link #takeFrom} has taken. */
  private int taken;

  KnotChain(TargetPolyline target) {
    this.target = target;
    position = new double[target.size];
  }

  void add(double knotX, double knotY, int pinnedPoint) {
    if (count == x.length) {
      x = Arrays.copyOf(x, 2 * count);
      y = Arrays.copyOf(y, 2 * count);
      ddx = Arrays.copyOf(ddx, 2 * count);
      ddy = Arrays.copyOf(ddy, 2 * count);
      pin = Arrays.copyOf(pin, 2 * count);
    }
    x[count] = knotX;
    y[count] = knotY;
    ddx[count] = 0;
    ddy[count] = 0;
    pin[count++] = pinnedPoint;
  }

  /** Adds another chain's knot, with its second derivatives. */
  void add(KnotChain source, int knot) {
    add(0, 0, SMOOTH);
    set(count - 1, source, knot);
  }

  void set(int knot, KnotChain source, int sourceKnot) {
    x[knot] = source.x[sourceKnot];
    y[knot] = source.y[sourceKnot];
    ddx[knot] = source.ddx[sourceKnot];
    ddy[knot] = source.ddy[sourceKnot];
    pin[knot] = source.pin[sourceKnot];
  }

  /**
   * Appends the source's next knots, with the points matched up to them, until this chain has the
   * knot {@code lastKnot} or the source has no more.
   */
  void takeFrom(KnotChain source, int lastKnot) {
    for (; taken < source.count && count <= lastKnot; taken++) {
      int shift = taken - count;
      add(source, taken);
      for (; endPoint < target.size && source.position[endPoint] <= taken; endPoint++) {
        position[endPoint] = source.position[endPoint] - shift;
      }
    }
  }

  /** The knot up to {@code maxSteps} away on one side (−1 or 1), stopping at a pinned knot. */
  int runEnd(int from, int side, int maxSteps) {
    int knot = from;
    for (int steps = 0; steps < maxSteps && knot + side >= 0 && knot + side < count; steps++) {
      knot += side;
      if (isPinned(knot)) {
        break;
      }
    }
    return knot;
  }

  boolean isPinnedPoint(int point) {
    return pin[(int) position[point]] == point;
  }

  boolean isPinned(int knot) {
    return pin[knot] != SMOOTH;
  }

  boolean isOdd(int knot) {
    return target.isOdd(x[knot], y[knot]);
  }

  /** Whether a span is a straight line that is exactly horizontal or vertical. */
  boolean isAxisAligned(int span) {
    return isPinned(span)
        && isPinned(span + 1)
        && (x[span] == x[span + 1] || y[span] == y[span + 1]);
  }

  boolean isCorner(int knot) {
    return pin[knot] > 0 && pin[knot] < target.size - 1;
  }

  /**
   * Solves for the second derivatives. Those at the first and last knot are kept, so that a window
   * cut from a smooth run still joins it.
   */
  void solve() {
    solve(x, ddx);
    solve(y, ddy);
  }

  /** Solves the spline through any values at this chain's knots, with the chain's corners. */
  void solve(double[] values, double[] secondDerivatives) {
    int first = 0;
    for (int knot = 1; knot < count; knot++) {
      if (isPinned(knot) || knot == count - 1) {
        NaturalSpline.solveBetween(values, first, knot, secondDerivatives);
        first = knot;
      }
    }
  }

  /** The root mean square of the second derivatives at a span's two ends. */
  double rmsSecondDerivative(int span) {
    double atStart = ddx[span] * ddx[span] + ddy[span] * ddy[span];
    double atEnd = ddx[span + 1] * ddx[span + 1] + ddy[span + 1] * ddy[span + 1];
    return Math.sqrt((atStart + atEnd) / 2);
  }

  double xAt(double at) {
    return valueAt(x, ddx, at);
  }

  double yAt(double at) {
    return valueAt(y, ddy, at);
  }

  /** The span that holds a position. */
  int spanAt(double at) {
    return Math.min((int) at, count - 2);
  }

  /** The first point matched to this position or a later one. */
  int firstPointFrom(double at) {
    // Gallops back from the end, near which a sweep works, so the time is independent of the
    // length.
    int high = endPoint;
    int low = high;
    for (int stride = 32; low > firstPoint && position[low - 1] >= at; stride *= 2) {
      high = low - 1;
      low = Math.max(firstPoint, low - stride);
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (position[middle] < at) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The first point matched to a later position than this. */
  int firstPointAfter(double at) {
    return firstPointFrom(Math.nextUp(at));
  }

  /** The position of each sample of the stroke. */
  double[] samplePositions() {
    double[] positions = new double[target.pointOfSample.length];
    Arrays.setAll(positions, sample -> position[target.pointOfSample[sample]]);
    return positions;
  }

  /** Whether a knot is a corner at which the curve hardly turns, which looks like a flaw. */
  boolean isKink(int knot) {
    return isCorner(knot)
        && KINK_COSINE
            < Distances.cosine(
                x[knot] - x[knot - 1] + ddx[knot - 1] / 6,
                y[knot] - y[knot - 1] + ddy[knot - 1] / 6,
                x[knot + 1] - x[knot] - ddx[knot + 1] / 6,
                y[knot + 1] - y[knot] - ddy[knot + 1] / 6);
  }

  /** The curve in the page's units; the knots must be on grid points. */
  SplineCurve toCurve() {
    double[] pageX = new double[count];
    double[] pageY = new double[count];
    boolean[] corners = new boolean[count];
    for (int knot = 0; knot < count; knot++) {
      pageX[knot] = target.pageX(x[knot]);
      pageY[knot] = target.pageY(y[knot]);
      corners[knot] = isCorner(knot);
    }
    return new SplineCurve(pageX, pageY, corners);
  }

  private double valueAt(double[] values, double[] secondDerivatives, double at) {
    int span = spanAt(at);
    return NaturalSpline.value(
        values[span],
        values[span + 1],
        secondDerivatives[span],
        secondDerivatives[span + 1],
        at - span);
  }
}
