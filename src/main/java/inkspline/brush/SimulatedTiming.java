package inkspline.brush;

import inkspline.geometry.Distances;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Profile;

/**
 * The timing that a hand would give a bare shape: slow at both ends and in turns, and a long stroke
 * faster than a short one.
 */
final class SimulatedTiming {
  private static final double DOT_MS = 120;

  /** The further time for a stroke as long as the writing is high. */
  private static final double STROKE_MS = 600;

  private static final int MIN_STEPS = 16;
  private static final int MAX_STEPS = 2000;

  private SimulatedTiming() {}

  /** Times from 0, for writing of the given height. */
  static Profile of(SplineCurve curve, double writingSize) {
    ArcLength ruler =
        new ArcLength(curve, Math.max(writingSize, curve.bounds().longerSide()) / 2000);
    double heights = ruler.length() / writingSize;
    int steps = (int) Math.min(MAX_STEPS, MIN_STEPS + 30 * heights);
    double step = ruler.length() / steps;
    double[] positions = new double[steps + 1];
    double[] efforts = new double[steps + 1];
    for (int i = 1; i <= steps; i++) {
      positions[i] = ruler.positionAt(i * step);
      double middle = (i - 0.5) * step;
      double from = Math.max(0, middle - 2 * step);
      double to = Math.min(ruler.length(), middle + 2 * step);
      double behind = ruler.positionAt(from);
      double ahead = ruler.positionAt(to);
      double chord =
          Distances.length(curve.x(ahead) - curve.x(behind), curve.y(ahead) - curve.y(behind));
      double turning = to > from ? Math.max(0, 1 - chord / (to - from)) : 0;
      double fromEnd = Math.min(i, steps + 1 - i);
      efforts[i] = efforts[i - 1] + 1 + 3 * Math.sqrt(turning) + 2 / (fromEnd * fromEnd);
    }
    positions[steps] = curve.end();
    double durationMs = DOT_MS + STROKE_MS * StrictMath.pow(heights, 0.75);
    return new Profile(positions, efforts).withValues(e -> e / efforts[steps] * durationMs);
  }

  /** The time in the air between two strokes that are this far apart. */
  static double travelMs(double distance, double writingSize) {
    return 120 + 200 * Math.sqrt(Math.min(4, distance / writingSize));
  }
}
