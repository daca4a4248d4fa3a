package inkspline.fit;

import inkspline.ink.AreaThresholds;
import inkspline.ink.Samples;
import java.util.Arrays;

/**
 * Chooses knots by Flegal's area test, in one pass.
 *
 * <p>Keeps the first and last sample. Gives no error bound: a pen that doubles back along its own
 * line sweeps no area and is missed. The bounded method adds the bound.
 */
public final class FlegalSelector {
  private FlegalSelector() {}

  /**
   * Selects the samples that become knots. A sample is chosen when the triangles swept since the
   * last knot add up to the maximum area, or when the latest triangle grows abruptly and the sum is
   * above the noise area.
   *
   * @param samples one stroke
   * @param thresholds the test's constants, whose areas are fractions of {@code pageArea}
   * @param pageArea the writing surface in square page units; Flegal used his tablet's area
   * @return the indices of the chosen samples, ascending; only 0 for a single sample
   */
  public static int[] select(Samples samples, AreaThresholds thresholds, double pageArea) {
    double maxArea = thresholds.maxArea() * pageArea;
    double noiseArea = thresholds.noiseArea() * pageArea;
    int last = samples.size() - 1;
    int[] knots = new int[last + 1];
    int count = 1;
    int knot = 0;
    double swept = 0;
    double previous = 0;
    double beforePrevious = 0;
    for (int i = 1; i < last; i++) {
      double triangle = triangleArea(samples, knot, i);
      swept += triangle;
      boolean abrupt = triangle >= thresholds.abruptness() * (previous + beforePrevious);
      if (swept >= maxArea || (abrupt && swept >= noiseArea)) {
        knots[count++] = i;
        knot = i;
        swept = 0;
        previous = 0;
        beforePrevious = 0;
      } else {
        beforePrevious = previous;
        previous = triangle;
      }
    }
    if (last > 0) {
      knots[count++] = last;
    }
    return Arrays.copyOf(knots, count);
  }

  /** The area of the triangle of the last knot, sample i and the next sample: Flegal's E. */
  private static double triangleArea(Samples samples, int knot, int i) {
    double x = samples.x(knot);
    double y = samples.y(knot);
    double cross =
        (samples.x(i) - x) * (samples.y(i + 1) - y) - (samples.y(i) - y) * (samples.x(i + 1) - x);
    return Math.abs(cross) / 2;
  }
}
