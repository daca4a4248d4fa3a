package inkspline.geometry;

/**
 * Barsky's uniform cubic Beta-spline basis. Its four weights are never negative and sum to 1.
 *
 * @param beta1 the bias, above 0: speed is multiplied by it at every joint
 * @param beta2 the tension, from 0: it draws the curve towards its control polygon
 */
public record BetaBasis(double beta1, double beta2) {
  public BetaBasis {
    if (!(beta1 > 0 && beta2 >= 0 && Double.isFinite(beta1 + beta2))) {
      throw new IllegalArgumentException("beta1 must be above 0, and beta2 at least 0");
    }
  }

  /** The weights of a span's four control vertices at u, 0 to 1. */
  public double[] weights(double u) {
    double rest = 1 - u;
    double first = 2 * beta1 * beta1 * beta1 * rest * rest * rest / delta();
    double third =
        (2 * beta1 * beta1 * u * u * (3 - u)
                + 2 * beta1 * u * (3 - u * u)
                + beta2 * u * u * (3 - 2 * u)
                + 2 * (1 - u * u * u))
            / delta();
    double fourth = 2 * u * u * u / delta();
    return new double[] {first, 1 - first - third - fourth, third, fourth};
  }

  /** The first derivatives of {@link #weights}. */
  public double[] slopes(double u) {
    double rest = 1 - u;
    double first = -6 * beta1 * beta1 * beta1 * rest * rest / delta();
    double third =
        6
            * (beta1 * beta1 * u * (2 - u) + beta1 * (1 - u * u) + beta2 * u * rest - u * u)
            / delta();
    double fourth = 6 * u * u / delta();
    return new double[] {first, -first - third - fourth, third, fourth};
  }

  /** Barsky's δ, which makes the weights sum to 1. */
  private double delta() {
    return ((2 * beta1 + 4) * beta1 + 4) * beta1 + beta2 + 2;
  }
}
