package inkspline.solid.print;

import java.util.Arrays;

/** A growing array of ints, which also serves as a stack. */
final class IntList {
  private int[] values = new int[16];
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    return values[index];
  }

  void set(int index, int value) {
    values[index] = value;
  }

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  void add(int first, int second) {
    add(first);
    add(second);
  }

  void add(int first, int second, int third) {
    add(first, second);
    add(third);
  }

  int pop() {
    return values[--size];
  }

  void clear() {
    size = 0;
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
