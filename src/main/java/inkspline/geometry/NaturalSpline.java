package inkspline.geometry;

/**
 * Solves for the natural cubic spline through values at 0, 1, 2, ... as in section 3 of Flegal's
 * memo: Gaussian elimination with tabulated pivots, then back substitution. Linear time.
 */
public final class NaturalSpline {
  /** The pivots reach 2 + √3 to the last bit before the table ends, so it serves any length. */
  private static final double[] INVERSE_PIVOTS = new double[20];

  static {
    double pivot = 4;
    for (int i = 0; i < INVERSE_PIVOTS.length; i++) {
      INVERSE_PIVOTS[i] = 1 / pivot;
      pivot = 4 - 1 / pivot;
    }
  }

  private NaturalSpline() {}

  /**
   * Writes the second derivatives at the knots {@code first} to {@code last}, both included, into
   * the same places of {@code secondDerivatives}. They are zero at both ends.
   */
  static void solve(double[] values, int first, int last, double[] secondDerivatives) {
    secondDerivatives[first] = 0;
    secondDerivatives[last] = 0;
    solveBetween(values, first, last, secondDerivatives);
  }

  /**
   * As {@link #solve} for a piece of a longer spline, whose second derivatives at both ends are
   * already set.
   */
  public static void solveBetween(
      double[] values, int first, int last, double[] secondDerivatives) {
    double carried = secondDerivatives[first];
    for (int i = first + 1; i < last; i++) {
      secondDerivatives[i] =
          6 * ((values[i + 1] - values[i]) - (values[i] - values[i - 1])) - carried;
      carried = secondDerivatives[i] * inversePivot(i - first - 1);
    }
    for (int i = last - 1; i > first; i--) {
      secondDerivatives[i] =
          (secondDerivatives[i] - secondDerivatives[i + 1]) * inversePivot(i - first - 1);
    }
  }

  /** The value at t, 0 to 1, of the span between two knots with the given second derivatives. */
  public static double value(double from, double to, double fromSecond, double toSecond, double t) {
    return from
        + t * (to - from - (1 - t) * ((2 - t) * fromSecond + (1 + t) * toSecond) * (1.0 / 6));
  }

  /** The first derivative of {@link #value}. */
  static double slope(double from, double to, double fromSecond, double toSecond, double t) {
    return to
        - from
        - (2 * fromSecond + toSecond) / 6
        + t * (fromSecond + t * (toSecond - fromSecond) / 2);
  }

  private static double inversePivot(int row) {
    return INVERSE_PIVOTS[Math.min(row, INVERSE_PIVOTS.length - 1)];
  }
}
