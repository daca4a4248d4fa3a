package inkspline.fit;

import inkspline.geometry.Distances;
import inkspline.geometry.NaturalSpline;
import inkspline.geometry.SplineCurve;
import java.util.Arrays;

/**
 * A skeleton under construction, or a stretch of one: its knots, and the position on it to which
 * each point of the trace is matched. Mutable, and in the trace's units.
 */
final class KnotChain {
  static final int SMOOTH = -1;

  private static final double KINK_COSINE = StrictMath.cos(Math.toRadians(24));

  final TargetPolyline trace;

  int count;
  double[] x = new double[16];
  double[] y = new double[16];
  double[] bendX = new double[16];
  double[] bendY = new double[16];

  /** For a corner or an end of the stroke, the point that is matched to it; else SMOOTH. */
  int[] pin = new int[16];

  /** The points from firstPoint up to endPoint belong to this stretch. */
  int firstPoint;

  int endPoint;

  /** By point; never decreasing. */
  final double[] position;

  KnotChain(TargetPolyline trace) {
    this.trace = trace;
    position = new double[trace.size];
  }

  void add(double knotX, double knotY, int pinnedPoint) {
    if (count == x.length) {
      x = Arrays.copyOf(x, 2 * count);
      y = Arrays.copyOf(y, 2 * count);
      bendX = Arrays.copyOf(bendX, 2 * count);
      bendY = Arrays.copyOf(bendY, 2 * count);
      pin = Arrays.copyOf(pin, 2 * count);
    }
    x[count] = knotX;
    y[count] = knotY;
    bendX[count] = 0;
    bendY[count] = 0;
    pin[count++] = pinnedPoint;
  }

  /** Adds another chain's knot, with its bend. */
  void add(KnotChain source, int knot) {
    add(0, 0, SMOOTH);
    set(count - 1, source, knot);
  }

  void set(int knot, KnotChain source, int sourceKnot) {
    x[knot] = source.x[sourceKnot];
    y[knot] = source.y[sourceKnot];
    bendX[knot] = source.bendX[sourceKnot];
    bendY[knot] = source.bendY[sourceKnot];
    pin[knot] = source.pin[sourceKnot];
  }

  /** Adds another chain's knot, and takes over the points that are matched up to it. */
  void extend(KnotChain source, int knot) {
    int shift = knot - count;
    add(source, knot);
    for (; endPoint < trace.size && source.position[endPoint] <= knot; endPoint++) {
      position[endPoint] = source.position[endPoint] - shift;
    }
  }

  /** The knot reached by going to one side, at most so many steps, and never past a corner. */
  int runEnd(int from, int side, int mostSteps) {
    int knot = from;
    for (int steps = 0; steps < mostSteps && knot + side >= 0 && knot + side < count; steps++) {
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

  boolean isCorner(int knot) {
    return pin[knot] > 0 && pin[knot] < trace.size - 1;
  }

  /** Solves the splines. A stretch that was cut out of a smooth run keeps the bends at its cuts. */
  void solve() {
    solve(x, bendX);
    solve(y, bendY);
  }

  /** Solves for any values at this chain's knots, broken at its corners. */
  void solve(double[] values, double[] bends) {
    int first = 0;
    for (int knot = 1; knot < count; knot++) {
      if (isPinned(knot) || knot == count - 1) {
        NaturalSpline.solveBetween(values, first, knot, bends);
        first = knot;
      }
    }
  }

  double xAt(double at) {
    return valueAt(x, bendX, at);
  }

  double yAt(double at) {
    return valueAt(y, bendY, at);
  }

  /** The span that holds a position. */
  int spanAt(double at) {
    return Math.min((int) at, count - 2);
  }

  /** The first point matched to this position or a later one. */
  int firstPointFrom(double at) {
    // From the end, where a sweep works, so that the time does not grow with the chain.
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

  /** By sample of the stroke, its position. */
  double[] samplePositions() {
    double[] positions = new double[trace.pointOfSample.length];
    Arrays.setAll(positions, sample -> position[trace.pointOfSample[sample]]);
    return positions;
  }

  /** Whether a knot is a corner at which the curve hardly turns, which looks like a flaw. */
  boolean isKink(int knot) {
    return isCorner(knot)
        && KINK_COSINE
            < Distances.cosine(
                x[knot] - x[knot - 1] + bendX[knot - 1] / 6,
                y[knot] - y[knot - 1] + bendY[knot - 1] / 6,
                x[knot + 1] - x[knot] - bendX[knot + 1] / 6,
                y[knot + 1] - y[knot] - bendY[knot + 1] / 6);
  }

  /** The curve in the page's units; the knots must be on the lattice. */
  SplineCurve toCurve() {
    double[] pageX = new double[count];
    double[] pageY = new double[count];
    boolean[] corners = new boolean[count];
    for (int knot = 0; knot < count; knot++) {
      pageX[knot] = trace.pageX(x[knot]);
      pageY[knot] = trace.pageY(y[knot]);
      corners[knot] = isCorner(knot);
    }
    return new SplineCurve(pageX, pageY, corners);
  }

  private double valueAt(double[] values, double[] bends, double at) {
    int span = spanAt(at);
    return NaturalSpline.value(
        values[span], values[span + 1], bends[span], bends[span + 1], at - span);
  }
}
