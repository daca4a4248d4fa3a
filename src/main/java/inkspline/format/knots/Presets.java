package inkspline.format.knots;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Chooses the value from which the encoder codes differences. */
final class Presets {
  private Presets() {}

  /** The index of the first option that differs from the given value in the fewest members. */
  static <T> int nearest(List<T> options, T given, Function<T, List<?>> members) {
    List<?> wanted = members.apply(given);
    int nearest = 0;
    int fewest = Integer.MAX_VALUE;
    for (int option = 0; option < options.size(); option++) {
      List<?> offered = members.apply(options.get(option));
      int differences = 0;
      for (int i = 0; i < wanted.size(); i++) {
        differences += Objects.equals(wanted.get(i), offered.get(i)) ? 0 : 1;
      }
      if (differences < fewest) {
        fewest = differences;
        nearest = option;
      }
    }
    return nearest;
  }
}
