package inkspline.edit.trace;

import java.util.Arrays;

/** Collects the inputs of a {@link Network}, each of which should be of the order of one. */
final class Features {
  private float[] values = new float[256];
  private int size;

  Features add(double value) {
    reserve(1);
    values[size++] = (float) value;
    return this;
  }

  Features add(boolean flag) {
    return add(flag ? 1 : 0);
  }

  Features add(Direction direction) {
    return add(direction.x()).add(direction.y());
  }

  Features add(float[] more) {
    reserve(more.length);
    System.arraycopy(more, 0, values, size, more.length);
    size += more.length;
    return this;
  }

  /** Adds a length or a count, of either sign, so that large ones count for little more. */
  Features addLog(double value) {
    return add(Math.copySign(Math.log(1 + Math.abs(value)), value) / 2);
  }

  /** Adds how much more than 1 a ratio is, from −2 to 2. */
  Features addRatio(double ratio) {
    return add(4 * (ratio - 1) / (ratio + 1) / (1 + Math.abs(ratio - 1) / (ratio + 1)));
  }

  float[] toArray() {
    return Arrays.copyOf(values, size);
  }

  /** Shares a weight between the two bins nearest to an angle; the bins make a full turn. */
  static void addToBins(float[] bins, double radians, double weight) {
    double place = (radians / (2 * Math.PI) + 2) * bins.length;
    int bin = (int) place;
    bins[bin % bins.length] += (float) (weight * (bin + 1 - place));
    bins[(bin + 1) % bins.length] += (float) (weight * (place - bin));
  }

  private void reserve(int count) {
    if (size + count > values.length) {
      values = Arrays.copyOf(values, 2 * (size + count));
    }
  }
}
