package inkspline.brush.kai;

import inkspline.geometry.Point;

/**
 * The part of a stroke between two corners, without its wobble: a cubic over a chord.
 *
 * @param bow how far its middle lies to the right of the chord, in chord lengths
 * @param skew how much further its second half lies to the right than its first
 */
record Limb(Chord chord, double bow, double skew) {
  private static final double TANGENT_STEP = 1e-3;

  /** The point above a fraction of the chord. */
  Point point(double t) {
    return chord.point(t * chord.length(), chord.length() * (bow * arch(t) + skew * wave(t)));
  }

  /** The frame of the tangent there. */
  Chord tangent(double t) {
    return Chord.between(point(t), point(t + TANGENT_STEP));
  }

  /**
   * A B-spline with control points on this limb, at three successive fractions, cuts inside its
   * curve. This is how far to the right the middle one must move to make up for that.
   */
  double splineShortfall(double before, double t, double after) {
    Chord frame = tangent(t);
    double spline = (frame.across(point(before)) + frame.across(point(after))) / 6;
    return frame.across(point((before + 4 * t + after) / 6)) - spline;
  }

  /** The shape that the bow multiplies: 0 at the ends, and 1 in the middle. */
  static double arch(double t) {
    return 4 * t * (1 - t);
  }

  /** The shape that the skew multiplies: 0 at the ends and in the middle. */
  static double wave(double t) {
    return arch(t) * (2 * t - 1);
  }
}
