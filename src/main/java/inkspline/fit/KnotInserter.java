package inkspline.fit;

import java.util.BitSet;

/**
 * Adds knots, each at the lattice point nearest to a point of the trace, until the bound holds.
 *
 * <p>It always ends: at worst every point becomes a corner, and the curve is the trace's own
 * polyline, rounded.
 */
final class KnotInserter {
  /** A span this much longer than its neighbour makes the spline overshoot in the short one. */
  private static final double UNEVEN = 3;

  /** A new knot keeps this share of its span from both ends of it. */
  private static final double EDGE = 0.22;

  /** A new knot also mends the spans beside it, so those wait if they are this much less wrong. */
  private static final double WAITING_RATIO = 1.3;

  /** A change of bend this small moves the curve by a thousandth of a step. */
  private static final double NEGLIGIBLE_BEND = 0.005;

  private final TargetPolyline trace;
  private final Matcher matcher;
  private final double limit;
  private final BitSet knots;
  private final BitSet corners;
  private final KnotChain chain;

  /** By a span's first point: its state when it last passed, so that it is not measured again. */
  private final PassedSpan[] passed;

  /** The number that it had then, and the bends at its ends. */
  private static final class PassedSpan {
    int span;
    final int endPoint;
    final double startX;
    final double startY;
    final double endX;
    final double endY;

    PassedSpan(KnotChain chain, int span, int endPoint) {
      this.span = span;
      this.endPoint = endPoint;
      startX = chain.bendX[span];
      startY = chain.bendY[span];
      endX = chain.bendX[span + 1];
      endY = chain.bendY[span + 1];
    }

    boolean isStill(KnotChain chain, int newSpan, int newEndPoint) {
      return endPoint == newEndPoint
          && Math.abs(startX - chain.bendX[newSpan]) <= NEGLIGIBLE_BEND
          && Math.abs(startY - chain.bendY[newSpan]) <= NEGLIGIBLE_BEND
          && Math.abs(endX - chain.bendX[newSpan + 1]) <= NEGLIGIBLE_BEND
          && Math.abs(endY - chain.bendY[newSpan + 1]) <= NEGLIGIBLE_BEND;
    }
  }

  private KnotInserter(Matcher matcher, double limit, BitSet knots, BitSet corners) {
    this.trace = matcher.trace;
    this.matcher = matcher;
    this.limit = limit;
    this.knots = knots;
    this.corners = corners;
    chain = new KnotChain(trace);
    chain.endPoint = trace.size;
    passed = new PassedSpan[trace.size];
  }

  /** Starts from the given points, which hold both ends, and adds to both sets. */
  static KnotChain insert(Matcher matcher, double limit, BitSet knots, BitSet corners) {
    KnotInserter inserter = new KnotInserter(matcher, limit, knots, corners);
    boolean holds = false;
    while (!holds) {
      holds = inserter.mendEverySpan();
    }
    return inserter.chain;
  }

  private boolean mendEverySpan() {
    int[] points = new int[knots.cardinality()];
    chain.count = 0;
    for (int point = 0; point >= 0; point = knots.nextSetBit(point + 1)) {
      boolean pinned = point == 0 || point == trace.size - 1 || corners.get(point);
      points[chain.count] = point;
      chain.add(
          Math.rint(trace.x[point]), Math.rint(trace.y[point]), pinned ? point : KnotChain.SMOOTH);
    }
    chain.solve();
    double[] errors = new double[points.length + 1];
    int[] worstPoints = new int[points.length];
    boolean holds = true;
    for (int span = 0; span + 1 < points.length; span++) {
      errors[span + 1] = error(span, points[span], points[span + 1]);
      worstPoints[span] = matcher.worstPoint;
      holds &= errors[span + 1] <= limit;
    }
    for (int span = 0; span + 1 < points.length; span++) {
      double error = errors[span + 1];
      boolean yieldsBefore = !chain.isPinned(span) && errors[span] > WAITING_RATIO * error;
      boolean yieldsAfter = !chain.isPinned(span + 1) && errors[span + 2] > WAITING_RATIO * error;
      if (error > limit && !yieldsBefore && !yieldsAfter) {
        mend(points, span, worstPoints[span]);
      }
    }
    return holds;
  }

  private double error(int span, int startPoint, int endPoint) {
    PassedSpan before = passed[startPoint];
    if (before != null && before.isStill(chain, span, endPoint)) {
      for (int point = startPoint + 1; point < endPoint; point++) {
        chain.position[point] += span - before.span;
      }
      chain.position[endPoint] = span + 1;
      before.span = span;
      return 0;
    }
    double error = matcher.matchSpan(chain, span, startPoint, endPoint, limit);
    passed[startPoint] = error <= limit ? new PassedSpan(chain, span, endPoint) : null;
    return error;
  }

  private void mend(int[] points, int span, int worstPoint) {
    int start = points[span];
    int end = points[span + 1];
    double length = trace.way(start, end);
    double before = chain.isPinned(span) ? 0 : divisibleLength(points[span - 1], start);
    double after = chain.isPinned(span + 1) ? 0 : divisibleLength(end, points[span + 2]);
    boolean divisible = end - start > 1;
    if (Math.max(before, after) > (divisible ? UNEVEN : 1) * length) {
      int from = before > after ? points[span - 1] : end;
      int to = before > after ? start : points[span + 2];
      knots.set(pointNear(from, to, trace.along[from] + Math.max(before, after) / 2));
    } else if (divisible) {
      double least = trace.along[start] + length * EDGE;
      double most = trace.along[end] - length * EDGE;
      knots.set(pointNear(start, end, Math.max(least, Math.min(most, trace.along[worstPoint]))));
    } else if (!chain.isPinned(span) && !chain.isPinned(span + 1)) {
      double startBend = Math.abs(chain.bendX[span]) + Math.abs(chain.bendY[span]);
      double endBend = Math.abs(chain.bendX[span + 1]) + Math.abs(chain.bendY[span + 1]);
      corners.set(startBend > endBend ? start : end);
    } else {
      corners.set(chain.isPinned(span) ? end : start);
    }
  }

  private double divisibleLength(int start, int end) {
    return end - start > 1 ? trace.way(start, end) : 0;
  }

  /** The point strictly between two others that is nearest to a way along the trace. */
  private int pointNear(int start, int end, double way) {
    int point = start + 1;
    while (point + 1 < end && trace.along[point] + trace.along[point + 1] < 2 * way) {
      point++;
    }
    return point;
  }
}
