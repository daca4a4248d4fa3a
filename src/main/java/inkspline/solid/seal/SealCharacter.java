package inkspline.solid.seal;

import inkspline.brush.Widths;
import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The measures of what goes into one cell of a seal: a character, or a block of other writing.
 *
 * @param frame is fitted to the cell: the box around its centre lines, and its sheet if it has one
 * @param lines points along each stroke's centre line
 * @param meanWidth of its ink, along its strokes
 */
record SealCharacter(
    Page page, Box frame, List<List<Point>> lines, double meanWidth, double widest) {
  private static final int POINTS_PER_SPAN = 4;

  /** Measures a page with ink. */
  static SealCharacter of(Page page) {
    List<List<Point>> lines = new ArrayList<>();
    double area = 0;
    double length = 0;
    double widest = 0;
    for (Stroke stroke : page.strokes()) {
      Widths widths = Widths.of(stroke);
      SplineCurve curve = stroke.skeleton().curve();
      List<Point> line = new ArrayList<>();
      for (int i = 0; i <= POINTS_PER_SPAN * curve.end(); i++) {
        double position = (double) i / POINTS_PER_SPAN;
        line.add(curve.point(position));
        double width = widths.at(position);
        double step = i == 0 ? 0 : line.get(i).distanceTo(line.get(i - 1));
        area += width * step;
        length += step;
        widest = Math.max(widest, width);
      }
      lines.add(line);
    }
    double meanWidth = area > 0 ? area / length : page.strokes().get(0).style().width();
    Box ink = page.inkBounds().orElseThrow();
    Box frame = page.sheet() == null ? ink : ink.union(page.sheet());
    // A straight line or a dot has no breadth of its own to be scaled by.
    Point middle = frame.centre();
    Box dot = new Box(middle.x(), middle.y(), middle.x(), middle.y()).grownBy(meanWidth / 2);
    return new SealCharacter(page, frame.union(dot), lines, meanWidth, Math.max(widest, meanWidth));
  }

  /** The length of its centre lines under a map. */
  double length(UnaryOperator<Point> map) {
    double length = 0;
    for (List<Point> line : lines) {
      for (int i = 1; i < line.size(); i++) {
        length += map.apply(line.get(i)).distanceTo(map.apply(line.get(i - 1)));
      }
    }
    return length;
  }
}
