package inkspline.edit.erase;

import inkspline.geometry.Box;
import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import inkspline.geometry.Polyline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The area that a round eraser covers in one straight move, however long. */
public record EraserSweep(Point from, Point to, double radius) {
  private static final int SEARCH_STEPS = 40;

  /** A range of positions along a skeleton. */
  record Interval(double from, double to) {}

  public Box bounds() {
    return Box.around(new double[] {from.x(), to.x()}, new double[] {from.y(), to.y()})
        .grownBy(radius);
  }

  /**
   * Where it touches the ink that has this centre line and this half width at each position. The
   * intervals are in order, and neighbours may share an end.
   */
  List<Interval> touched(Polyline line, DoubleUnaryOperator halfWidth) {
    List<Interval> intervals = new ArrayList<>();
    for (int i = Math.min(1, line.size() - 1); i < line.size(); i++) {
      int a = Math.max(0, i - 1);
      int b = i;
      double start = line.position(a);
      double end = line.position(b);
      DoubleUnaryOperator clearance =
          t ->
              distanceTo(
                      line.x(a) + t * (line.x(b) - line.x(a)),
                      line.y(a) + t * (line.y(b) - line.y(a)))
                  - radius
                  - halfWidth.applyAsDouble(start + t * (end - start));
      double length = line.lengthTo(b) - line.lengthTo(a);
      if (clearance.applyAsDouble(0) > length && clearance.applyAsDouble(1) > length) {
        continue;
      }
      double deepest = minimumAt(clearance);
      if (clearance.applyAsDouble(deepest) <= 0) {
        double leaves = edge(clearance, deepest, 1);
        intervals.add(
            new Interval(
                start + edge(clearance, deepest, 0) * (end - start),
                leaves == 1 ? end : start + leaves * (end - start)));
      }
    }
    return intervals;
  }

  private double distanceTo(double x, double y) {
    return Math.sqrt(Distances.squaredToSegment(x, y, from.x(), from.y(), to.x(), to.y()));
  }

  /** The distance between two segments is convex along either, so a ternary search finds it. */
  private static double minimumAt(DoubleUnaryOperator clearance) {
    double low = 0;
    double high = 1;
    for (int i = 0; i < SEARCH_STEPS; i++) {
      double third = (high - low) / 3;
      double left = clearance.applyAsDouble(low + third);
      if (left <= 0) {
        return low + third;
      }
      if (left < clearance.applyAsDouble(high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return low;
  }

  /** Bisects for where the clearance becomes 0, between a covered parameter and an end. */
  private static double edge(DoubleUnaryOperator clearance, double covered, double end) {
    if (clearance.applyAsDouble(end) <= 0) {
      return end;
    }
    double inside = covered;
    double outside = end;
    for (int i = 0; i < SEARCH_STEPS; i++) {
      double middle = (inside + outside) / 2;
      if (clearance.applyAsDouble(middle) <= 0) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }
}
