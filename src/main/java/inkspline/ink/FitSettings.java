package inkspline.ink;

/**
 * How samples become a skeleton.
 *
 * @param tolerance in page units: the bound of {@link Method#BOUNDED}; with {@link Method#FLEGAL}
 *     it only sets how finely a knot file rounds the knots
 * @param thresholds the constants of {@link Method#FLEGAL}; the bounded method has its own
 */
public record FitSettings(
    Method method, double tolerance, Effort effort, AreaThresholds thresholds) {

  /** How knots are chosen. */
  public enum Method {
    /** As few as keep the curve within the tolerance. */
    BOUNDED,
    /** By the area test that Flegal published, which gives no bound. */
    FLEGAL
  }

  /** How hard the bounded method looks for fewer knots. */
  public enum Effort {
    /** A short search. */
    FAST,
    /** A long one, for the smallest file. */
    BEST
  }

  /** Checks that the tolerance is above 0 and in range. */
  public FitSettings {
    Ranges.require("tolerance", tolerance, 1e-9, Limits.COORDINATE);
  }

  /** The default method and effort at a tolerance. */
  public static FitSettings bounded(double tolerance) {
    return new FitSettings(Method.BOUNDED, tolerance, Effort.BEST, AreaThresholds.MEMO);
  }

  /** The same settings with another method. */
  public FitSettings withMethod(Method newMethod) {
    return new FitSettings(newMethod, tolerance, effort, thresholds);
  }

  /** The same settings with another tolerance. */
  public FitSettings withTolerance(double newTolerance) {
    return new FitSettings(method, newTolerance, effort, thresholds);
  }

  /** The same settings with another effort. */
  public FitSettings withEffort(Effort newEffort) {
    return new FitSettings(method, tolerance, newEffort, thresholds);
  }

  /** The same settings with other constants for Flegal's test. */
  public FitSettings withThresholds(AreaThresholds newThresholds) {
    return new FitSettings(method, tolerance, effort, newThresholds);
  }
}
