package inkspline.brush;

import inkspline.geometry.Distances;
import inkspline.geometry.SplineCurve;
import inkspline.geometry.numeric.Easing;

/**
 * The pressure that a hand would give a bare shape: heavy downwards and light upwards, pressed at
 * the entry and at turns, lifted where the stroke ends to the left or upwards, else set down.
 */
final class SimulatedPressure {
  private final SplineCurve curve;
  private final ArcLength ruler;
  private final double width;
  private final double flick;

  SimulatedPressure(SplineCurve curve, ArcLength ruler, double width) {
    this.curve = curve;
    this.ruler = ruler;
    this.width = width;
    double from = ruler.positionAt(ruler.length() - width);
    double dx = curve.x(curve.end()) - curve.x(from);
    double dy = curve.y(curve.end()) - curve.y(from);
    double chord = Distances.length(dx, dy);
    double away = chord == 0 ? 0 : Math.max(-dx, -dy) / chord;
    flick = Easing.between(0.2, 0.45, away) * Easing.between(1, 2.5, ruler.length() / width);
  }

  double at(double distance) {
    double length = ruler.length();
    double from = Math.max(0, distance - 1.2 * width);
    double to = Math.min(length, distance + 1.2 * width);
    if (to == from) {
      return 0.85;
    }
    double behind = ruler.positionAt(from);
    double ahead = ruler.positionAt(to);
    double dx = (curve.x(ahead) - curve.x(behind)) / (to - from);
    double dy = (curve.y(ahead) - curve.y(behind)) / (to - from);
    double turning = Math.max(0, 1 - Distances.length(dx, dy));
    double entry = 1 - Easing.between(0, Math.max(3 * width, length / 3), distance);
    double exit = 1 - Easing.between(0, Math.min(6 * width, length / 2), length - distance);
    double pressure = 0.56 + 0.2 * dy + 0.5 * Math.min(0.4, turning) + 0.16 * entry;
    double landing = 0.3 + 0.7 * Easing.between(0, Math.min(width, length / 3), distance);
    double lifting = Math.max(0, 1 - (length - distance) / Math.min(3 * width, length / 2));
    double lift = lifting * lifting;
    return Math.min(1, (pressure + 0.2 * exit * (1 - flick)) * landing * (1 - 0.8 * lift * flick));
  }
}
