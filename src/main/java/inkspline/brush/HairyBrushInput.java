package inkspline.brush;

import inkspline.geometry.Point;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * What a hairy brush goes by, in a finished stroke or a live one. Distances are clamped to it.
 *
 * @param pace a touch whose weight is the slowness of the pen
 */
record HairyBrushInput(
    double length,
    Point start,
    DoubleFunction<Point> path,
    DoubleUnaryOperator widths,
    WidthModel touch,
    WidthModel pace) {

  Point point(double distance) {
    return path.apply(clamped(distance));
  }

  double width(double distance) {
    return widths.applyAsDouble(clamped(distance));
  }

  /** How hard the brush is pressed, from 0 to 1. */
  double weight(double distance) {
    return touch.weightAt(clamped(distance));
  }

  /** From near 1 at rest to near 0 at great speed. */
  double slowness(double distance) {
    return pace.weightAt(clamped(distance));
  }

  double clamped(double distance) {
    return Math.max(0, Math.min(length, distance));
  }
}
