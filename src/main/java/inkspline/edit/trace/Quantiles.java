package inkspline.edit.trace;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Order statistics of weighted values. */
final class Quantiles {
  private Quantiles() {}

  /** The least value up to which a fraction of the weight lies; 0 if there are no items. */
  static <T> double weighted(
      List<T> items, ToDoubleFunction<T> value, ToDoubleFunction<T> weight, double fraction) {
    double left = fraction * items.stream().mapToDouble(weight).sum();
    for (T item : items.stream().sorted(Comparator.comparingDouble(value)).toList()) {
      left -= weight.applyAsDouble(item);
      if (left <= 0) {
        return value.applyAsDouble(item);
      }
    }
    return 0;
  }
}
