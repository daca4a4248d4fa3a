package inkspline.geometry;

import java.util.Arrays;

/** Smooths a series with a {@link SmoothingSpline}, without the rest that it has at its ends. */
public final class Smoothing {
  /** Enough to follow every wave that is let through, and few enough to keep the system sound. */
  private static final int SPANS_A_PERIOD = 6;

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
    // The straight line between the ends is set aside. What is left goes on past each end, turned
    // about it, so that the spline comes to rest out there and not at the series' own ends.
    double slope = (values[last] - values[0]) / length;
    double[] places = new double[3 * last + 1];
    double[] rest = new double[places.length];
    double spansWanted = Math.ceil(SPANS_A_PERIOD * length / period);
    int spans = (int) Math.max(SPANS_A_PERIOD, Math.min(4.0 * last, spansWanted));
    for (int i = 0; i <= last; i++) {
      double place = (sites[i] - sites[0]) / length * spans;
      double off = values[i] - values[0] - slope * (sites[i] - sites[0]);
      places[last - i] = spans - place;
      places[3 * last - i] = 3 * spans - place;
      places[last + i] = spans + place;
      rest[last - i] = -off;
      rest[3 * last - i] = -off;
      rest[last + i] = off;
    }
    double[] weights = new double[places.length];
    Arrays.fill(weights, 1);
    double lambda = SmoothingSpline.lambdaFor(period * spans / length, (double) last / spans);
    double[] controls =
        new SmoothingSpline(3 * spans, places, weights, Math.max(1e-9, lambda)).fit(rest);
    double[] smooth = values.clone();
    for (int i = 1; i < last; i++) {
      smooth[i] += SmoothingSpline.value(controls, places[last + i]) - rest[last + i];
    }
    return smooth;
  }
}
