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
    record Entry(double value, double weight) {}
    List<Entry> entries =
        items.stream()
            .map(item -> new Entry(value.applyAsDouble(item), weight.applyAsDouble(item)))
            .sorted(Comparator.comparingDouble(Entry::value))
            .toList();
    double left = fraction * entries.stream().mapToDouble(Entry::weight).sum();
    for (Entry entry : entries) {
      left -= entry.weight();
      if (left <= 0) {
        return entry.value();
      }
    }
    return 0;
  }
}
