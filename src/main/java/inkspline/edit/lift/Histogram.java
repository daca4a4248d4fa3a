package inkspline.edit.lift;

/** Counts of the values from 0 to 255. */
final class Histogram {
  private final int[] counts = new int[Plane.FULL + 1];

  /** Counts a value, clamped. */
  void add(int value) {
    counts[Math.max(0, Math.min(Plane.FULL, value))]++;
  }

  /** How many values are at least this. */
  int countFrom(int least) {
    int count = 0;
    for (int value = least; value < counts.length; value++) {
      count += counts[value];
    }
    return count;
  }

  int median() {
    return percentile(0.5);
  }

  int percentile(double fraction) {
    return percentileFrom(0, fraction);
  }

  /** Among the values from {@code least} up; that one if there are none. */
  int percentileFrom(int least, double fraction) {
    double left = fraction * countFrom(least);
    int value = least;
    while (value < Plane.FULL && left > counts[value]) {
      left -= counts[value++];
    }
    return value;
  }
}
