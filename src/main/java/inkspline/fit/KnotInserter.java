package inkspline.fit;

import java.util.BitSet;

/**
 * Adds knots, each at the grid point nearest to a point of the target, until the bound holds.
 *
 * <p>It always ends: at worst every point becomes a corner, and the curve is the target polyline
 * itself, rounded to the grid.
 */
final class KnotInserter {
  /**
   * A span this many times as long as its neighbour makes the spline overshoot in the short one.
   */
  private static final double MAX_LENGTH_RATIO = 3;

  /** A new knot is at least this fraction of its span from both ends, which keeps spans even. */
  private static final double MIN_SPLIT_FRACTION = 0.22;

  /**
   * A span is not split in a round in which a neighbour's error is this many times its own, since
   * the neighbour's new knot may be enough for both.
   */
  private static final double DEFERRAL_RATIO = 1.3;

  /** A change of second derivative this small moves the curve by under 0.001 grid steps. */
  private static final double NEGLIGIBLE_CHANGE = 0.005;

  private final TargetPolyline target;
  private final Matcher matcher;
  private final double maxError;
  private final BitSet knots;
  private final BitSet corners;
  private final KnotChain chain;

  /** Indexed by a span's first point: its state when it last met the bound, to skip a new check. */
  private final CheckedSpan[] checked;

  /** A span's index, last point, and the second derivatives at its ends. */
  private static final class CheckedSpan {
    int span;
    final int endPoint;
    final double startX;
    final double startY;
    final double endX;
    final double endY;

    CheckedSpan(KnotChain chain, int span, int endPoint) {
      this.span = span;
      this.endPoint = endPoint;
      startX = chain.ddx[span];
      startY = chain.ddy[span];
      endX = chain.ddx[span + 1];
      endY = chain.ddy[span + 1];
    }

    boolean isUnchanged(KnotChain chain, int newSpan, int newEndPoint) {
      return endPoint == newEndPoint
          && Math.abs(startX - chain.ddx[newSpan]) <= NEGLIGIBLE_CHANGE
          && Math.abs(startY - chain.ddy[newSpan]) <= NEGLIGIBLE_CHANGE
          && Math.abs(endX - chain.ddx[newSpan + 1]) <= NEGLIGIBLE_CHANGE
          && Math.abs(endY - chain.ddy[newSpan + 1]) <= NEGLIGIBLE_CHANGE;
    }
  }

  private KnotInserter(Matcher matcher, double maxError, BitSet knots, BitSet corners) {
    this.target = matcher.target;
    this.matcher = matcher;
    this.maxError = maxError;
    this.knots = knots;
    this.corners = corners;
    chain = new KnotChain(target);
    chain.endPoint = target.size;
    checked = new CheckedSpan[target.size];
  }

  /** Starts from the points in {@code knots}, which include both ends. Adds to both sets. */
  static KnotChain insert(Matcher matcher, double maxError, BitSet knots, BitSet corners) {
    KnotInserter inserter = new KnotInserter(matcher, maxError, knots, corners);
    boolean holds = false;
    while (!holds) {
      holds = inserter.refineSpans();
    }
    return inserter.chain;
  }

  /** Builds the chain from the present knots and refines its bad spans; true if it has none. */
  private boolean refineSpans() {
    int[] points = new int[knots.cardinality()];
    chain.count = 0;
    for (int point = 0; point >= 0; point = knots.nextSetBit(point + 1)) {
      boolean pinned = point == 0 || point == target.size - 1 || corners.get(point);
      points[chain.count] = point;
      chain.add(
          Math.rint(target.x[point]),
          Math.rint(target.y[point]),
          pinned ? point : KnotChain.SMOOTH);
    }
    chain.solve();
    double[] errors = new double[points.length + 1];
    int[] worstPoints = new int[points.length];
    boolean holds = true;
    for (int span = 0; span + 1 < points.length; span++) {
      errors[span + 1] = error(span, points[span], points[span + 1]);
      worstPoints[span] = matcher.worstPoint;
      holds &= errors[span + 1] <= maxError;
    }
    for (int span = 0; span + 1 < points.length; span++) {
      double error = errors[span + 1];
      boolean defersToPrevious = !chain.isPinned(span) && errors[span] > DEFERRAL_RATIO * error;
      boolean defersToNext = !chain.isPinned(span + 1) && errors[span + 2] > DEFERRAL_RATIO * error;
      if (error > maxError && !defersToPrevious && !defersToNext) {
        refine(points, span, worstPoints[span]);
      }
    }
    return holds;
  }

  private double error(int span, int startPoint, int endPoint) {
    CheckedSpan before = checked[startPoint];
    if (before != null && before.isUnchanged(chain, span, endPoint)) {
      for (int point = startPoint + 1; point < endPoint; point++) {
        chain.position[point] += span - before.span;
      }
      chain.position[endPoint] = span + 1;
      before.span = span;
      return 0;
    }
    double error = matcher.matchSpan(chain, span, startPoint, endPoint, maxError);
    if (endPoint - startPoint == 1 && chain.isPinned(span) && chain.isPinned(span + 1)) {
      // One segment, rounded to the grid, is within the bound whatever slack its measure has, and
      // nothing could be added to it.
      error = Math.min(error, maxError);
    }
    checked[startPoint] = error <= maxError ? new CheckedSpan(chain, span, endPoint) : null;
    return error;
  }

  /** Splits a much longer neighbour, or else the span; if neither can be split, makes a corner. */
  private void refine(int[] points, int span, int worstPoint) {
    int start = points[span];
    int end = points[span + 1];
    double length = target.lengthBetween(start, end);
    double before = chain.isPinned(span) ? 0 : divisibleLength(points[span - 1], start);
    double after = chain.isPinned(span + 1) ? 0 : divisibleLength(end, points[span + 2]);
    boolean divisible = end - start > 1;
    if (Math.max(before, after) > (divisible ? MAX_LENGTH_RATIO : 1) * length) {
      int from = before > after ? points[span - 1] : end;
      int to = before > after ? start : points[span + 2];
      knots.set(pointNear(from, to, target.arcLength[from] + Math.max(before, after) / 2));
    } else if (divisible) {
      double min = target.arcLength[start] + length * MIN_SPLIT_FRACTION;
      double max = target.arcLength[end] - length * MIN_SPLIT_FRACTION;
      knots.set(pointNear(start, end, Math.max(min, Math.min(max, target.arcLength[worstPoint]))));
    } else if (!chain.isPinned(span) && !chain.isPinned(span + 1)) {
      double startCurvature = Math.abs(chain.ddx[span]) + Math.abs(chain.ddy[span]);
      double endCurvature = Math.abs(chain.ddx[span + 1]) + Math.abs(chain.ddy[span + 1]);
      corners.set(startCurvature > endCurvature ? start : end);
    } else {
      corners.set(chain.isPinned(span) ? end : start);
    }
  }

  private double divisibleLength(int start, int end) {
    return end - start > 1 ? target.lengthBetween(start, end) : 0;
  }

  /** The point strictly between two others that is nearest to an arc length. */
  private int pointNear(int start, int end, double arcLength) {
    int point = start + 1;
    while (point + 1 < end
        && target.arcLength[point] + target.arcLength[point + 1] < 2 * arcLength) {
      point++;
    }
    return point;
  }
}
