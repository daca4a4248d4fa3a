package inkspline.brush;

import inkspline.geometry.Point;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * A stroke's centre line, width, weight and speed by arc length, whether it is finished or still
 * being written. Distances beyond its ends are clamped.
 *
 * @param speedModel a model whose weight is the pen's slowness
 */
record HairyBrushInput(
    double length,
    Point start,
    DoubleFunction<Point> path,
    DoubleUnaryOperator widths,
    WidthModel widthModel,
    WidthModel speedModel) {

  Point point(double distance) {
    return path.apply(clamped(distance));
  }

  double width(double distance) {
    return widths.applyAsDouble(clamped(distance));
  }

  /** How hard the brush is pressed, from 0 to 1. */
  double weight(double distance) {
    return widthModel.weightAt(clamped(distance));
  }

  /** From near 1 at rest to near 0 at great speed. */
  double slowness(double distance) {
    return speedModel.weightAt(clamped(distance));
  }

  double clamped(double distance) {
    return Math.max(0, Math.min(length, distance));
  }
}
