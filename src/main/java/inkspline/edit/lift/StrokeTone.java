package inkspline.edit.lift;

import inkspline.geometry.Point;
import inkspline.geometry.numeric.Easing;
import java.util.List;

/**
 * A plane of darkness as the greys of one stroke, from 0 to 1.
 *
 * @param paper the darkness up to which the grey is 0
 * @param solid the darkness from which it is 1
 */
record StrokeTone(Plane darkness, double paper, double solid) {
  /** Minus the parameter a of Keys's cubic; 0.5 would not sharpen. */
  private static final double SHARPNESS = 0.9;

  /** The fractions of its darkness by which even ink varies, and any ink through noise at most. */
  private static final double EVEN = 0.25;

  private static final double MOST_NOISE = 0.35;

  /** A streak is paler than the ink on both sides by this fraction of its darkness. */
  private static final double STREAK = 0.15;

  /** A streaked stroke has one along this fraction of its length. */
  private static final double STREAKED = 0.2;

  /**
   * For the stroke between some edges. Both ends of its range are cut off, so that paper is blank,
   * even ink is even and the edge stays in its place. A streaked stroke loses only the grain.
   */
  static StrokeTone of(InkMap ink, EdgeFinder edges) {
    double level = ink.darknessAlong(edges.middles());
    double noise = Math.min(MOST_NOISE * level, ink.levels.grainLimit());

    List<List<Point>> sections = edges.sections();
    long streaked =
        sections.stream()
            .filter(
                section -> deepestDip(ink.darkness, section) > Math.max(2 * noise, STREAK * level))
            .count();
    double cut = streaked > STREAKED * sections.size() ? noise : Math.max(noise, EVEN * level);
    return new StrokeTone(ink.darkness, cut, level - cut);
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

  private static double deepestDip(Plane darkness, List<Point> section) {
    double darkest = 0;
    double dip = 0;
    double palest = Plane.FULL;
    double beforePalest = 0;
    for (Point point : section) {
      double here = darkness.between(point.x(), point.y());
      dip = Math.max(dip, Math.min(here, beforePalest) - palest);
      darkest = Math.max(darkest, here);
      if (darkest - here > beforePalest - palest) {
        palest = here;
        beforePalest = darkest;
      }
    }
    return dip;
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
