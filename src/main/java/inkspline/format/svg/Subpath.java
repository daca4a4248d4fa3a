package inkspline.format.svg;

import inkspline.edit.trace.TracedRegion;
import inkspline.format.reading.LimitCounter;
import inkspline.geometry.Box;
import inkspline.geometry.Distances;
import inkspline.geometry.Grid;
import inkspline.geometry.Point;
import inkspline.ink.Limits;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A connected run of at least one straight or curved segment. Immutable. */
final class Subpath {
  /** Rounding to this fraction of the coordinates turns a sum's 20.889999999999997 into 20.89. */
  private static final double PRECISION = 1e-12;

  private static final int MIN_STEPS_A_CURVE = 4;

  /** As fractions of a line's size: its flatness where it has no width, and the range otherwise. */
  private static final double FLATNESS = 1e-4;

  private static final double FINEST_FLATNESS = 1e-6;
  private static final double COARSEST_FLATNESS = 5e-4;
  private static final double FLATNESS_IN_WIDTHS = 0.005;

  /**
   * A curve gets at least this many steps to its line's size, unless they are under half a width.
   */
  private static final double STEPS_A_SIZE = 100;

  /** The start, and then the other control points of each segment, as x, y, x, y and so on. */
  private final double[] points;

  /** Each segment's degree: 1 for a line, 2 or 3 for a Bézier curve. */
  private final byte[] degrees;

  private Subpath(double[] points, byte[] degrees) {
    this.points = points;
    this.degrees = degrees;
  }

  /**
   * Those of a shape that draw anything. Closing one adds a straight segment, where one is needed.
   *
   * @throws IllegalArgumentException if a coordinate is out of range
   */
  static List<Subpath> of(Shape shape) {
    List<Subpath> subpaths = new ArrayList<>();
    double[] next = new double[6];
    double[] points = new double[16];
    byte[] degrees = new byte[points.length];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); ) {
      int length = 0;
      int segments = 0;
      do {
        int kind = path.currentSegment(next);
        path.next();
        if (kind == PathIterator.SEG_CLOSE) {
          next[0] = points[0];
          next[1] = points[1];
          if (length > 2 && points[length - 2] == next[0] && points[length - 1] == next[1]) {
            continue;
          }
        }
        int degree = kind == PathIterator.SEG_CUBICTO ? 3 : kind == PathIterator.SEG_QUADTO ? 2 : 1;
        if (length + 2 * degree > points.length) {
          points = Arrays.copyOf(points, 2 * points.length);
          degrees = Arrays.copyOf(degrees, points.length);
        }
        if (length > 0) {
          degrees[segments++] = (byte) degree;
          LimitCounter.requireStrokeSize(segments + 1);
        }
        for (int i = 0; i < 2 * degree; i++) {
          points[length++] = inRange(next[i]);
        }
      } while (!path.isDone() && path.currentSegment(next) != PathIterator.SEG_MOVETO);
      if (segments > 0) {
        subpaths.add(new Subpath(Arrays.copyOf(points, length), Arrays.copyOf(degrees, segments)));
      }
    }
    return subpaths;
  }

  Point start() {
    return new Point(points[0], points[1]);
  }

  Point end() {
    return new Point(points[points.length - 2], points[points.length - 1]);
  }

  int segments() {
    return degrees.length;
  }

  boolean isPolyline() {
    return points.length == 2 * (degrees.length + 1);
  }

  /** The box around the control points. */
  Box bounds() {
    double[] xs = new double[points.length / 2];
    double[] ys = new double[xs.length];
    Arrays.setAll(xs, i -> points[2 * i]);
    Arrays.setAll(ys, i -> points[2 * i + 1]);
    return Box.around(xs, ys);
  }

  double size() {
    return bounds().longerSide();
  }

  /** Samples for a line of this width, or of 0 if it has none: dense on curves, and only there. */
  double[] samples(double width) {
    double size = size();
    double flatness =
        width == 0
            ? FLATNESS * size
            : Math.max(
                FINEST_FLATNESS * size,
                Math.min(COARSEST_FLATNESS * size, FLATNESS_IN_WIDTHS * width));
    return flatten(flatness, Math.max(size / STEPS_A_SIZE, width / 2));
  }

  /**
   * The polyline as x, y, x, y and so on. A straight segment gives only its end. A curve is cut at
   * even parameters, into steps that stray and measure no more than is given.
   */
  double[] flatten(double flatness, double maxStep) {
    double magnitude = Arrays.stream(points).map(Math::abs).max().orElseThrow();
    Grid grid = TracedRegion.decimalGrid(PRECISION * magnitude);
    DoubleStream.Builder flat = DoubleStream.builder();
    flat.add(grid.round(points[0])).add(grid.round(points[1]));
    int count = 1;
    int at = 0;
    for (int degree : degrees) {
      int steps = degree == 1 ? 1 : steps(at, degree, flatness, maxStep);
      count += steps;
      LimitCounter.requireStrokeSize(count);
      for (int step = 1; step <= steps; step++) {
        double t = (double) step / steps;
        flat.add(grid.round(bezier(at, degree, t))).add(grid.round(bezier(at + 1, degree, t)));
      }
      at += 2 * degree;
    }
    return flat.build().toArray();
  }

  /** By Wang's formula, from the greatest first and second differences of the control points. */
  private int steps(int at, int degree, double flatness, double maxStep) {
    double first = 0;
    double second = 0;
    for (int i = at; i < at + 2 * degree; i += 2) {
      double dx = points[i + 2] - points[i];
      double dy = points[i + 3] - points[i + 1];
      first = Math.max(first, Distances.length(dx, dy));
      if (i > at) {
        double turnX = dx - (points[i] - points[i - 2]);
        double turnY = dy - (points[i + 1] - points[i - 1]);
        second = Math.max(second, Distances.length(turnX, turnY));
      }
    }
    double forFlatness = Math.sqrt(degree * (degree - 1) * second / (8 * flatness));
    double steps = Math.ceil(Math.max(forFlatness, degree * first / maxStep));
    return first == 0
        ? 1
        : (int) Math.min(Limits.STROKE_SAMPLES, Math.max(MIN_STEPS_A_CURVE, steps));
  }

  /** One coordinate of the curve whose control values are every other number from an index. */
  private double bezier(int at, int degree, double t) {
    return degree == 0
        ? points[at]
        : (1 - t) * bezier(at, degree - 1, t) + t * bezier(at + 2, degree - 1, t);
  }

  private static double inRange(double coordinate) {
    if (!(Math.abs(coordinate) <= Limits.COORDINATE)) {
      throw new IllegalArgumentException("a coordinate is over the limit of 1e12");
    }
    return coordinate;
  }
}
