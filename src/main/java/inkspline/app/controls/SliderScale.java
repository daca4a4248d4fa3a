package inkspline.app.controls;

/**
 * How a slider's travel, from 0 to 1, maps to values.
 *
 * @param shift added to a value before its logarithm is taken; NaN for even steps
 */
public record SliderScale(double min, double max, double shift) {
  public static SliderScale linear(double min, double max) {
    return new SliderScale(min, max, Double.NaN);
  }

  /** Equal travel multiplies the value by equal factors; {@code min} must be above 0. */
  public static SliderScale logarithmic(double min, double max) {
    return new SliderScale(min, max, 0);
  }

  /** From 0: about even up to {@code knee}, and logarithmic beyond it. */
  public static SliderScale fromZero(double knee, double max) {
    return new SliderScale(0, max, knee);
  }

  public double valueAt(double fraction) {
    if (isLinear()) {
      return min + fraction * (max - min);
    }
    return (min + shift) * Math.pow((max + shift) / (min + shift), fraction) - shift;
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
