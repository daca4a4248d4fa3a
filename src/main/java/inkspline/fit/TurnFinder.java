package inkspline.fit;

import inkspline.geometry.Distances;
import java.util.BitSet;

/**
 * Finds where the pen turned, the only places at which a corner is wanted.
 *
 * <p>It compares the directions over a few tolerances before and after each point, which evens out
 * a mouse's staircase. A turn must also be concentrated: on an arc, looking twice as far doubles
 * the angle, and at a corner it does not.
 */
final class TurnFinder {
  /** In tolerances. */
  private static final double REACH = 2.5;

  private static final double LEAST_TURN = Math.toRadians(45);
  private static final double LEAST_TURN_COSINE = StrictMath.cos(LEAST_TURN);
  private static final double HAIRPIN = Math.toRadians(100);

  /** The least share of the angle over twice the reach that must be turned within the reach. */
  private static final double CONCENTRATION = 0.7;

  private TurnFinder() {}

  /** The points that are the apex of a turn. The tolerance is in grid steps. */
  static BitSet find(TargetPolyline trace, double tolerance) {
    double reach = REACH * tolerance;
    double length = trace.along[trace.size - 1];
    BitSet turns = new BitSet();
    int before = 0;
    int after = 0;
    int apex = -1;
    double apexCosine = 1;
    for (int point = 1; point < trace.size - 1; point++) {
      double here = trace.along[point];
      while (before + 1 < point && trace.along[before + 1] <= here - reach) {
        before++;
      }
      while (after < trace.size - 1 && (after <= point || trace.along[after] < here + reach)) {
        after++;
      }
      if (apex >= 0 && here - trace.along[apex] > reach) {
        turns.set(apex, isConcentrated(trace, apex, apexCosine, 2 * reach));
        apex = -1;
      }
      if (here > tolerance && length - here > tolerance) {
        double cosine = cosine(trace, before, point, after);
        if (cosine < (apex < 0 ? LEAST_TURN_COSINE : apexCosine)) {
          apex = point;
          apexCosine = cosine;
        }
      }
    }
    if (apex >= 0) {
      turns.set(apex, isConcentrated(trace, apex, apexCosine, 2 * reach));
    }
    return turns;
  }

  private static boolean isConcentrated(
      TargetPolyline trace, int apex, double cosine, double reach) {
    int before = apex - 1;
    while (before > 0 && trace.along[apex] - trace.along[before] < reach) {
      before--;
    }
    int after = apex + 1;
    while (after < trace.size - 1 && trace.along[after] - trace.along[apex] < reach) {
      after++;
    }
    double near = StrictMath.acos(cosine);
    double far = StrictMath.acos(cosine(trace, before, apex, after));
    return near >= HAIRPIN || (near >= CONCENTRATION * far && far >= 0.7 * LEAST_TURN);
  }

  private static double cosine(TargetPolyline trace, int before, int point, int after) {
    return Distances.cosine(
        trace.x[point] - trace.x[before],
        trace.y[point] - trace.y[before],
        trace.x[after] - trace.x[point],
        trace.y[after] - trace.y[point]);
  }
}
