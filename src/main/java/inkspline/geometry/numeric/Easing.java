package inkspline.geometry.numeric;

/** Smooth interpolation. */
public final class Easing {
  private Easing() {}

  /** Smoothstep: 0 up to {@code from}, 1 from {@code to} on, with zero slope at both. */
  public static double between(double from, double to, double value) {
    double t = Math.max(0, Math.min(1, (value - from) / (to - from)));
    return t * t * (3 - 2 * t);
  }

  /** The cubic from 0 to {@code rise} over t from 0 to 1, with the given slopes at its ends. */
  public static double hermite(double rise, double leaving, double arriving, double t) {
    double cubic = leaving + arriving - 2 * rise;
    return t * (leaving + t * (rise - leaving - cubic + t * cubic));
  }
}
