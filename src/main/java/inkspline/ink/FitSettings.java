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

  /** The memo's area test with a guaranteed error, or as published. */
  public enum Method {
    BOUNDED,
    FLEGAL
  }

  /** How hard the bounded method looks for fewer knots. */
  public enum Effort {
    FAST,
    BEST
  }

  public FitSettings {
    Ranges.require("tolerance", tolerance, 1e-9, Limits.COORDINATE);
  }

  /** The default method and effort at a tolerance. */
  public static FitSettings bounded(double tolerance) {
    return new FitSettings(Method.BOUNDED, tolerance, Effort.BEST, AreaThresholds.MEMO);
  }

  public FitSettings withMethod(Method newMethod) {
    return new FitSettings(newMethod, tolerance, effort, thresholds);
  }

  public FitSettings withTolerance(double newTolerance) {
    return new FitSettings(method, newTolerance, effort, thresholds);
  }

  public FitSettings withEffort(Effort newEffort) {
    return new FitSettings(method, tolerance, newEffort, thresholds);
  }

  public FitSettings withThresholds(AreaThresholds newThresholds) {
    return new FitSettings(method, tolerance, effort, newThresholds);
  }
}
