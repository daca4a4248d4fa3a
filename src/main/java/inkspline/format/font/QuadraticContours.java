package inkspline.format.font;

import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Turns polygons, y down, into TrueType's contours: corners on the curve and control points between
 * them, on whole units, y up, clockwise round the ink.
 */
final class QuadraticContours {
  /** In font units. The brush's polygons add 0.15, and rounding up to 0.71: under 2 in all. */
  private static final double ACCURACY = 1;

  static final double POLYGON_ACCURACY = 0.15;

  /** A vertex that turns by more is a corner. The polygon of a fine pen's cap turns by 0.5. */
  private static final double CORNER_RADIANS = 0.7;

  /** The longest edge that the fit is given. */
  private static final double LONGEST_EDGE = 6;

  /** A contour round less than this many square units is a speck or a pinhole. */
  static final double LEAST_AREA = 4;

  /** A point of a contour: on the curve, or a control point. */
  record Node(int x, int y, boolean onCurve) {
    Node(Point point, boolean onCurve) {
      this((int) Math.round(point.x()), (int) Math.round(point.y()), onCurve);
    }
  }

  private QuadraticContours() {}

  /** A ring is x and y in turn, and its last vertex repeats its first. Holes turn the other way. */
  static List<List<Node>> of(List<double[]> rings) {
    List<List<Point>> polygons = new ArrayList<>();
    for (double[] ring : rings) {
      List<Point> polygon = new ArrayList<>();
      for (int i = 0; i + 2 < ring.length; i += 2) {
        polygon.add(new Point(ring[i], -ring[i + 1]));
      }
      polygons.add(polygon);
    }
    polygons.removeIf(polygon -> Math.abs(area(polygon)) < LEAST_AREA);
    if (polygons.stream().mapToDouble(QuadraticContours::area).sum() > 0) {
      polygons.forEach(Collections::reverse);
    }
    return polygons.stream().map(QuadraticContours::contour).toList();
  }

  private static List<Node> contour(List<Point> polygon) {
    int count = polygon.size();
    // It begins where a break in the tangent shows least.
    int sharpest =
        IntStream.range(0, count)
            .boxed()
            .max(Comparator.comparingDouble(i -> turn(polygon, i)))
            .orElseThrow();
    Collections.rotate(polygon, -sharpest);
    List<Node> nodes = new ArrayList<>();
    List<Point> run = new ArrayList<>(List.of(polygon.get(0)));
    for (int i = 1; i <= count; i++) {
      run.add(polygon.get(i % count));
      if (i == count || turn(polygon, i) > CORNER_RADIANS) {
        addRun(run, nodes);
        run = new ArrayList<>(List.of(polygon.get(i % count)));
      }
    }
    return nodes;
  }

  /** Adds all but the end of a run between two corners. */
  private static void addRun(List<Point> run, List<Node> nodes) {
    Point start = run.get(0);
    Point end = run.get(run.size() - 1);
    if (run.stream()
        .allMatch(
            at ->
                Math.sqrt(
                        Distances.squaredToSegment(
                            at.x(), at.y(), start.x(), start.y(), end.x(), end.y()))
                    <= ACCURACY / 2)) {
      nodes.add(new Node(start, true));
      return;
    }
    Optional<List<Point>> controls =
        QuadraticFit.controls(densified(run), ACCURACY, run.size() / 2);
    if (controls.isPresent()) {
      nodes.add(new Node(start, true));
      controls.get().forEach(control -> nodes.add(new Node(control, false)));
    } else {
      addRun(run.subList(0, run.size() / 2 + 1), nodes);
      addRun(run.subList(run.size() / 2, run.size()), nodes);
    }
  }

  private static List<Point> densified(List<Point> run) {
    List<Point> points = new ArrayList<>(run.subList(0, 1));
    for (int i = 1; i < run.size(); i++) {
      Point from = run.get(i - 1);
      Point to = run.get(i);
      int steps = (int) Math.ceil(from.distanceTo(to) / LONGEST_EDGE);
      for (int step = 1; step <= steps; step++) {
        double t = (double) step / steps;
        points.add(
            new Point(from.x() + t * (to.x() - from.x()), from.y() + t * (to.y() - from.y())));
      }
    }
    return points;
  }

  private static double turn(List<Point> polygon, int index) {
    Point before = polygon.get((index + polygon.size() - 1) % polygon.size());
    Point at = polygon.get(index);
    Point after = polygon.get((index + 1) % polygon.size());
    return QuadraticFit.turn(before, at, after);
  }

  /** Positive if it runs anticlockwise. */
  private static double area(List<Point> polygon) {
    double twice = 0;
    for (int i = 0; i < polygon.size(); i++) {
      Point from = polygon.get(i);
      Point to = polygon.get((i + 1) % polygon.size());
      twice += from.x() * to.y() - to.x() * from.y();
    }
    return twice / 2;
  }
}
