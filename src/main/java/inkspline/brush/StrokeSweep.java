package inkspline.brush;

import inkspline.geometry.Polyline;
import inkspline.ink.Stroke;
import java.util.List;

/** A finished stroke's plain ink, around a polyline that stands for its centre line. */
record StrokeSweep(Widths widths, Polyline line, int argb, double accuracy) {
  /** The accuracy is divided among the polyline, the widths and the outline. */
  private static final int ERROR_SOURCES = 3;

  static StrokeSweep of(Stroke stroke, double accuracy) {
    Widths widths = Widths.of(stroke);
    Polyline line = widths.curve().flatten(accuracy / ERROR_SOURCES);
    return new StrokeSweep(widths, line, stroke.style().argb(), accuracy);
  }

  /** From a vertex of the polyline up to a position by knot number. */
  List<Fill> ink(int firstVertex, double position) {
    ArcLength arcLength = widths.arcLength();
    TipSweep sweep =
        new TipSweep(widths::atDistance, widths.cell(), widths.nib(), accuracy / ERROR_SOURCES);
    sweep.add(
        line.x(firstVertex), line.y(firstVertex), arcLength.distanceAt(line.position(firstVertex)));
    for (int i = firstVertex + 1; i < line.size() && line.position(i - 1) < position; i++) {
      double from = line.position(i - 1);
      double to = Math.min(position, line.position(i));
      double fraction = (to - from) / (line.position(i) - from);
      sweep.add(
          line.x(i - 1) + fraction * (line.x(i) - line.x(i - 1)),
          line.y(i - 1) + fraction * (line.y(i) - line.y(i - 1)),
          arcLength.distanceAt(to));
    }
    return List.of(new Fill(sweep.outline(), argb));
  }
}
