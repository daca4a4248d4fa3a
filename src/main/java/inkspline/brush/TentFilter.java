package inkspline.brush;

/** Weighted sums over cells, with weights that fall in a straight line from 1 to 0. */
final class TentFilter {
  private TentFilter() {}

  /** Over those of the cells 0 to {@code last} that are within {@code radius} of one. */
  static double sum(double[] values, int last, int centre, int radius) {
    double sum = 0;
    int to = Math.min(last, centre + radius - 1);
    for (int cell = Math.max(0, centre - radius + 1); cell <= to; cell++) {
      sum += (radius - Math.abs(cell - centre)) * values[cell];
    }
    return sum / radius;
  }

  /** The sum of the weights themselves: the radius, less what lies beyond the ends. */
  static double totalWeight(int last, int centre, int radius) {
    int before = Math.max(0, radius - 1 - centre);
    int after = Math.max(0, radius - 1 - (last - centre));
    return radius - (before * (before + 1) + after * (after + 1)) / (2.0 * radius);
  }
}
