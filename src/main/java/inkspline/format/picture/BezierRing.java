package inkspline.format.picture;

import inkspline.geometry.Distances;
import java.util.Arrays;
import org.locationtech.jts.math.Vector2D;

/**
 * Replaces a closed polygon by a few cubic Bézier curves that pass within an accuracy of its
 * vertices and of the middles of its edges. They join smoothly wherever the polygon has no corner,
 * and its straight sides stay lines.
 *
 * <p>After Schneider, "An algorithm for automatically fitting digitized curves", 1990: least
 * squares with given end tangents, split at the worst point.
 */
final class BezierRing {
  private static final double CORNER_RADIANS = 0.5;
  private static final int REFINEMENTS = 4;

  /** Bounds the depth of the recursion and the cost of a fit that fails. */
  private static final int LONGEST_RUN = 512;

  /**
   * An edge that stands for a curve turns by about 8 accuracies over its length at each end. One
   * that turns by this many at both is a straight side.
   */
  private static final double STRAIGHT_SIDE = 24;

  /** The sine of a turn that is only rounding error. */
  private static final double NO_TURN = 1e-7;

  /** Longer handles than this, in lengths of their run, would make a loop between the points. */
  private static final double LONGEST_HANDLES = 1.2;

  /** The step in a curve's parameter over which its slope is taken. */
  private static final double SLOPE_STEP = 1e-4;

  private final double[] ring;

  /** Points are numbered with vertices at the even places and the middles of edges between them. */
  private final int lastPoint;

  private final double accuracy;
  private final CurveSink sink;

  private BezierRing(double[] ring, double accuracy, CurveSink sink) {
    this.ring = ring;
    this.accuracy = accuracy;
    this.sink = sink;
    lastPoint = ring.length - 2;
  }

  /** A ring is x and y in turn. Its last vertex repeats its first, and no other its neighbour. */
  static void trace(double[] ring, double accuracy, CurveSink sink) {
    new BezierRing(withoutFlatVertices(ring), accuracy, sink).trace();
  }

  private static double[] withoutFlatVertices(double[] ring) {
    double[] kept = ring.clone();
    int size = 2;
    for (int at = 2; at < ring.length; at += 2) {
      if (at + 2 < ring.length) {
        double inX = ring[at] - kept[size - 2];
        double inY = ring[at + 1] - kept[size - 1];
        double outX = ring[at + 2] - ring[at];
        double outY = ring[at + 3] - ring[at + 1];
        if (Math.abs(inX * outY - inY * outX) < NO_TURN * (inX * outX + inY * outY)) {
          continue;
        }
      }
      kept[size++] = ring[at];
      kept[size++] = ring[at + 1];
    }
    return Arrays.copyOf(kept, size);
  }

  private void trace() {
    sink.moveTo(ring[0], ring[1]);
    int from = 0;
    for (int to = 2; to <= lastPoint; to += 2) {
      if (to == lastPoint
          || isCorner(to)
          || to - from >= LONGEST_RUN
          || isStraightSide(to - 2)
          || isStraightSide(to)) {
        fit(from, to);
        from = to;
      }
    }
    sink.close();
  }

  private Vector2D point(int place) {
    return place % 2 == 0
        ? new Vector2D(ring[place], ring[place + 1])
        : new Vector2D(
            (ring[place - 1] + ring[place + 1]) / 2, (ring[place] + ring[place + 2]) / 2);
  }

  /** Of the edge after a vertex. */
  private boolean isStraightSide(int vertex) {
    double turn = Math.min(turnAt(vertex), turnAt(vertex + 2));
    return edgeAfter(vertex).length() * turn > STRAIGHT_SIDE * accuracy;
  }

  /** The distance between the two edges' unit vectors: for a small turn, its angle. */
  private double turnAt(int vertex) {
    return edgeBefore(vertex).normalize().distance(edgeAfter(vertex).normalize());
  }

