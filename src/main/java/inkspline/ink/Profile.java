package inkspline.ink;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A quantity along a skeleton: a few keys, each a position (by knot number) and a value, joined by
 * straight lines and level beyond the ends.
 *
 * <p>Positions never decrease. Several keys at one position mean that the pen rested there while
 * the value changed: a pause in a time profile, a press in place in a pressure profile. Immutable.
 */
public final class Profile {
  private final double[] positions;
  private final double[] values;

  /** Copies the arrays, which must be of one length, at least 1, and finite. */
  public Profile(double[] positions, double[] values) {
    if (positions.length == 0 || positions.length != values.length) {
      throw new IllegalArgumentException("a profile needs at least one key, and a value for each");
    }
    for (int i = 0; i < positions.length; i++) {
      if (!Double.isFinite(positions[i]) || !Double.isFinite(values[i])) {
        throw new IllegalArgumentException("a profile's key is not finite");
      }
      if (i > 0 && positions[i] < positions[i - 1]) {
        throw new IllegalArgumentException("a profile's keys are out of order");
      }
    }
    this.positions = positions.clone();
    this.values = values.clone();
  }

  public static Profile constant(double value) {
    return new Profile(new double[] {0}, new double[] {value});
  }

  public int size() {
    return positions.length;
  }

  public double position(int key) {
    return positions[key];
  }

  public double value(int key) {
    return values[key];
  }

  public double first() {
    return values[0];
  }

  public double last() {
    return values[values.length - 1];
  }

  /** The value as the pen leaves a position. */
  public double at(double position) {
    return interpolate(positions, values, position);
  }

  /** The greatest value while the pen is at a position, which is what leaves its mark there. */
  public double peakAt(double position) {
    double peak = at(position);
    for (int i = countUpTo(positions, position) - 1; i >= 0 && positions[i] == position; i--) {
      peak = Math.max(peak, values[i]);
    }
    return peak;
  }

  /** The furthest position at which a profile that never decreases, such as time, has a value. */
  public double positionOf(double value) {
    return interpolate(values, positions, value);
  }

  /** Moves the keys along the skeleton by a map that keeps their order. */
  public Profile withPositions(DoubleUnaryOperator map) {
    return new Profile(Arrays.stream(positions).map(map).toArray(), values);
  }

  public Profile withValues(DoubleUnaryOperator map) {
    return new Profile(positions, Arrays.stream(values).map(map).toArray());
  }

  private static double interpolate(double[] inputs, double[] outputs, double input) {
    int next = countUpTo(inputs, input);
    if (next == 0) {
      return outputs[0];
    }
    int last = next - 1;
    if (next == inputs.length) {
      return outputs[last];
    }
    double fraction = (input - inputs[last]) / (inputs[next] - inputs[last]);
    return outputs[last] + fraction * (outputs[next] - outputs[last]);
  }

  private static int countUpTo(double[] sorted, double limit) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Profile profile
        && Arrays.equals(positions, profile.positions)
        && Arrays.equals(values, profile.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(positions) + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.toString(values) + " at " + Arrays.toString(positions);
  }
}
