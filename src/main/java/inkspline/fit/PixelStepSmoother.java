package inkspline.fit;

import inkspline.ink.Samples;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * Smooths the steps out of positions that a device rounded to whole pixels. Where a pixel is larger
 * than the tolerance, as on a page that is zoomed out, the fit would have to follow every step.
 *
 * <p>Each point stays within its own pixel, and the ends and the pen's rests do not move.
 */
public final class PixelStepSmoother {
  private static final int PASSES = 12;

  private PixelStepSmoother() {}

  /** The reports with new positions; {@code pixel} is a pixel's side in their units. */
  public static Samples smoothed(Samples reports, double pixel) {
    return smoothed(reports, pixel, i -> hasMoved(reports, i) && hasMoved(reports, i + 1));
  }

  /** The same, for samples that also repeat a pixel while the pen moves slowly: rests move too. */
  static Samples smoothedThroughRests(Samples samples, double pixel) {
    return smoothed(samples, pixel, i -> true);
  }

  private static Samples smoothed(Samples reports, double pixel, IntPredicate free) {
    return reports.withPositions(
        smoothed(reports.size(), reports::x, pixel / 2, free),
        smoothed(reports.size(), reports::y, pixel / 2, free));
  }

  private static double[] smoothed(
      int size, IntToDoubleFunction reported, double slack, IntPredicate free) {
    double[] values = new double[size];
    Arrays.setAll(values, reported);
    for (int pass = 0; pass < PASSES; pass++) {
      double before = values[0];
      for (int i = 1; i + 1 < values.length; i++) {
        double mean = (before + 2 * values[i] + values[i + 1]) / 4;
        before = values[i];
        if (free.test(i)) {
          double centre = reported.applyAsDouble(i);
          values[i] = Math.max(centre - slack, Math.min(centre + slack, mean));
        }
      }
    }
    return values;
  }

  private static boolean hasMoved(Samples reports, int index) {
    return reports.x(index) != reports.x(index - 1) || reports.y(index) != reports.y(index - 1);
  }
}
