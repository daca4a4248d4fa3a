package inkspline.ink;

import inkspline.geometry.Box;
import inkspline.geometry.Similarity;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The pen positions of one stroke as recorded: at least one, with times and pressures where the
 * device gave them. Times are milliseconds on the page's clock and never decrease within a stroke;
 * pressures run from 0 to 1. Immutable.
 */
public final class Samples {
  private final double[] xs;
  private final double[] ys;
  private final double @Nullable [] timesMs;
  private final double @Nullable [] pressures;
  private final Box bounds;

  private Samples(
      double[] xs, double[] ys, double @Nullable [] timesMs, double @Nullable [] pressures) {
    this.xs = xs;
    this.ys = ys;
    this.timesMs = timesMs;
    this.pressures = pressures;
    bounds = Box.around(xs, ys);
  }

  /**
   * Copies the arrays; null stands for a channel that was not recorded.
   *
   * @throws IllegalArgumentException naming the first value that is out of range
   */
  public static Samples of(
      double[] xs, double[] ys, double @Nullable [] timesMs, double @Nullable [] pressures) {
    if (ys.length != xs.length
        || (timesMs != null && timesMs.length != xs.length)
        || (pressures != null && pressures.length != xs.length)) {
      throw new IllegalArgumentException("a stroke's channels differ in length");
    }
    Builder builder = new Builder(timesMs != null, pressures != null);
    for (int i = 0; i < xs.length; i++) {
      builder.add(
          xs[i], ys[i], timesMs == null ? 0 : timesMs[i], pressures == null ? 0 : pressures[i]);
    }
    return builder.build();
  }

  public int size() {
    return xs.length;
  }

  public double x(int index) {
    return xs[index];
  }

  public double y(int index) {
    return ys[index];
  }

  public boolean hasTime() {
    return timesMs != null;
  }

  public boolean hasPressure() {
    return pressures != null;
  }

  /** The time of a sample; only where {@link #hasTime()}. */
  public double timeMs(int index) {
    if (timesMs == null) {
      throw new IllegalStateException("these samples have no times");
    }
    return timesMs[index];
  }

  /** The pressure of a sample; only where {@link #hasPressure()}. */
  public double pressure(int index) {
    if (pressures == null) {
      throw new IllegalStateException("these samples have no pressure");
    }
    return pressures[index];
  }

  public Box bounds() {
    return bounds;
  }

  /** The same positions without times and pressures. */
  public Samples shapeOnly() {
    return new Samples(xs, ys, null, null);
  }

  public Samples transformed(Similarity transform) {
    double[] newXs = new double[xs.length];
    double[] newYs = new double[xs.length];
    for (int i = 0; i < xs.length; i++) {
      newXs[i] = transform.x(xs[i], ys[i]);
      newYs[i] = transform.y(xs[i], ys[i]);
    }
    return of(newXs, newYs, timesMs, pressures);
  }

  /** The same stroke, written this much later. */
  public Samples delayed(double delayMs) {
    return timesMs == null
        ? this
        : of(xs, ys, Arrays.stream(timesMs).map(time -> time + delayMs).toArray(), pressures);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Samples samples
        && Arrays.equals(xs, samples.xs)
        && Arrays.equals(ys, samples.ys)
        && Arrays.equals(timesMs, samples.timesMs)
        && Arrays.equals(pressures, samples.pressures);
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
    private double[] xs = new double[32];
    private double[] ys = new double[32];
    private double @Nullable [] timesMs;
    private double @Nullable [] pressures;
    private int size;

    public Builder(boolean withTime, boolean withPressure) {
      timesMs = withTime ? new double[xs.length] : null;
      pressures = withPressure ? new double[xs.length] : null;
    }

    /**
     * Adds a sample. The value of a channel that this builder lacks is ignored.
     *
     * @throws IllegalArgumentException with a cause fit to show a user
     */
    public void add(double x, double y, double timeMs, double pressure) {
      if (size == Limits.STROKE_SAMPLES) {
        throw new IllegalArgumentException("a stroke is over the limit of 1 million samples");
      }
      Ranges.requireCoordinate("x", x);
      Ranges.requireCoordinate("y", y);
      if (size == xs.length) {
        xs = Arrays.copyOf(xs, 2 * size);
        ys = Arrays.copyOf(ys, 2 * size);
        timesMs = resized(timesMs, 2 * size);
        pressures = resized(pressures, 2 * size);
      }
      if (timesMs != null) {
        Ranges.require("time", timeMs, -Limits.TIME_MS, Limits.TIME_MS);
        if (size > 0 && timeMs < timesMs[size - 1]) {
          throw new IllegalArgumentException("time runs backwards within a stroke");
        }
        timesMs[size] = timeMs;
      }
      if (pressures != null) {
        Ranges.require("pressure", pressure, 0, 1);
        pressures[size] = pressure;
      }
      // Adding zero turns −0 into 0, so that equal places compare equal.
      xs[size] = x + 0.0;
      ys[size++] = y + 0.0;
    }

    public int size() {
      return size;
    }

    /** The samples so far; the builder can go on. */
    public Samples build() {
      if (size == 0) {
        throw new IllegalArgumentException("a stroke needs at least one sample");
      }
      return new Samples(
          Arrays.copyOf(xs, size),
          Arrays.copyOf(ys, size),
          resized(timesMs, size),
          resized(pressures, size));
    }

    private static double @Nullable [] resized(double @Nullable [] values, int length) {
      return values == null ? null : Arrays.copyOf(values, length);
    }
  }
}
