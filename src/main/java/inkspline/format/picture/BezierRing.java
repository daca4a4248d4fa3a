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

  private final double[] ring;

  /** Points are numbered with vertices at the even places and the middles of edges between them. */
  private final int lastPoint;

  private final double accuracy;
  private final CurveSink sink;

  /** The curve's parameter at each point of the run that is being fitted. */
  private final double[] ts;

  /** That curve's control points. A long ring takes millions of tries, which allocate nothing. */
  private final double[] curveX = new double[4];

  private final double[] curveY = new double[4];

  private BezierRing(double[] ring, double accuracy, CurveSink sink) {
    this.ring = ring;
    this.accuracy = accuracy;
    this.sink = sink;
    lastPoint = ring.length - 2;
    ts = new double[Math.min(lastPoint, LONGEST_RUN) + 1];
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

  private double x(int place) {
    return place % 2 == 0 ? ring[place] : (ring[place - 1] + ring[place + 1]) / 2;
  }

  private double y(int place) {
    return place % 2 == 0 ? ring[place + 1] : (ring[place] + ring[place + 2]) / 2;
  }

  /** Of the edge after a vertex. */
  private boolean isStraightSide(int vertex) {
    return edgeLength(vertex) * Math.min(turnAt(vertex), turnAt(vertex + 2))
        > STRAIGHT_SIDE * accuracy;
  }

  /** The distance between the two edges' unit vectors: for a small turn, its angle. */
  private double turnAt(int vertex) {
    int before = before(vertex);
    double in = edgeLength(before);
    double out = edgeLength(vertex);
    return Distances.length(
        edgeX(before) / in - edgeX(vertex) / out, edgeY(before) / in - edgeY(vertex) / out);
  }

  private void fit(int from, int to) {
    if (to - from == 2) {
      sink.lineTo(x(to), y(to));
      return;
    }
    for (int at = from + 1; at <= to; at++) {
      ts[at - from] = ts[at - from - 1] + Distances.length(x(at) - x(at - 1), y(at) - y(at - 1));
    }
    double length = ts[to - from];
    for (int i = 1; i <= to - from; i++) {
      ts[i] /= length;
    }
    Vector2D leaving = tangent(from, from);
    Vector2D arriving = tangent(to, before(to)).negate();
    int worst = 0;
    for (int round = 0; round < REFINEMENTS; round++) {
      leastSquares(from, to, leaving, arriving, length);
      worst = project(from, to);
      if (worst < 0) {
        sink.curveTo(curveX[1], curveY[1], curveX[2], curveY[2], x(to), y(to));
        return;
      }
    }
    int margin = Math.max(2, (to - from) / 8 * 2);
    int split = Math.max(from + margin, Math.min(to - margin, from + worst / 2 * 2));
    fit(from, split);
    fit(split, to);
  }

  /** Sets the curve to the best one whose handles lie along two unit vectors. */
  private void leastSquares(int from, int to, Vector2D leaving, Vector2D arriving, double length) {
    double firstFirst = 0;
    double firstSecond = 0;
    double secondSecond = 0;
    double firstRest = 0;
    double secondRest = 0;
    for (int i = 1; i < to - from; i++) {
      double t = ts[i];
      double first = 3 * t * (1 - t) * (1 - t);
      double second = 3 * t * t * (1 - t);
      double ofEnd = second + t * t * t;
      double restX = x(from + i) - x(from) - ofEnd * (x(to) - x(from));
      double restY = y(from + i) - y(from) - ofEnd * (y(to) - y(from));
      firstFirst += first * first;
      firstSecond += first * second;
      secondSecond += second * second;
      firstRest += first * (leaving.getX() * restX + leaving.getY() * restY);
      secondRest += second * (arriving.getX() * restX + arriving.getY() * restY);
    }
    firstSecond *= leaving.dot(arriving);
    double determinant = firstFirst * secondSecond - firstSecond * firstSecond;
    double out = (firstRest * secondSecond - secondRest * firstSecond) / determinant;
    double in = (secondRest * firstFirst - firstRest * firstSecond) / determinant;
    if (!(out > 0 && in > 0 && out + in < LONGEST_HANDLES * length)) {
      out = length / 3;
      in = length / 3;
    }
    setControls(curveX, x(from), out * leaving.getX(), in * arriving.getX(), x(to));
    setControls(curveY, y(from), out * leaving.getY(), in * arriving.getY(), y(to));
  }

  private static void setControls(double[] curve, double start, double out, double in, double end) {
    curve[0] = start;
    curve[1] = start + out;
    curve[2] = end + in;
    curve[3] = end;
  }

  /** Moves each parameter towards its point. Returns the worst point's place, or −1 if all fit. */
  private int project(int from, int to) {
    int worst = -1;
    double largest = accuracy;
    for (int i = 1; i < to - from; i++) {
      double x = x(from + i);
      double y = y(from + i);
      double slopeX = slopeAt(curveX, ts[i]);
      double slopeY = slopeAt(curveY, ts[i]);
      double step =
          ((x - at(curveX, ts[i])) * slopeX + (y - at(curveY, ts[i])) * slopeY)
              / (slopeX * slopeX + slopeY * slopeY);
      ts[i] = Double.isFinite(step) ? Math.max(0, Math.min(1, ts[i] + step)) : ts[i];
      double error = Distances.length(at(curveX, ts[i]) - x, at(curveY, ts[i]) - y);
      if (error > largest) {
        largest = error;
        worst = i;
      }
    }
    return worst;
  }

  private static double at(double[] curve, double t) {
    double u = 1 - t;
    return u * u * (u * curve[0] + 3 * t * curve[1]) + t * t * (3 * u * curve[2] + t * curve[3]);
  }

  private static double slopeAt(double[] curve, double t) {
    double u = 1 - t;
    return 3 * u * u * (curve[1] - curve[0])
        + 6 * u * t * (curve[2] - curve[1])
        + 3 * t * t * (curve[3] - curve[2]);
  }

  /** At a corner it is that of the run's own edge, which is named by the vertex that it leaves. */
  private Vector2D tangent(int vertex, int ownEdge) {
    int before = before(vertex);
    return (isCorner(vertex)
            ? new Vector2D(edgeX(ownEdge), edgeY(ownEdge))
            : new Vector2D(edgeX(before) + edgeX(vertex), edgeY(before) + edgeY(vertex)))
        .normalize();
  }

  private boolean isCorner(int vertex) {
    return turnAt(vertex) > CORNER_RADIANS;
  }

  private int before(int vertex) {
    return vertex == 0 ? lastPoint - 2 : vertex - 2;
  }

  /** Of the edge after a vertex, as are the next two. */
  private double edgeLength(int vertex) {
    return Distances.length(edgeX(vertex), edgeY(vertex));
  }

  private double edgeX(int vertex) {
    return x(vertex % lastPoint + 2) - x(vertex % lastPoint);
  }

  private double edgeY(int vertex) {
    return y(vertex % lastPoint + 2) - y(vertex % lastPoint);
  }
}
