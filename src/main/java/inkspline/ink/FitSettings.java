package inkspline.ink;

/**
 * How samples become a skeleton.
 *
 * @param method how knots are chosen
 * @param tolerance in page units: the bound of {@link Method#BOUNDED}; with {@link Method#FLEGAL}
 *     it only sets how finely a knot file rounds the knots
 * @param effort of the bounded method
 * @param thresholds the constants of {@link Method#FLEGAL}; the bounded method has its own
 * @param adaptive whether the tolerance is only a ceiling, below which the bounded method gives
 *     small writing and thin pens a finer one; each stroke's {@link Fit} has the tolerance that it
 *     got
 */
public record FitSettings(
    Method method, double tolerance, Effort effort, AreaThresholds thresholds, boolean adaptive) {

  /** The finest tolerance that is taken. */
  public static final double MIN_TOLERANCE = 1e-9;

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
    Ranges.require("tolerance", tolerance, MIN_TOLERANCE, Limits.COORDINATE);
  }

  /** Settings with one tolerance for all strokes. */
  public FitSettings(Method method, double tolerance, Effort effort, AreaThresholds thresholds) {
    this(method, tolerance, effort, thresholds, false);
  }

  /** The default method and effort at a tolerance. */
  public static FitSettings bounded(double tolerance) {
    return new FitSettings(Method.BOUNDED, tolerance, Effort.BEST, AreaThresholds.MEMO);
  }

  /** The same settings with another method. */
  public FitSettings withMethod(Method newMethod) {
    return new FitSettings(newMethod, tolerance, effort, thresholds, adaptive);
  }

  /** The same settings with another tolerance, which holds for all strokes alike. */
  public FitSettings withTolerance(double newTolerance) {
    return new FitSettings(method, newTolerance, effort, thresholds);
  }

  /** The same settings with another effort. */
  public FitSettings withEffort(Effort newEffort) {
    return new FitSettings(method, tolerance, newEffort, thresholds, adaptive);
  }

  /** The same settings with other constants for Flegal's test. */
  public FitSettings withThresholds(AreaThresholds newThresholds) {
    return new FitSettings(method, tolerance, effort, newThresholds, adaptive);
  }

  /** The same settings, with the tolerance as a ceiling or as that of every stroke. */
  public FitSettings withAdaptive(boolean isAdaptive) {
    return new FitSettings(method, tolerance, effort, thresholds, isAdaptive);
  }
}
