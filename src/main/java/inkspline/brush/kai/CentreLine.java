package inkspline.brush.kai;

import inkspline.geometry.Box;
import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import inkspline.geometry.Polyline;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Profile;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A stroke's curve at a fixed number of evenly spaced stations. Compares by identity. */
final class CentreLine {
  private static final int SEGMENTS = 128;

  /** A shorter move, as a fraction of the stroke's size, is tremor and adds no length. */
  private static final double MIN_MOVE = 0.01;

  private final double[] xs = new double[SEGMENTS + 1];
  private final double[] ys = new double[SEGMENTS + 1];
  private final double[] positions = new double[SEGMENTS + 1];
  private final double length;
  private final Box bounds;

  CentreLine(SplineCurve curve) {
    bounds = curve.bounds();
    double minMove = Math.max(Double.MIN_NORMAL, MIN_MOVE * bounds.longerSide());
    Polyline line = curve.flatten(minMove / 8);
    int[] kept = new int[line.size()];
    double[] distances = new double[line.size()];
    int count = 1;
    for (int i = 1; i < line.size(); i++) {
      int last = kept[count - 1];
      double move = Distances.length(line.x(i) - line.x(last), line.y(i) - line.y(last));
      if (move >= minMove || i == line.size() - 1) {
        distances[count] = distances[count - 1] + move;
        kept[count++] = i;
      }
    }
    length = distances[count - 1];
    Profile position =
        new Profile(
            Arrays.copyOf(distances, count),
            IntStream.range(0, count).mapToDouble(i -> line.position(kept[i])).toArray());
    Arrays.setAll(positions, i -> i == 0 ? 0 : position.at(length * i / SEGMENTS));
    Arrays.setAll(xs, i -> curve.x(positions[i]));
    Arrays.setAll(ys, i -> curve.y(positions[i]));
  }

  double length() {
    return length;
  }

  Box bounds() {
    return bounds;
  }

  /** The point at a fraction of the length. */
  Point point(double fraction) {
    return new Point(interpolate(xs, fraction), interpolate(ys, fraction));
  }

  /** The ends of this many segments of equal length, between two fractions of the length. */
  Point[] points(double from, double to, int segments) {
    Point[] points = new Point[segments + 1];
    Arrays.setAll(points, i -> point(from + (to - from) * i / segments));
    return points;
  }

  /** Whether it closes, or all but closes, a loop that is wider than this. */
  boolean hasLoop(double width) {
    double step = length / SEGMENTS;
    double near = Math.max(width / 2, step);
    for (int first = 0; first < SEGMENTS; first++) {
      double twiceArea = 0;
      for (int last = first + 1; last <= SEGMENTS; last++) {
        double dx = xs[last] - xs[first];
        double dy = ys[last] - ys[first];
        twiceArea += (xs[last - 1] - xs[first]) * dy - (ys[last - 1] - ys[first]) * dx;
        // A circle's diameter is four times its area over its perimeter.
        if (dx * dx + dy * dy < near * near
            && 2 * Math.abs(twiceArea) > 2 * near * step * (last - first)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The curve's position, by knot number, at a fraction of the length. */
  double position(double fraction) {
    return interpolate(positions, fraction);
  }

  /** From a point to a polyline, from its vertex {@code first} on. */
  static double distance(Point point, Point[] line, int first) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = first + 1; i < line.length; i++) {
      Point a = line[i - 1];
      Point b = line[i];
      least =
          Math.min(
              least, Distances.squaredToSegment(point.x(), point.y(), a.x(), a.y(), b.x(), b.y()));
    }
    return Math.sqrt(least);
  }

  private static double interpolate(double[] values, double fraction) {
    double station = fraction * SEGMENTS;
    int before = Math.min(SEGMENTS - 1, (int) station);
    return values[before] + (station - before) * (values[before + 1] - values[before]);
  }
}
