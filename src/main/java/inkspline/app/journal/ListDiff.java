package inkspline.app.journal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** A list encoded as runs, each either copied from an older list or made of new items. */
record ListDiff(List<Run> runs) {
  private static final int FRESH = -1;

  /** {@code count} items of the old list from an index or, from {@code FRESH}, fresh ones. */
  record Run(int from, int count) {}

  /** In linear time. An item that has moved is found by the identity of its key. */
  static <T> ListDiff between(
      List<T> old, List<T> next, Function<T, Object> keyOf, BiPredicate<T, T> same) {
    IdentityHashMap<Object, Integer> places = new IdentityHashMap<>();
    List<Run> runs = new ArrayList<>();
    int expected = 0;
    for (T item : next) {
      int from = expected;
      if (from >= old.size() || !same.test(old.get(from), item)) {
        if (places.isEmpty()) {
          for (int i = 0; i < old.size(); i++) {
            places.put(keyOf.apply(old.get(i)), i);
          }
        }
        int place = places.getOrDefault(keyOf.apply(item), FRESH);
        from = place != FRESH && same.test(old.get(place), item) ? place : FRESH;
      }
      append(runs, from);
      expected = from == FRESH ? expected + 1 : from + 1;
    }
    return new ListDiff(runs);
  }

  /** Where the fresh items stand in the new list. */
  List<Integer> freshIndices() {
    List<Integer> indices = new ArrayList<>();
    int start = 0;
    for (Run run : runs) {
      for (int i = 0; run.from() == FRESH && i < run.count(); i++) {
        indices.add(start + i);
      }
      start += run.count();
    }
    return indices;
  }

  <T> List<T> applyTo(List<T> old, List<T> fresh) {
    List<T> next = new ArrayList<>();
    int used = 0;
    for (Run run : runs) {
      if (run.from() == FRESH) {
        next.addAll(fresh.subList(used, used + run.count()));
        used += run.count();
      } else {
        next.addAll(old.subList(run.from(), run.from() + run.count()));
      }
    }
    return next;
  }

  void write(DataOutput out) throws IOException {
    out.writeInt(runs.size());
    for (Run run : runs) {
      out.writeInt(run.from());
      out.writeInt(run.count());
    }
  }

  static ListDiff read(DataInput in) throws IOException {
    List<Run> runs = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      runs.add(new Run(in.readInt(), in.readInt()));
    }
    return new ListDiff(runs);
  }

  private static void append(List<Run> runs, int from) {
    Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    if (last != null && from == (last.from() == FRESH ? FRESH : last.from() + last.count())) {
      runs.set(runs.size() - 1, new Run(last.from(), last.count() + 1));
    } else {
      runs.add(new Run(from, 1));
    }
  }
}
