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

  /** Below 1, so that a longer stroke is written faster. */
  private static final double DURATION_EXPONENT = 0.75;

  /** The time in the air: for the lift, and for a move of the writing's height. */
  private static final double LIFT_MS = 120;

  private static final double TRAVEL_MS = 200;

  /** A move of more heights than this takes no longer. */
  private static final double FURTHEST_TRAVEL = 4;

  private static final int STEPS_PER_HEIGHT = 30;
  private static final int MIN_STEPS = 16;
  private static final int MAX_STEPS = 2000;

  private SimulatedTiming() {}

  /** Times from 0, for writing of the given height. */
  static Profile of(SplineCurve curve, double writingSize) {
    ArcLength arcLength =
        new ArcLength(curve, Math.max(writingSize, curve.bounds().longerSide()) / 2000);
    double heights = arcLength.length() / writingSize;
    int steps = (int) Math.min(MAX_STEPS, MIN_STEPS + STEPS_PER_HEIGHT * heights);
    double step = arcLength.length() / steps;
    double[] positions = new double[steps + 1];
    double[] elapsed = new double[steps + 1];
    for (int i = 1; i <= steps; i++) {
      positions[i] = arcLength.positionAt(i * step);
      double middle = (i - 0.5) * step;
      double from = Math.max(0, middle - 2 * step);
      double to = Math.min(arcLength.length(), middle + 2 * step);
      double behind = arcLength.positionAt(from);
      double ahead = arcLength.positionAt(to);
      double chord =
          Distances.length(curve.x(ahead) - curve.x(behind), curve.y(ahead) - curve.y(behind));
      double turning = to > from ? Math.max(0, 1 - chord / (to - from)) : 0;
      double fromEnd = Math.min(i, steps + 1 - i);
      elapsed[i] = elapsed[i - 1] + 1 + 3 * Math.sqrt(turning) + 2 / (fromEnd * fromEnd);
    }
    positions[steps] = curve.end();
    double durationMs = DOT_MS + STROKE_MS * StrictMath.pow(heights, DURATION_EXPONENT);
    return new Profile(positions, elapsed).withValues(e -> e / elapsed[steps] * durationMs);
  }

  /** The time in the air between two strokes that are this far apart. */
  static double travelMs(double distance, double writingSize) {
    return LIFT_MS + TRAVEL_MS * Math.sqrt(Math.min(FURTHEST_TRAVEL, distance / writingSize));
  }
}
