package inkspline.ink;

import inkspline.geometry.Box;
import inkspline.geometry.Distances;
import inkspline.geometry.Similarity;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The pen positions of one stroke as recorded: at least one, with a value at each for every {@link
 * Channel} that the device or the file gave. Immutable.
 */
public final class Samples {
  private static final double[] @Nullable [] NO_COLUMNS = new double[Channel.ALL.size()][];

  private final double[] xs;
  private final double[] ys;

  /** By the channel's index; null where it was not recorded. */
  private final double[] @Nullable [] columns;

  private final Box bounds;

  private Samples(double[] xs, double[] ys, double[] @Nullable [] columns) {
    this.xs = xs;
    this.ys = ys;
    this.columns = columns;
    bounds = Box.around(xs, ys);
  }

  /**
   * Copies the positions, and the values of each channel given.
   *
   * @throws IllegalArgumentException naming the first value that is out of range
   */
  public static Samples of(double[] xs, double[] ys, Map<Channel, double[]> channels) {
    if (ys.length != xs.length
        || channels.values().stream().anyMatch(values -> values.length != xs.length)) {
      throw new IllegalArgumentException("a stroke's channels differ in length");
    }
    Builder builder = new Builder(channels.keySet());
    for (int i = 0; i < xs.length; i++) {
      int index = i;
      builder.add(xs[i], ys[i], channel -> Objects.requireNonNull(channels.get(channel))[index]);
    }
    return builder.build();
  }

  /**
   * Copies the arrays; null stands for a channel that was not recorded.
   *
   * @throws IllegalArgumentException naming the first value that is out of range
   */
  public static Samples of(
      double[] xs, double[] ys, double @Nullable [] timesMs, double @Nullable [] pressures) {
    Map<Channel, double[]> channels = new EnumMap<>(Channel.class);
    if (timesMs != null) {
      channels.put(Channel.TIME, timesMs);
    }
    if (pressures != null) {
      channels.put(Channel.PRESSURE, pressures);
    }
    return of(xs, ys, channels);
  }

  /** The number of samples, at least 1. */
  public int size() {
    return xs.length;
  }

  /** A sample's x, in page units. */
  public double x(int index) {
    return xs[index];
  }

  /** A sample's y, in page units and pointing down. */
  public double y(int index) {
    return ys[index];
  }

  /** The straight distance between two samples. */
  public double distance(int from, int to) {
    return Distances.length(xs[to] - xs[from], ys[to] - ys[from]);
  }

  /** Whether a channel was recorded. */
  public boolean has(Channel channel) {
    return columns[channel.index()] != null;
  }

  /** The channels that were recorded, in their order. */
  public List<Channel> channels() {
    return Channel.ALL.stream().filter(this::has).toList();
  }

  /**
   * A channel's value at a sample.
   *
   * @throws IllegalStateException if the channel was not recorded
   */
  public double value(Channel channel, int index) {
    return column(channel)[index];
  }

  /**
   * A channel's values as a {@link Profile} takes them: a copy, in which an azimuth does not jump
   * between 360 and 0.
   *
   * @throws IllegalStateException if the channel was not recorded
   */
  public double[] continuous(Channel channel) {
    double[] values = column(channel).clone();
    for (int i = 1; i < values.length; i++) {
      values[i] = channel.nearestTo(values[i - 1], values[i]);
    }
    return values;
  }

  /** Whether {@link Channel#TIME} was recorded. */
  public boolean hasTime() {
    return has(Channel.TIME);
  }

  /** Whether {@link Channel#PRESSURE} was recorded. */
  public boolean hasPressure() {
    return has(Channel.PRESSURE);
  }

  /** The time of a sample; only where {@link #hasTime()}. */
  public double timeMs(int index) {
    return value(Channel.TIME, index);
  }

  /** The pressure of a sample; only where {@link #hasPressure()}. */
  public double pressure(int index) {
    return value(Channel.PRESSURE, index);
  }

  /** One sample with all its channels. */
  public Sample get(int index) {
    double[] values = new double[columns.length];
    for (int i = 0; i < values.length; i++) {
      double[] column = columns[i];
      values[i] = column == null ? Double.NaN : column[index];
    }
    return new Sample(xs[index], ys[index], values);
  }

  /** The sample interpolated at a fractional index, from 0 to that of the last. */
  public Sample at(double index) {
    int before = (int) index;
    return get(before).towards(get(Math.min(before + 1, xs.length - 1)), index - before);
  }

  /** The samples between two fractional indices, with one interpolated at each end. */
  public Samples slice(double from, double to) {
    Builder part = new Builder(channels());
    part.add(at(from));
    for (int i = (int) from + 1; i < to; i++) {
      part.add(get(i));
    }
    if (to > from) {
      part.add(at(to));
    }
    return part.build();
  }

  /** The box around the positions. */
  public Box bounds() {
    return bounds;
  }

  /** The same positions without any channel. */
  public Samples shapeOnly() {
    return new Samples(xs, ys, NO_COLUMNS);
  }

  /** The same channels at as many other positions, which are copied. */
  public Samples withPositions(double[] newXs, double[] newYs) {
    if (newXs.length != xs.length) {
      throw new IllegalArgumentException("a stroke's channels differ in length");
    }
    Samples moved = of(newXs, newYs, Map.of());
    return new Samples(moved.xs, moved.ys, columns);
  }

