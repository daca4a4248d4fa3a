package inkspline.geometry.numeric;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Order statistics. */
public final class Ranks {
  private Ranks() {}

  /** The middle one of at least one value; the upper of the two if their number is even. */
  public static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[sorted.length / 2];
  }

  /** How many of the first {@code count} values, which never decrease, are at most a limit. */
  public static int countUpTo(IntToDoubleFunction sorted, int count, double limit) {
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted.applyAsDouble(middle) <= limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
