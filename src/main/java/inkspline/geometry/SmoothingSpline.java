package inkspline.geometry;

import java.util.Arrays;

/**
 * Fujioka and Xie's control-theoretic smoothing spline: the uniform cubic B-spline on 0 to {@code
 * spans} that minimises λ ∫ x‴² dt + Σ wᵢ (x(sᵢ) − dᵢ)².
 *
 * <p>Its first three control points are pinned to the first value and its last three to the last,
 * so it starts and ends there, with zero slope. The normal equations (the paper's eq. 27) have
 * seven diagonals; they are factored once, and each {@link #fit} then takes linear time.
 */
public final class SmoothingSpline {
  private static final int PINNED = 3;
  private static final int BAND = 4;

  /** The integrals of products of the basis functions' third derivatives, by their distance. */
  private static final double[] JERK = {20, -15, 6, -1};

  private final int count;
  private final int[] firstControls;

  /** For each site, its four basis values times its weight. */
  private final double[] weighted;

  /** Row i holds the entries in columns i, i − 1, i − 2 and i − 3. */
  private final double[] matrix;

  /** The Cholesky factor of the free rows and columns, laid out as {@link #matrix}. */
  private final double[] factor;

  /**
   * Prepares fits to values at these sites.
   *
   * @param spans at least 3
   * @param sites at least one, each from 0 to {@code spans}
   * @param weights one a site, not negative
   * @param lambda above 0; the larger, the smoother
   * @throws IllegalArgumentException if an argument is outside these ranges
   */
  public SmoothingSpline(int spans, double[] sites, double[] weights, double lambda) {
    if (spans < PINNED || sites.length == 0 || weights.length != sites.length || !(lambda > 0)) {
      throw new IllegalArgumentException("needs 3 spans, a weight for each site, and λ above 0");
    }
    count = spans + PINNED;
    firstControls = new int[sites.length];
    weighted = new double[BAND * sites.length];
    matrix = new double[BAND * count];
    Arrays.setAll(matrix, entry -> lambda * JERK[entry % BAND]);
    for (int i = 0; i < sites.length; i++) {
      if (!(sites[i] >= 0 && sites[i] <= spans && weights[i] >= 0)) {
        throw new IllegalArgumentException("a site is off the spline, or its weight is negative");
      }
      int first = Math.min(spans - 1, (int) sites[i]);
      double[] basis = basis(sites[i] - first);
      firstControls[i] = first;
      for (int row = 0; row < BAND; row++) {
        weighted[BAND * i + row] = weights[i] * basis[row];
        for (int column = 0; column <= row; column++) {
          matrix[BAND * (first + row) + row - column] += weights[i] * basis[row] * basis[column];
        }
      }
    }
    factor = cholesky();
  }

  /** Prepares fits to {@code count} values, at least 2, of equal weight and evenly spaced. */
  public static SmoothingSpline even(int spans, int count, double lambda) {
    double[] sites = new double[count];
    Arrays.setAll(sites, i -> (double) spans * i / (count - 1));
    double[] weights = new double[count];
    Arrays.fill(weights, 1);
    return new SmoothingSpline(spans, sites, weights, lambda);
  }

  /** The λ that halves a wave of this period, in spans, given the sites' total weight a span. */
  public static double lambdaFor(double period, double weightPerSpan) {
    return weightPerSpan * StrictMath.pow(period / (2 * Math.PI), 6);
  }

  /** Fits one value for each site, and returns the {@code spans + 3} control points. */
  public double[] fit(double[] values) {
    if (values.length != firstControls.length) {
      throw new IllegalArgumentException("needs one value for each site");
    }
    // Solved relative to the first value, which keeps digits when the values are far from 0.
    double base = values[0];
    double end = values[values.length - 1] - base;
    double[] controls = new double[count];
    for (int i = 0; i < values.length; i++) {
      for (int k = 0; k < BAND; k++) {
        controls[firstControls[i] + k] += weighted[BAND * i + k] * (values[i] - base);
      }
    }
    int free = count - PINNED;
    for (int row = PINNED; row < free; row++) {
      for (int k = 1; k < BAND; k++) {
        controls[row] -= row + k >= free ? matrix[BAND * (row + k) + k] * end : 0;
        controls[row] -= factor[BAND * row + k] * controls[row - k];
      }
      controls[row] /= factor[BAND * row];
    }
    for (int row = free - 1; row >= PINNED; row--) {
      for (int k = 1; k < BAND; k++) {
        controls[row] -= factor[BAND * (row + k) + k] * controls[row + k];
      }
      controls[row] /= factor[BAND * row];
    }
    for (int i = 0; i < count; i++) {
      controls[i] = i < PINNED ? base : i < free ? base + controls[i] : values[values.length - 1];
    }
    return controls;
  }

  /** The value at t of the spline with these control points; constant beyond its ends. */
  public static double value(double[] controls, double t) {
    int spans = controls.length - PINNED;
    int first = Math.max(0, Math.min(spans - 1, (int) t));
    double[] basis = basis(Math.max(0, Math.min(1, t - first)));
    double sum = 0;
    for (int k = 1; k < BAND; k++) {
      sum += basis[k] * (controls[first + k] - controls[first]);
    }
    return controls[first] + sum;
  }

  /** The weights of a span's four control points at u, from 0 to 1. */
  public static double[] basis(double u) {
    double v = 1 - u;
    return new double[] {
      v * v * v / 6, 2.0 / 3 - u * u * (1 - u / 2), 2.0 / 3 - v * v * (1 - v / 2), u * u * u / 6
    };
  }

  private double[] cholesky() {
    double[] lower = new double[matrix.length];
    for (int row = PINNED; row < count - PINNED; row++) {
      for (int k = Math.min(BAND - 1, row - PINNED); k >= 0; k--) {
        double sum = matrix[BAND * row + k];
        for (int far = k + 1; far < BAND; far++) {
          sum -= lower[BAND * row + far] * lower[BAND * (row - k) + far - k];
        }
        lower[BAND * row + k] = k == 0 ? Math.sqrt(sum) : sum / lower[BAND * (row - k)];
      }
    }
    return lower;
  }
}
