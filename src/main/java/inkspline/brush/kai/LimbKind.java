package inkspline.brush.kai;

/**
 * What a limb, the part of a stroke between two corners, can be, and the shapes that it takes.
 *
 * <p>Each has a range of direction (degrees clockwise from the right), of bend (degrees through
 * which it turns clockwise) and of length (in character sizes). The ranges were set by eye, on
 * Hanzi Writer's medians and on handwriting.
 */
enum LimbKind {
  DOT(Family.DOT, 22, 70, -30, 70, 0, 0.23),
  LONG_DOT(Family.DOT, 25, 62, -5, 70, 0.2, 0.43),
  LEFT_DOT(Family.DOT, 98, 116, -35, 10, 0.05, 0.22),
  SHORT_HORIZONTAL(Family.HORIZONTAL, -20, 14, -25, 30, 0.05, 0.3),
  HORIZONTAL(Family.HORIZONTAL, -19, 7, -20, 30, 0.3, 2),
  SHORT_VERTICAL(Family.VERTICAL, 72, 100, -25, 30, 0.05, 0.3),
  VERTICAL(Family.VERTICAL, 76, 97, -25, 18, 0.3, 2),
  SHORT_SWEEP(Family.LEFT_SWEEP, 112, 150, -15, 60, 0.05, 0.3),
  FLAT_SWEEP(Family.LEFT_SWEEP, 150, 178, -15, 50, 0.08, 0.8),
  LEFT_SWEEP(Family.LEFT_SWEEP, 112, 150, -10, 95, 0.3, 2),
  UPRIGHT_SWEEP(Family.LEFT_SWEEP, 98, 114, 20, 110, 0.36, 2),
  RIGHT_SWEEP(Family.RIGHT_SWEEP, 24, 62, -70, 2, 0.33, 2),
  FLAT_RIGHT_SWEEP(Family.RIGHT_SWEEP, 9, 24, -70, -6, 0.42, 2),
  RISE(Family.RISE, -48, -26, -30, 20, 0.07, 0.7),
  STEEP_RISE(Family.RISE, -80, -48, -30, 30, 0.1, 0.6),

  // These occur only in compound strokes.
  ACROSS(Family.HORIZONTAL, -22, 12, -25, 25, 0.06, 2),
  DOWN(Family.VERTICAL, 76, 104, -20, 38, 0.08, 2),
  DOWN_INWARDS(Family.VERTICAL, 80, 116, -12, 47, 0.07, 2),
  DOWN_LEFT(Family.LEFT_SWEEP, 104, 148, -25, 40, 0.09, 0.8),
  SWEEP_OUT(Family.LEFT_SWEEP, 118, 155, -5, 70, 0.2, 2),
  RISE_OUT(Family.RISE, -60, -22, -30, 25, 0.1, 0.6),
  LOW_RISE(Family.RISE, -50, -11, -30, 25, 0.08, 0.6),
  DOWN_TO_RISE(Family.VERTICAL, 66, 102, -25, 25, 0.13, 2),
  DOWN_RIGHT(Family.DOT, 22, 65, -20, 45, 0.12, 0.8),
  INTO_BEND(Family.VERTICAL, 78, 104, -75, -10, 0.1, 2),
  OUT_OF_BEND(Family.HORIZONTAL, -8, 18, -70, -10, 0.14, 2),
  SLANT(Family.VERTICAL, 48, 77, -75, -5, 0.25, 2),
  LYING(Family.DOT, 10, 45, -125, -35, 0.2, 0.9),
  ARC(Family.DOT, 66, 100, 52, 120, 0.3, 2),
  INTO_ARC(Family.LEFT_SWEEP, 108, 148, -30, 30, 0.08, 0.3),
  SHORT_ARC(Family.DOT, 58, 108, 35, 170, 0.1, 0.5),
  INTO_WIDE_BEND(Family.LEFT_SWEEP, 112, 140, -75, -5, 0.15, 2),
  HOOK_LEFT(Family.HOOK, 178, 250, -40, 50, 0.028, 0.2),
  HOOK_UP(Family.HOOK, -140, -55, -50, 40, 0.035, 0.25),
  HOOK_DOWN(Family.HOOK, 118, 160, -30, 40, 0.04, 0.19);

  /** The basic strokes, which differ in how they begin and end. */
  enum Family {
    DOT,
    HORIZONTAL,
    VERTICAL,
    LEFT_SWEEP,
    RIGHT_SWEEP,
    RISE,
    HOOK
  }

  // This far outside a range costs 1.
  private static final double DIRECTION_SCALE = 6;
  private static final double BEND_SCALE = 18;
  private static final double LENGTH_RATIO_SCALE = 0.25;

  /** The direction and bend of a limb of this length count half: a short one's are uncertain. */
  private static final double UNCERTAIN_LENGTH = 0.05;

  /** A kind whose bend has this wide a range is a curve, and any other a line. */
  private static final double MIN_CURVED_RANGE = 60;

  final Family family;
  private final double middleDegrees;
  private final double halfRangeDegrees;
  private final double minBend;
  private final double maxBend;
  private final double minLength;
  private final double maxLength;

  LimbKind(
      Family family,
      double minDegrees,
      double maxDegrees,
      double minBend,
      double maxBend,
      double minLength,
      double maxLength) {
    this.family = family;
    middleDegrees = (minDegrees + maxDegrees) / 2;
    halfRangeDegrees = (maxDegrees - minDegrees) / 2;
    this.minBend = minBend;
    this.maxBend = maxBend;
    this.minLength = minLength;
    this.maxLength = maxLength;
  }

  /** A direction relative to the middle of this kind's range, from −180 to 180. */
  double deviation(double degrees) {
    double turn = degrees - middleDegrees;
    return turn - 360 * Math.rint(turn / 360);
  }

  /** Whether its curvature may vary along it, as that of a sweep does. */
  boolean isCurved() {
    return maxBend - minBend >= MIN_CURVED_RANGE;
  }

  boolean turnsClockwiseTo(LimbKind next) {
    return deviation(next.middleDegrees) > 0;
  }

  /** Whether it is a hook, or a rise that leaves a corner as one does. */
  boolean isHooked() {
    return family == Family.HOOK || this == RISE_OUT;
  }

  /** Whether it runs on into the next limb in a curve. */
  boolean endsInBend() {
    return this == INTO_BEND || this == INTO_WIDE_BEND;
  }

  /** Whether the pen must turn sharply at its end. */
  boolean endsInCorner() {
    return !endsInBend() && this != INTO_ARC;
  }

  boolean isShort() {
    return maxLength <= SHORT_SWEEP.maxLength;
  }

  /** How unlike this kind a limb is: 0 within all the ranges, and quadratic outside them. */
  double cost(double degrees, double bend, double length) {
    double direction =
        Math.max(0, Math.abs(deviation(degrees)) - halfRangeDegrees) / DIRECTION_SCALE;
    double bent = Math.max(0, Math.max(minBend - bend, bend - maxBend)) / BEND_SCALE;
    double ratio = Math.max(1, Math.max(minLength / length, length / maxLength));
    double sized = (ratio - 1) / LENGTH_RATIO_SCALE;
    double certainty = length / (length + UNCERTAIN_LENGTH);
    return certainty * (direction * direction + certainty * bent * bent) + sized * sized;
  }
}
