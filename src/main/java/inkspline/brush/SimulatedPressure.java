package inkspline.brush;

import inkspline.geometry.Distances;
import inkspline.geometry.SplineCurve;
import inkspline.geometry.numeric.Easing;

/**
 * The pressure that a hand would give a bare shape: heavy downwards and light upwards, pressed at
 * the entry and at turns, lifted where the stroke ends to the left or upwards, else set down. The
 * constants were tuned by eye on Chinese characters; lengths are in widths.
 */
final class SimulatedPressure {
  private static final double DOT = 0.85;
  private static final double LEVEL_STROKE = 0.56;

  /** What is added at most for going straight down, for turning, and at the two ends. */
  private static final double DOWNWARDS = 0.2;

  private static final double TURNING = 0.5;
  private static final double ENTRY = 0.16;
  private static final double SET_DOWN = 0.08;

  /** The fraction of the pressure that is lost at the tip of a flick. */
  private static final double FLICK_LOSS = 0.8;

  /** The direction is measured over this far each way. */
  private static final double HALF_CHORD = 1.2;

  private final SplineCurve curve;
  private final ArcLength arcLength;
  private final double width;

  /** From 0 to 1: how surely the stroke ends in a flick to the left or upwards. */
  private final double flick;

  SimulatedPressure(SplineCurve curve, ArcLength arcLength, double width) {
    this.curve = curve;
    this.arcLength = arcLength;
    this.width = width;
    double from = arcLength.positionAt(arcLength.length() - width);
    double dx = curve.x(curve.end()) - curve.x(from);
    double dy = curve.y(curve.end()) - curve.y(from);
    double chord = Distances.length(dx, dy);
    double away = chord == 0 ? 0 : Math.max(-dx, -dy) / chord;
    flick = Easing.between(0.2, 0.45, away) * Easing.between(1, 2.5, arcLength.length() / width);
  }

  double at(double distance) {
    double length = arcLength.length();
    double from = Math.max(0, distance - HALF_CHORD * width);
    double to = Math.min(length, distance + HALF_CHORD * width);
    if (to == from) {
      return DOT;
    }
    double behind = arcLength.positionAt(from);
    double ahead = arcLength.positionAt(to);
    double dx = (curve.x(ahead) - curve.x(behind)) / (to - from);
    double dy = (curve.y(ahead) - curve.y(behind)) / (to - from);
    double turning = Math.max(0, 1 - Distances.length(dx, dy));
    double entry = 1 - Easing.between(0, Math.max(3 * width, length / 3), distance);
    double exit = 1 - Easing.between(0, Math.min(6 * width, length / 2), length - distance);
    double pressure =
        LEVEL_STROKE + DOWNWARDS * dy + TURNING * Math.min(0.4, turning) + ENTRY * entry;
    double landing = 0.3 + 0.7 * Easing.between(0, Math.min(width, length / 3), distance);
    double lifting = Math.max(0, 1 - (length - distance) / Math.min(3 * width, length / 2));
    double lift = lifting * lifting;
    return Math.min(
        1, (pressure + SET_DOWN * exit * (1 - flick)) * landing * (1 - FLICK_LOSS * lift * flick));
  }
}
