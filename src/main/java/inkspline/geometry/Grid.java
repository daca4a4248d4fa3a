package inkspline.geometry;

/**
 * A square lattice through the origin, with a step of {@code digits} × 10^{@code exponent}.
 *
 * <p>The step is decimal so that lattice points print short and are the same doubles everywhere.
 */
public record Grid(int digits, int exponent) {
  public static final int MAX_DIGITS = 99;
  public static final int MAX_EXPONENT = 22;

  /** Lets a step that rounding left just under a decimal value count as that value. */
  private static final double ROUNDING_ALLOWANCE = 1e-12;

  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS = new double[MAX_EXPONENT + 1];

  static {
    POWERS[0] = 1;
    for (int i = 1; i < POWERS.length; i++) {
      POWERS[i] = POWERS[i - 1] * 10;
    }
  }

  public Grid {
    if (digits < 1 || digits > MAX_DIGITS || exponent < -MAX_EXPONENT || exponent > MAX_EXPONENT) {
      throw new IllegalArgumentException("no grid has the step " + digits + "e" + exponent);
    }
  }

  /** The coarsest grid whose step is at most the given one; the finest grid if none is. */
  public static Grid atMost(double step) {
    double limit = step * (1 + ROUNDING_ALLOWANCE);
    int exponent = MAX_EXPONENT;
    while (exponent > -MAX_EXPONENT && scaled(10, exponent) > limit) {
      exponent--;
    }
    int digits = (int) Math.max(1, Math.min(MAX_DIGITS, scaled(limit, -exponent)));
    return digits % 10 == 0 && exponent < MAX_EXPONENT
        ? new Grid(digits / 10, exponent + 1)
        : new Grid(digits, exponent);
  }

  public double step() {
    return coordinate(1);
  }

  /** The number of the lattice line nearest to a coordinate. */
  public long cell(double coordinate) {
    return Math.round(coordinate / step());
  }

  public double coordinate(long cell) {
    return scaled((double) cell * digits, exponent);
  }

  /** The nearest coordinate on the lattice. */
  public double round(double coordinate) {
    return coordinate(cell(coordinate));
  }

  private static double scaled(double value, int exponent) {
    return exponent < 0 ? value / POWERS[-exponent] : value * POWERS[exponent];
  }
}
