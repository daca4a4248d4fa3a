package inkspline.brush;

import java.util.Arrays;

/** A quantity along a stroke, resampled at equal steps of arc length as the stroke grows. */
final class CellValues {
  private final double step;
  private double[] values = new double[16];
  private int count;
  private double lastDistance;
  private double lastValue;

  CellValues(double step) {
    this.step = step;
  }

  /** Goes on in a straight line to a value at a distance that is not behind the last one. */
  void add(double distance, double value) {
    while (count * step <= distance) {
      if (count == values.length) {
        values = Arrays.copyOf(values, 2 * count);
      }
      double fraction = count == 0 ? 0 : (distance - count * step) / (distance - lastDistance);
      values[count++] = value + fraction * (lastValue - value);
    }
    lastDistance = distance;
    lastValue = value;
  }

  /** The number of steps that the stroke has reached, its start included. */
  int count() {
    return count;
  }

  /** The value so many steps from the start; beyond an end, the value at that end. */
  double get(int cell) {
    return cell < count ? values[Math.max(0, cell)] : lastValue;
  }
}
