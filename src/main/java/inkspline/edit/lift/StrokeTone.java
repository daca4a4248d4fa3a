package inkspline.edit.lift;

import inkspline.geometry.numeric.Easing;

/**
 * A plane of darkness as the greys of one stroke, from 0 to 1.
 *
 * @param paper the darkness up to which the grey is 0
 * @param solid the darkness from which it is 1
 */
record StrokeTone(Plane darkness, double paper, double solid) {
  /** Minus the parameter a of Keys's cubic; 0.5 would not sharpen. */
  private static final double SHARPNESS = 0.9;

  /** The fractions of the ink's darkness, at least and at most, that are put down to noise. */
  private static final double LEAST_NOISE = 0.06;

  private static final double MOST_NOISE = 0.35;

  /**
   * For ink of a given darkness. The grain is cut off at both ends, so that paper is blank, even
   * ink is even and the edge stays in its place; a dry streak is deeper, and shows.
   */
  static StrokeTone of(InkMap ink, double level) {
    double noise =
        Math.max(LEAST_NOISE * level, Math.min(MOST_NOISE * level, ink.levels.grainLimit()));
    return new StrokeTone(ink.darkness, noise, level - noise);
  }

  /**
   * The grey between pixels, by a cubic that sharpens a little: it makes up for what the drawing of
   * the scan lines blurs, so that a hair one pixel wide keeps its contrast.
   */
  double at(double x, double y) {
    int left = (int) Math.floor(x - 0.5);
    int top = (int) Math.floor(y - 0.5);
    double[] across = cubic(x - 0.5 - left);
    double[] down = cubic(y - 0.5 - top);
    double sum = 0;
    for (int j = 0; j < down.length; j++) {
      for (int i = 0; i < across.length; i++) {
        sum += down[j] * across[i] * darkness.at(left + i - 1, top + j - 1);
      }
    }
    return Math.max(0, Math.min(1, (sum - paper) / (solid - paper)));
  }

  /** Keys's cubic convolution. */
  private static double[] cubic(double t) {
    double u = 1 - t;
    double before = -SHARPNESS * t * u * u;
    double after = -SHARPNESS * t * t * u;
    double rise = Easing.between(0, 1, t);
    return new double[] {before, 1 - rise - after, rise - before, after};
  }
}
