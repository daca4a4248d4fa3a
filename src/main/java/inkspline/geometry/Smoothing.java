package inkspline.geometry;

import java.util.Arrays;

/**
 * Smooths a series with a {@link SmoothingSpline}, without that spline's zero slope at the ends.
 */
public final class Smoothing {
  /** Enough to follow every wave that passes, and few enough for a well-conditioned system. */
  private static final int SPANS_PER_PERIOD = 6;

  /** More spans than this for each value would add nothing. */
  private static final double MAX_SPANS_PER_VALUE = 4;

  /** Keeps the system positive definite. */
  private static final double MIN_LAMBDA = 1e-9;

  private Smoothing() {}

  /** As {@link #of(double[], double[], double)}, for values at 0, 1, 2, ... */
  public static double[] of(double[] values, double period) {
    double[] sites = new double[values.length];
    Arrays.setAll(sites, i -> i);
    return of(sites, values, period);
  }

  /**
   * The values with waves of this period halved, shorter ones removed and longer ones kept. The two
   * ends stay, and so does a straight line.
   *
   * @param sites where each value is; they never decrease
   */
  public static double[] of(double[] sites, double[] values, double period) {
    int last = values.length - 1;
    double length = sites[last] - sites[0];
    if (last < 2 || !(length > 0 && period > 0)) {
      return values.clone();
    }
    // The line between the ends is subtracted. The residual is extended past each end by point
    // reflection, so that the spline's slope is zero out there and not at the series' own ends.
    double slope = (values[last] - values[0]) / length;
    double[] extendedSites = new double[3 * last + 1];
    double[] residuals = new double[extendedSites.length];
    double spansWanted = Math.ceil(SPANS_PER_PERIOD * length / period);
    int spans = (int) Math.max(SPANS_PER_PERIOD, Math.min(MAX_SPANS_PER_VALUE * last, spansWanted));
    for (int i = 0; i <= last; i++) {
      double site = (sites[i] - sites[0]) / length * spans;
      double residual = values[i] - values[0] - slope * (sites[i] - sites[0]);
      extendedSites[last - i] = spans - site;
      extendedSites[3 * last - i] = 3 * spans - site;
      extendedSites[last + i] = spans + site;
      residuals[last - i] = -residual;
      residuals[3 * last - i] = -residual;
      residuals[last + i] = residual;
    }
    double[] weights = new double[extendedSites.length];
    Arrays.fill(weights, 1);
    double lambda = SmoothingSpline.lambdaFor(period * spans / length, (double) last / spans);
    double[] controls =
        new SmoothingSpline(3 * spans, extendedSites, weights, Math.max(MIN_LAMBDA, lambda))
            .fit(residuals);
    double[] smooth = values.clone();
    for (int i = 1; i < last; i++) {
      smooth[i] += SmoothingSpline.value(controls, extendedSites[last + i]) - residuals[last + i];
    }
    return smooth;
  }
}
