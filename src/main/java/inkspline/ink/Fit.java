package inkspline.ink;

/**
 * How a stroke's skeleton was fitted, and how well.
 *
 * @param error an upper bound, in page units, on the distance between the samples' polyline and the
 *     skeleton
 */
public record Fit(FitSettings settings, double error) {
  public Fit {
    Ranges.require("error", error, 0, Double.MAX_VALUE);
  }
}
