package inkspline.brush.kai;

import inkspline.brush.kai.LimbKind.Family;
import inkspline.geometry.Point;

/**
 * What is usual for one limb of one kind of stroke, among the training strokes.
 *
 * @param logLength of its length in widths
 * @param direction in degrees, as {@link LimbKind#deviation} gives it
 */
record Norm(Spread logLength, Spread direction, Spread bow, Spread skew) {
  /** How far a limb's middle may be moved towards its usual curve, in character sizes. */
  private static final double MAX_BOW_CORRECTION = 0.035;

  /** The same in the limb's own lengths, which is the tighter limit on a short one. */
  private static final double MAX_BOW_CHANGE = 0.06;

  /** How far a free end of a horizontal or a vertical may be moved to level it, likewise. */
  private static final double MAX_END_CORRECTION = 0.018;

  /** A hook's direction is kept within this many deviations of the usual one. */
  private static final double HOOK_DEVIATIONS = 1.2;

  private static final double SHORT_DEVIATIONS = 1.2;

  /** A right sweep is curved no less than this many deviations under the mean. */
  private static final double SWEEP_DEVIATIONS = 0.5;

  /** The mean and the standard deviation of a quantity. */
  record Spread(double mean, double deviation) {
    /** Beyond this many deviations the training strokes tell nothing. */
    private static final double LIMIT = 2;

    /** The standard score, softly limited. */
    double score(double value) {
      return LIMIT * StrictMath.tanh((value - mean) / (LIMIT * deviation));
    }

    /** What brings a value into the usual range, but no more than a limit either way. */
    double correction(double value, double limit) {
      return clamped(mean + deviation * score(value) - value, limit);
    }
  }

  /** A written limb, moved a little towards the usual one. Corners and junctions stay in place. */
  Limb corrected(Limb limb, LimbKind kind, boolean wholeStroke, Surroundings around) {
    double limit =
        Math.min(MAX_BOW_CHANGE, MAX_BOW_CORRECTION * around.size() / limb.chord().length());
    double newBow = limb.bow() + bow.correction(limb.bow(), limit);
    double newSkew = limb.skew() + skew.correction(limb.skew(), 2 * limit);
    Chord chord = limb.chord();
    if (kind.family == Family.RIGHT_SWEEP) {
      // A pen draws it nearly straight, but its foot lies level only on the full curve.
      newBow = Math.max(newBow, bow.mean - SWEEP_DEVIATIONS * bow.deviation);
      newSkew = Math.max(newSkew, skew.mean - SWEEP_DEVIATIONS * skew.deviation);
    } else if (kind.isHooked()) {
      double unusual = kind.deviation(chord.degrees()) - direction.mean;
      double turn =
          StrictMath.toRadians(clamped(unusual, HOOK_DEVIATIONS * direction.deviation) - unusual);
      double length = Math.max(chord.length(), shortLength() * around.width());
      Point tip = chord.point(length * StrictMath.cos(turn), length * StrictMath.sin(turn));
      chord = Chord.between(chord.origin(), tip);
    } else if (wholeStroke
        && (kind.family == Family.HORIZONTAL || kind.family == Family.VERTICAL)) {
      chord = levelled(chord, kind, around);
    }
    return new Limb(chord, newBow, newSkew);
  }

  /** A length, in widths, that few such limbs fall short of. */
  double shortLength() {
    return StrictMath.exp(logLength.mean - SHORT_DEVIATIONS * logLength.deviation);
  }

  private Chord levelled(Chord chord, LimbKind kind, Surroundings around) {
    double degrees = direction.correction(kind.deviation(chord.degrees()), Double.MAX_VALUE);
    double shift =
        clamped(
            StrictMath.toRadians(degrees) * chord.length() / 2, MAX_END_CORRECTION * around.size());
    return Chord.between(
        chord.point(0, -shift * (1 - around.start().contact())),
        chord.point(chord.length(), shift * (1 - around.end().contact())));
  }

  private static double clamped(double value, double limit) {
    return Math.max(-limit, Math.min(limit, value));
  }
}
