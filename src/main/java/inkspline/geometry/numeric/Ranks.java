package inkspline.geometry.numeric;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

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

  /**
   * The least value that, with the smaller ones, has a fraction of all the items' weight. Needs an
   * item.
   */
  public static <T> double weightedQuantile(
      List<T> items, ToDoubleFunction<T> value, ToDoubleFunction<T> weight, double fraction) {
    List<T> sorted = items.stream().sorted(Comparator.comparingDouble(value)).toList();
    double wanted = fraction * items.stream().mapToDouble(weight).sum();
    int index = 0;
    for (double seen = weight.applyAsDouble(sorted.get(0));
        seen < wanted && index + 1 < sorted.size(); ) {
      seen += weight.applyAsDouble(sorted.get(++index));
    }
    return value.applyAsDouble(sorted.get(index));
  }
}