  /** The same samples with other values of one channel, which are copied. */
  public Samples with(Channel channel, double[] values) {
    double[] @Nullable [] changed = columns.clone();
    changed[channel.index()] = of(xs, ys, Map.of(channel, values)).column(channel);
    return new Samples(xs, ys, changed);
  }

  /** The same samples without one channel. */
  public Samples without(Channel channel) {
    double[] @Nullable [] changed = columns.clone();
    changed[channel.index()] = null;
    return new Samples(xs, ys, changed);
  }

  /** The samples moved, turned and scaled. */
  public Samples transformed(Similarity transform) {
    double[] newXs = new double[xs.length];
    double[] newYs = new double[xs.length];
    for (int i = 0; i < xs.length; i++) {
      newXs[i] = transform.x(xs[i], ys[i]);
      newYs[i] = transform.y(xs[i], ys[i]);
    }
    Samples moved = withPositions(newXs, newYs);
    double turn = turnDegrees(transform);
    return turn == 0 ? moved : moved.map(Channel.AZIMUTH, azimuth -> azimuth + turn);
  }

  /** The same stroke, written this much later. */
  public Samples delayed(double delayMs) {
    return map(Channel.TIME, time -> time + delayMs);
  }

  /** The same samples with each value of a channel changed; themselves if they lack it. */
  public Samples map(Channel channel, DoubleUnaryOperator change) {
    return has(channel)
        ? with(channel, Arrays.stream(column(channel)).map(change).map(channel::wrapped).toArray())
        : this;
  }

  static double turnDegrees(Similarity transform) {
    return Math.toDegrees(StrictMath.atan2(transform.b(), transform.a()));
  }

  private double[] column(Channel channel) {
    double[] column = columns[channel.index()];
    if (column == null) {
      throw new IllegalStateException("these samples have no " + channel.noun());
    }
    return column;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Samples samples
        && Arrays.equals(xs, samples.xs)
        && Arrays.equals(ys, samples.ys)
        && Arrays.deepEquals(columns, samples.columns);
  }

  @Override
  public int hashCode() {
    return 31 * xs.length + bounds.hashCode();
  }

  @Override
  public String toString() {
    return xs.length + " samples in " + bounds;
  }

  /** Collects samples one at a time, and refuses a bad one as it comes so its place is known. */
  public static final class Builder {
    private final Channel[] channels;
    private double[] xs = new double[32];
    private double[] ys = new double[32];
    private double[] @Nullable [] columns = NO_COLUMNS.clone();
    private int size;

    /** A builder of samples that have these channels. */
    public Builder(Collection<Channel> channels) {
      this.channels = channels.toArray(new Channel[0]);
      for (Channel channel : channels) {
        columns[channel.index()] = new double[xs.length];
      }
    }

    /** A builder of samples with time, pressure, both or neither. */
    public Builder(boolean withTime, boolean withPressure) {
      this(
          Stream.of(Channel.TIME, Channel.PRESSURE)
              .filter(channel -> channel == Channel.TIME ? withTime : withPressure)
              .toList());
    }

    /**
     * Adds a sample that has every channel of this builder; any others are ignored.
     *
     * @throws IllegalArgumentException with a cause fit to show a user
     */
    public void add(Sample sample) {
      add(sample.x(), sample.y(), sample::value);
    }

    /**
     * Adds a sample to a builder of no channels but time and pressure. The value of one that it
     * lacks is ignored.
     *
     * @throws IllegalArgumentException with a cause fit to show a user
     */
    public void add(double x, double y, double timeMs, double pressure) {
      add(
          x,
          y,
          channel ->
              channel == Channel.TIME
                  ? timeMs
                  : channel == Channel.PRESSURE ? pressure : Double.NaN);
    }

    /**
     * Adds a sample, asking {@code values} once for each channel of this builder.
     *
     * @throws IllegalArgumentException with a cause fit to show a user
     */
    public void add(double x, double y, ToDoubleFunction<Channel> values) {
      if (size == Limits.STROKE_SAMPLES) {
        throw new IllegalArgumentException("a stroke is over the limit of 1 million samples");
      }
      Ranges.requireCoordinate("x", x);
      Ranges.requireCoordinate("y", y);
      if (size == xs.length) {
        xs = Arrays.copyOf(xs, 2 * size);
        ys = Arrays.copyOf(ys, 2 * size);
        columns = resizedColumns(2 * size);
      }
      for (Channel channel : channels) {
        double[] column = Objects.requireNonNull(columns[channel.index()]);
        column[size] = values.applyAsDouble(channel);
        channel.requireSample(column[size], size == 0 ? Double.NaN : column[size - 1]);
      }
      // Adding zero turns −0 into 0, so that equal places compare equal.
      xs[size] = x + 0.0;
      ys[size++] = y + 0.0;
    }

    /** The number of samples so far. */
    public int size() {
      return size;
    }

    /** The samples so far; the builder can go on. */
    public Samples build() {
      if (size == 0) {
        throw new IllegalArgumentException("a stroke needs at least one sample");
      }
      return new Samples(Arrays.copyOf(xs, size), Arrays.copyOf(ys, size), resizedColumns(size));
    }

    private double[] @Nullable [] resizedColumns(int length) {
      double[] @Nullable [] resized = channels.length == 0 ? NO_COLUMNS : NO_COLUMNS.clone();
      for (Channel channel : channels) {
        resized[channel.index()] = Arrays.copyOf(columns[channel.index()], length);
      }
      return resized;
    }
  }
}
