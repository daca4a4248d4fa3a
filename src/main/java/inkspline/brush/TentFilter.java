package inkspline.brush;

import java.util.function.IntToDoubleFunction;

/** Weighted sums and means over cells, with weights that fall in a straight line from 1 to 0. */
final class TentFilter {
  private TentFilter() {}

  /** Over those of the cells 0 to {@code last} that are within {@code radius} of a place. */
  static double sum(IntToDoubleFunction values, int last, double place, int radius) {
    double sum = 0;
    int to = Math.min(last, (int) place + radius);
    for (int cell = Math.max(0, (int) place - radius + 1); cell <= to; cell++) {
      sum += (radius - Math.abs(cell - place)) * values.applyAsDouble(cell);
    }
    return sum / radius;
  }

  /** The place must be less than {@code radius} beyond the last cell. */
  static double mean(IntToDoubleFunction values, int last, double place, int radius) {
    return sum(values, last, place, radius) / sum(cell -> 1, last, place, radius);
  }
}
