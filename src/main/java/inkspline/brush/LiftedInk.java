package inkspline.brush;

import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Bristles;
import inkspline.ink.Profile;
import inkspline.ink.Skeleton;
import inkspline.ink.Style;
import java.util.List;

/** Draws a stroke from the splines that were lifted from a picture, and from nothing else. */
final class LiftedInk {
  private static final int TONES = 10;

  /** How far behind a replay's pen the outer lines are held back, in widths. */
  private static final double HELD_BACK = 1.5;

  /** In accuracies. */
  private static final double TWO_PIXELS = 20;

  private LiftedInk() {}

  static List<Fill> upTo(
      Skeleton skeleton, Bristles bristles, Style style, double position, double accuracy) {
    SplineCurve curve = skeleton.curve();
    Widths widths = Widths.of(skeleton, style);
    ArcLength arcLength = widths.arcLength();
    Profile anchors = bristles.anchors();
    ScanLines lines =
        new ScanLines(
            curve, arcLength, anchors, bristles.spanLength() * style.width(), style.width());
    Bristles.Greys greys = bristles.greys();
    // One row a span is enough until a span is about two pixels long.
    int rowsPerSpan = bristles.spanLength() * style.width() > TWO_PIXELS * accuracy ? 2 : 1;
    int rows = (int) Math.ceil(rowsPerSpan * (anchors.last() - anchors.first())) + 1;
    GreyLattice lattice = new GreyLattice(rows, greys.lines());
    GreyLattice.Controls controls = control -> row(greys, control);
    double front =
        position >= curve.end() ? Double.POSITIVE_INFINITY : arcLength.distanceAt(position);
    double frontRadius = widths.at(position) / 2;
    double cell = bristles.lineGap() * style.width();
    for (int row = 0; row < rows; row++) {
      double t = Math.min(anchors.last(), anchors.first() + (double) row / rowsPerSpan);
      double distance = lines.distance(t);
      double gap = cell * bristles.spread(skeleton.widthFactor(), arcLength.positionAt(distance));
      Point centre = lines.centre(t);
      Point normal = lines.normal(t);
      double first = bristles.firstLine() * gap;
      lattice.place(
          row,
          centre.x() + first * normal.x(),
          centre.y() + first * normal.y(),
          gap * normal.x(),
          gap * normal.y());
      int span = Math.min(greys.spans() - 1, (int) t);
      lattice.shade(row, controls, span, t - span);
      // Beyond the pen only its round tip shows. Just behind it, the outer lines wait too: inside a
      // turn they reach across to ink that is not written yet.
      double beyond = Math.max(0, distance - front);
      boolean nearPen = distance > front - HELD_BACK * style.width();
      double radius = beyond > 0 ? frontRadius : widths.atDistance(Math.max(0, distance)) / 2;
      double slack = 1 + (front - distance + beyond) / (4 * style.width());
      for (int line = 0; nearPen && line < greys.lines(); line++) {
        double away = Distances.length(beyond, first + line * gap);
        lattice.limit(row, line, 1.5 + (slack * radius - away) / cell);
      }
    }
    return Contours.layers(lattice, TONES, style.argb(), cell, accuracy, outline -> {});
  }

  private static float[] row(Bristles.Greys greys, int control) {
    float[] row = new float[greys.lines()];
    for (int line = 0; line < row.length; line++) {
      row[line] = (float) greys.at(control, line) / Bristles.Greys.FULL;
    }
    return row;
  }
}
