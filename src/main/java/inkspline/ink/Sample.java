package inkspline.ink;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** One position of the pen, with a value for each channel that was reported there. Immutable. */
public final class Sample {
  private static final double[] NO_VALUES =
      Channel.ALL.stream().mapToDouble(c -> Double.NaN).toArray();

  private final double x;
  private final double y;

  /** By the channel's index; NaN where there is none. */
  private final double[] values;

  Sample(double x, double y, double[] values) {
    this.x = x;
    this.y = y;
    this.values = values;
  }

  /** A position with no channels. */
  public static Sample at(double x, double y) {
    return new Sample(x, y, NO_VALUES);
  }

  public double x() {
    return x;
  }

  public double y() {
    return y;
  }

  public boolean has(Channel channel) {
    return !Double.isNaN(value(channel));
  }

  /** NaN for a channel that it lacks. */
  public double value(Channel channel) {
    return values[channel.index()];
  }

  /** The channels that it has, in their order. */
  public List<Channel> channels() {
    return Channel.ALL.stream().filter(this::has).toList();
  }

  /** The same sample with another value of a channel; NaN removes the channel. */
  public Sample with(Channel channel, double value) {
    double[] changed = values.clone();
    changed[channel.index()] = value;
    return new Sample(x, y, changed);
  }

  public Sample movedTo(double newX, double newY) {
    return new Sample(newX, newY, values);
  }

  /** The sample at a fraction, from 0 to 1, of the step to the next, in the channels of both. */
  public Sample towards(Sample next, double fraction) {
    double[] between = new double[values.length];
    for (Channel channel : Channel.ALL) {
      between[channel.index()] = channel.between(value(channel), next.value(channel), fraction);
    }
    return new Sample(linear(x, next.x, fraction), linear(y, next.y, fraction), between);
  }

  /** Exact at both ends. */
  static double linear(double from, double to, double fraction) {
    return fraction == 1 ? to : from + fraction * (to - from);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Sample sample
        && x == sample.x
        && y == sample.y
        && Arrays.equals(values, sample.values);
  }

  @Override
  public int hashCode() {
    return Objects.hash(x + 0.0, y + 0.0, Arrays.hashCode(values));
  }

  @Override
  public String toString() {
    return "(" + x + ", " + y + ") " + Arrays.toString(values);
  }
}
