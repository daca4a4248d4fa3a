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

  /** The indices of the chosen samples, ascending. The page stands in for the memo's tablet. */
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

  /** The memo's E: the triangle of the last knot, a sample and the sample after it. */
  private static double triangleArea(Samples samples, int knot, int i) {
    double x = samples.x(knot);
    double y = samples.y(knot);
    double cross =
        (samples.x(i) - x) * (samples.y(i + 1) - y) - (samples.y(i) - y) * (samples.x(i + 1) - x);
    return Math.abs(cross) / 2;
  }
}
