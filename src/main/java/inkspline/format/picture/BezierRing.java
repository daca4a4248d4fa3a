package inkspline.format.picture;

import inkspline.geometry.Distances;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/**
 * Replaces a closed polygon by a few cubic Bézier curves that pass within an accuracy of its
 * vertices and of the middles of its edges. They join smoothly wherever the polygon has no corner.
 *
 * <p>After Schneider, "An algorithm for automatically fitting digitized curves", 1990: least
 * squares with given end tangents, split at the worst point.
 */
final class BezierRing {
  private static final double CORNER_RADIANS = 0.5;
  private static final int REFINEMENTS = 4;

  /** Bounds the depth of the recursion and the cost of a fit that fails. */
  private static final int LONGEST_RUN = 512;

  /** Vertices at the even places, the middles of edges between them; the last is the first. */
  private final Vector2D[] points;

  private final double accuracy;
  private final CurveSink sink;

  private BezierRing(List<Coordinate> ring, double accuracy, CurveSink sink) {
    this.accuracy = accuracy;
    this.sink = sink;
    points = new Vector2D[2 * ring.size() - 1];
    for (int i = 0; i < ring.size(); i++) {
      points[2 * i] = new Vector2D(ring.get(i));
      if (i > 0) {
        points[2 * i - 1] = points[2 * i].average(points[2 * i - 2]);
      }
    }
  }

  /** The ring's last vertex repeats its first, and no other repeats its neighbour. */
  static void trace(List<Coordinate> ring, double accuracy, CurveSink sink) {
    new BezierRing(ring, accuracy, sink).trace();
  }

  private void trace() {
    sink.moveTo(points[0].getX(), points[0].getY());
    int from = 0;
    for (int to = 2; to < points.length; to += 2) {
      if (to == points.length - 1 || isCorner(to) || to - from >= LONGEST_RUN) {
        fit(from, to);
        from = to;
      }
    }
    sink.close();
  }

  private void fit(int from, int to) {
    Vector2D end = points[to];
    if (to - from == 2) {
      sink.lineTo(end.getX(), end.getY());
      return;
    }
    double[] ts = new double[to - from + 1];
    for (int i = 1; i < ts.length; i++) {
      ts[i] = ts[i - 1] + points[from + i].distance(points[from + i - 1]);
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
    Vector2D start = points[from];
    Vector2D end = points[to];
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
      Vector2D rest = points[from + i].subtract(end.weightedSum(start, second + t * t * t));
      firstFirst += first * first;
      firstSecond += first * second * leaving.dot(arriving);
      secondSecond += second * second;
      firstRest += first * leaving.dot(rest);
      secondRest += second * arriving.dot(rest);
    }
    double determinant = firstFirst * secondSecond - firstSecond * firstSecond;
    double out = (firstRest * secondSecond - secondRest * firstSecond) / determinant;
    double in = (secondRest * firstFirst - firstRest * firstSecond) / determinant;
    // Handles that point backwards or are longer than the run would make a loop between the points.
    if (!(out > 0 && in > 0 && out + in < 1.2 * length)) {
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
      Vector2D target = points[from + i];
      Vector2D here = at(curve, ts[i]);
      Vector2D slope = at(curve, ts[i] + 1e-4).subtract(here).multiply(1e4);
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
    return edgeBefore(vertex).normalize().dot(edgeAfter(vertex).normalize())
        < StrictMath.cos(CORNER_RADIANS);
  }

  private Vector2D edgeBefore(int vertex) {
    return edgeAfter(vertex == 0 ? points.length - 3 : vertex - 2);
  }

  private Vector2D edgeAfter(int vertex) {
    int start = vertex % (points.length - 1);
    return points[start + 2].subtract(points[start]);
  }
}
