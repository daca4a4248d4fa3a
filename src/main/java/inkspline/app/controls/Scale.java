package inkspline.app.controls;

/**
 * How a slider's travel, from 0 to 1, maps to values.
 *
 * @param shift added to a value before its logarithm is taken; NaN for even steps
 */
public record Scale(double min, double max, double shift) {
  public static Scale linear(double min, double max) {
    return new Scale(min, max, Double.NaN);
  }

  /** Equal travel multiplies the value by equal factors; {@code min} must be above 0. */
  public static Scale logarithmic(double min, double max) {
    return new Scale(min, max, 0);
  }

  /** From 0: about even up to {@code knee}, and logarithmic beyond it. */
  public static Scale fromZero(double knee, double max) {
    return new Scale(0, max, knee);
  }

  public double valueAt(double share) {
    if (isLinear()) {
      return min + share * (max - min);
    }
    return (min + shift) * Math.pow((max + shift) / (min + shift), share) - shift;
  }

  public double shareOf(double value) {
    double within = clamp(value);
    if (isLinear()) {
      return (within - min) / (max - min);
    }
    return Math.log((within + shift) / (min + shift)) / Math.log((max + shift) / (min + shift));
  }

  double clamp(double value) {
    return Math.max(min, Math.min(max, value));
  }

  boolean isLinear() {
    return Double.isNaN(shift);
  }
}