  private void fit(int from, int to) {
    Vector2D end = point(to);
    if (to - from == 2) {
      sink.lineTo(end.getX(), end.getY());
      return;
    }
    double[] ts = new double[to - from + 1];
    for (int i = 1; i < ts.length; i++) {
      ts[i] = ts[i - 1] + point(from + i).distance(point(from + i - 1));
    }
    double length = ts[ts.length - 1];
    for (int i = 1; i < ts.length; i++) {
      ts[i] /= length;
    }
    int worst = 0;
    for (int round = 0; round < REFINEMENTS; round++) {
      Vector2D[] curve = leastSquares(from, to, ts, length);
      worst = project(curve, from, ts);
      if (worst < 0) {
        Vector2D first = curve[1];
        Vector2D second = curve[2];
        sink.curveTo(
            first.getX(), first.getY(), second.getX(), second.getY(), end.getX(), end.getY());
        return;
      }
    }
    int margin = Math.max(2, (to - from) / 8 * 2);
    int split = Math.max(from + margin, Math.min(to - margin, from + worst / 2 * 2));
    fit(from, split);
    fit(split, to);
  }

  private Vector2D[] leastSquares(int from, int to, double[] ts, double length) {
    Vector2D start = point(from);
    Vector2D end = point(to);
    Vector2D leaving = tangent(from, edgeAfter(from));
    Vector2D arriving = tangent(to, edgeBefore(to)).negate();
    double firstFirst = 0;
    double firstSecond = 0;
    double secondSecond = 0;
    double firstRest = 0;
    double secondRest = 0;
    for (int i = 1; i < ts.length - 1; i++) {
      double t = ts[i];
      double first = 3 * t * (1 - t) * (1 - t);
      double second = 3 * t * t * (1 - t);
      Vector2D rest = point(from + i).subtract(end.weightedSum(start, second + t * t * t));
      firstFirst += first * first;
      firstSecond += first * second * leaving.dot(arriving);
      secondSecond += second * second;
      firstRest += first * leaving.dot(rest);
      secondRest += second * arriving.dot(rest);
    }
    double determinant = firstFirst * secondSecond - firstSecond * firstSecond;
    double out = (firstRest * secondSecond - secondRest * firstSecond) / determinant;
    double in = (secondRest * firstFirst - firstRest * firstSecond) / determinant;

    if (!(out > 0 && in > 0 && out + in < LONGEST_HANDLES * length)) {
      out = length / 3;
      in = length / 3;
    }
    return new Vector2D[] {
      start, start.add(leaving.multiply(out)), end.add(arriving.multiply(in)), end
    };
  }

  /** Moves each parameter towards its point. Returns the worst point's place, or −1 if all fit. */
  private int project(Vector2D[] curve, int from, double[] ts) {
    int worst = -1;
    double largest = accuracy;
    for (int i = 1; i < ts.length - 1; i++) {
      Vector2D target = point(from + i);
      Vector2D here = at(curve, ts[i]);
      Vector2D slope = at(curve, ts[i] + SLOPE_STEP).subtract(here).divide(SLOPE_STEP);
      double step = target.subtract(here).dot(slope) / slope.lengthSquared();
      ts[i] = Double.isFinite(step) ? Math.max(0, Math.min(1, ts[i] + step)) : ts[i];
      Vector2D residual = at(curve, ts[i]).subtract(target);
      double error = Distances.length(residual.getX(), residual.getY());
      if (error > largest) {
        largest = error;
        worst = i;
      }
    }
    return worst;
  }

  private static Vector2D at(Vector2D[] curve, double t) {
    double u = 1 - t;
    double a = u * u * u;
    double b = 3 * t * u * u;
    double c = 3 * t * t * u;
    double d = t * t * t;
    return new Vector2D(
        a * curve[0].getX() + b * curve[1].getX() + c * curve[2].getX() + d * curve[3].getX(),
        a * curve[0].getY() + b * curve[1].getY() + c * curve[2].getY() + d * curve[3].getY());
  }

  private Vector2D tangent(int vertex, Vector2D ownEdge) {
    return (isCorner(vertex) ? ownEdge : edgeBefore(vertex).add(edgeAfter(vertex))).normalize();
  }

  private boolean isCorner(int vertex) {
    return turnAt(vertex) > CORNER_RADIANS;
  }

  private Vector2D edgeBefore(int vertex) {
    return edgeAfter(vertex == 0 ? lastPoint - 2 : vertex - 2);
  }

  private Vector2D edgeAfter(int vertex) {
    int start = vertex % lastPoint;
    return point(start + 2).subtract(point(start));
  }
}
