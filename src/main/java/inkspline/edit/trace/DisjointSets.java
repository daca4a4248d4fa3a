package inkspline.edit.trace;

import java.util.HashMap;
import java.util.Map;

/** Union by size. Every value starts in a set of its own. */
final class DisjointSets<T> {
  private final Map<T, T> parents = new HashMap<>();
  private final Map<T, Integer> sizes = new HashMap<>();

  /** The value that stands for a value's set. */
  T find(T value) {
    T parent = parents.get(value);
    return parent == null ? value : find(parent);
  }

  int size(T value) {
    return sizes.getOrDefault(find(value), 1);
  }

  /** Joins two values' sets; false if they were one already. */
  boolean union(T one, T other) {
    T larger = find(size(one) < size(other) ? other : one);
    T smaller = find(size(one) < size(other) ? one : other);
    if (larger.equals(smaller)) {
      return false;
    }
    sizes.put(larger, size(larger) + size(smaller));
    parents.put(smaller, larger);
    return true;
  }
}
