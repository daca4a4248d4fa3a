package inkspline.format.reading;

import inkspline.format.io.Source;
import inkspline.format.text.Decimals;
import inkspline.format.text.Phrases;
import inkspline.ink.Limits;
import inkspline.ink.Samples;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects one file's strokes, within the limits, before the scales of its time and pressure are
 * known; then turns each into {@link Samples}.
 */
public final class Recorder {
  private static final int CHANNELS = 4;

  /** In any unit down to nanoseconds. */
  private static final double MAX_TIME = 1e6 * Limits.TIME_MS;

  private static final double[] USUAL_FULL_PRESSURES = {
    100, 255, 256, 1023, 1024, 2047, 2048, 4095, 4096, 8191, 8192, 16383, 16384, 32767, 32768, 65535
  };

  private final LimitCounter budget = new LimitCounter();
  private double[] open = new double[64 * CHANNELS];
  private int size;
  private double peakPressure;
  private long heldTimes;
  private long clippedPressures;

  /** One stroke's points as the file gave them. */
  public static final class RawStroke {
    private final double[] values;

    private RawStroke(double[] values) {
      this.values = values;
    }

    public int size() {
      return values.length / CHANNELS;
    }

    public double x(int index) {
      return values[CHANNELS * index];
    }

    public double y(int index) {
      return values[CHANNELS * index + 1];
    }

    /** NaN where the file gave none. */
    public double time(int index) {
      return values[CHANNELS * index + 2];
    }

    /** NaN where the file gave none. */
    public double pressure(int index) {
      return values[CHANNELS * index + 3];
    }

    /** The points from one index up to another, which is left out. */
    public RawStroke slice(int from, int to) {
      return to - from == size()
          ? this
          : new RawStroke(Arrays.copyOfRange(values, CHANNELS * from, CHANNELS * to));
    }

    /** The same points, at even steps in time. */
    public RawStroke timed(double start, double step) {
      double[] changed = values.clone();
      for (int i = 0; i < size(); i++) {
        changed[CHANNELS * i + 2] = toMicroseconds(start + i * step);
      }
      return new RawStroke(changed);
    }

    /** The points of several, one after another. */
    public static RawStroke joined(List<RawStroke> takes) {
      return takes.size() == 1
          ? takes.get(0)
          : new RawStroke(
              takes.stream().flatMapToDouble(take -> Arrays.stream(take.values)).toArray());
    }

    private boolean hasThroughout(int channel) {
      for (int i = channel; i < values.length; i += CHANNELS) {
        if (Double.isNaN(values[i])) {
          return false;
        }
      }
      return true;
    }
  }

  public LimitCounter budget() {
    return budget;
  }

  /**
   * Adds a point to the open stroke. NaN stands for a time or a pressure that was not given.
   *
   * @throws IllegalArgumentException with a cause fit to show a user
   */
  public void add(double x, double y, double time, double pressure) {
    if (!(Math.abs(x) <= Limits.COORDINATE && Math.abs(y) <= Limits.COORDINATE)) {
      throw new IllegalArgumentException("a coordinate is over the limit of 1e12");
    } else if (Math.abs(time) > MAX_TIME || pressure > Limits.COORDINATE) {
      throw new IllegalArgumentException("a time or a pressure is absurdly large");
    } else if (pressure < 0) {
      throw new IllegalArgumentException("pressure is negative");
    }
    LimitCounter.requireStrokeSize(size + 1);
    budget.addSamples(1);
    int at = CHANNELS * size++;
    if (at == open.length) {
      open = Arrays.copyOf(open, 2 * at);
    }
    open[at] = x;
    open[at + 1] = y;
    open[at + 2] = time;
    open[at + 3] = pressure;
    if (pressure > peakPressure) {
      peakPressure = pressure;
    }
  }

  /** The number of points in the open stroke. */
  public int size() {
    return size;
  }

  /** Ends the open stroke; null if it has no points. */
  public @Nullable RawStroke lift() {
    if (size == 0) {
      return null;
    }
    budget.addStroke();
    RawStroke take = new RawStroke(Arrays.copyOf(open, CHANNELS * size));
    size = 0;
    return take;
  }

  public double peakPressure() {
    return peakPressure;
  }

  /** The user's scale of pressure or else the likely one, with a note where that is a guess. */
  public double fullPressure(Source source) {
    Double chosen = source.options().maxPressure();
    if (chosen != null) {
      return chosen;
    }
    double full = likelyFullPressure();
    if (full != 1 && (peakPressure < full || full < 100)) {
      source.note(
          "pressure reaches "
              + Decimals.exact(peakPressure)
              + ", taken on a scale to "
              + Decimals.exact(full)
              + "; --max-pressure sets another");
    }
    return full;
  }

  /** The smallest scale that pens commonly have and that holds every pressure so far. */
  private double likelyFullPressure() {
    // Phones and some pens report a force in units of a normal touch, and so pass 1 a little.
    if (peakPressure >= 10) {
      for (double full : USUAL_FULL_PRESSURES) {
        if (peakPressure <= full) {
          return full;
        }
      }
    }
    return Math.max(1, peakPressure);
  }

  /**
   * A stroke in milliseconds and shares of full pressure. It has a channel only if every point gave
   * it; a file whose pressures are all zero was written with a mouse, and has none.
   */
  public Samples samples(RawStroke take, double unitMs, double fullPressure) {
    boolean timed = take.hasThroughout(2);
    Samples.Builder samples = new Samples.Builder(timed, peakPressure > 0 && take.hasThroughout(3));
    double[] values = take.values;
    double latest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < values.length; i += CHANNELS) {
      double time = unitMs == 1 ? values[i + 2] : toMicroseconds(values[i + 2] * unitMs);
      heldTimes += timed && time < latest ? 1 : 0;
      latest = Math.max(latest, time);
      clippedPressures += values[i + 3] > fullPressure ? 1 : 0;
      samples.add(values[i], values[i + 1], latest, Math.min(1, values[i + 3] / fullPressure));
    }
    return samples.build();
  }

  /** Rounds a computed time, or 0.035 s would be 35.00000000000001 ms. */
  public static double toMicroseconds(double timeMs) {
    return Math.rint(timeMs * 1000) / 1000;
  }

  /** Says what {@link #samples} had to mend. */
  public void noteRepairs(Source source) {
    if (heldTimes > 0) {
      source.note(
          "time runs backwards within a stroke at "
              + Phrases.count(heldTimes, "sample")
              + "; it was held still there");
    }
    if (clippedPressures > 0) {
      source.note(
          "pressure is above its scale at "
              + Phrases.count(clippedPressures, "sample")
              + "; it was taken as full there");
    }
  }
}
