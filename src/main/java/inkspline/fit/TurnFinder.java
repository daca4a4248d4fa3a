package inkspline.fit;

import inkspline.geometry.Distances;
import java.util.BitSet;

/**
 * Finds where the pen turned sharply, the only places at which a corner is wanted.
 *
 * <p>It compares the directions over a few tolerances before and after each point, which evens out
 * a mouse's staircase. A turn must also be concentrated: on an arc, looking twice as far doubles
 * the angle, and at a corner it does not.
 */
final class TurnFinder {
  /** The arc length, in tolerances, over which the direction on each side is measured. */
  private static final double ARM_LENGTH = 2.5;

  private static final double MIN_TURN = Math.toRadians(45);
  private static final double MIN_TURN_COSINE = StrictMath.cos(MIN_TURN);

  /** A turn this sharp is a corner even if it is not concentrated. */
  private static final double HAIRPIN = Math.toRadians(100);

  /** The least ratio of the angle to the one measured with arms twice as long; 0.5 on an arc. */
  private static final double CONCENTRATION = 0.7;

  /**
   * With the longer arms a real turn still shows this angle; a wiggle in a straight line does not.
   */
  private static final double MIN_WIDE_TURN = 0.7 * MIN_TURN;

  private TurnFinder() {}

  /** The points that are the apex of a turn. The tolerance is in grid steps. */
  static BitSet find(TargetPolyline target, double tolerance) {
    double armLength = ARM_LENGTH * tolerance;
    double length = target.arcLength[target.size - 1];
    BitSet turns = new BitSet();
    int before = 0;
    int after = 0;
    int apex = -1;
    double apexCosine = 1;
    for (int point = 1; point < target.size - 1; point++) {
      double here = target.arcLength[point];
      while (before + 1 < point && target.arcLength[before + 1] <= here - armLength) {
        before++;
      }
      while (after < target.size - 1
          && (after <= point || target.arcLength[after] < here + armLength)) {
        after++;
      }
      if (apex >= 0 && here - target.arcLength[apex] > armLength) {
        turns.set(apex, isConcentrated(target, apex, apexCosine, 2 * armLength));
        apex = -1;
      }
      if (here > tolerance && length - here > tolerance) {
        double cosine = cosine(target, before, point, after);
        if (cosine < (apex < 0 ? MIN_TURN_COSINE : apexCosine)) {
          apex = point;
          apexCosine = cosine;
        }
      }
    }
    if (apex >= 0) {
      turns.set(apex, isConcentrated(target, apex, apexCosine, 2 * armLength));
    }
    return turns;
  }

  private static boolean isConcentrated(
      TargetPolyline target, int apex, double cosine, double armLength) {
    int before = apex - 1;
    while (before > 0 && target.arcLength[apex] - target.arcLength[before] < armLength) {
      before--;
    }
    int after = apex + 1;
    while (after < target.size - 1
        && target.arcLength[after] - target.arcLength[apex] < armLength) {
      after++;
    }
    double angle = StrictMath.acos(cosine);
    double wideAngle = StrictMath.acos(cosine(target, before, apex, after));
    return angle >= HAIRPIN || (angle >= CONCENTRATION * wideAngle && wideAngle >= MIN_WIDE_TURN);
  }

  private static double cosine(TargetPolyline target, int before, int point, int after) {
    return Distances.cosine(
        target.x[point] - target.x[before],
        target.y[point] - target.y[before],
        target.x[after] - target.x[point],
        target.y[after] - target.y[point]);
  }
}
