package inkspline.format.reading;

import inkspline.format.io.Source;
import inkspline.format.text.Decimals;
import inkspline.format.text.Phrases;
import inkspline.ink.Channel;
import inkspline.ink.Limits;
import inkspline.ink.Samples;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Collects one file's strokes, within the limits, before the scales of its time and pressure are
 * known; then turns each into {@link Samples}.
 */
public final class Recorder {
  /** The limit on times, allowing for a file that counts nanoseconds. */
  private static final double MAX_TIME = 1e6 * Limits.TIME_MS;

  /**
   * A peak below this is no device's integer scale: phones and some pens report force in units of a
   * normal touch, and so pass 1 a little.
   */
  private static final double MIN_INTEGER_SCALE_PEAK = 10;

  /** Percentages, and the ranges of 8-bit to 16-bit sensors. */
  private static final double[] USUAL_FULL_PRESSURES = {
    100, 255, 256, 1023, 1024, 2047, 2048, 4095, 4096, 8191, 8192, 16383, 16384, 32767, 32768, 65535
  };

  private final LimitCounter limits = new LimitCounter();
  private final Map<Channel, Long> interpolatedValues = new EnumMap<>(Channel.class);
  private final Map<Channel, Long> sparseStrokes = new EnumMap<>(Channel.class);
  private double[] open = new double[64 * RawStroke.STRIDE];
  private int size;

  /** How many of a point's numbers the open stroke has needed. */
  private int usedStride;

  private double peakPressure;
  private long impossibleTimes;
  private long backwardTimes;
  private long clippedPressures;

  public LimitCounter limits() {
    return limits;
  }

  /**
   * Adds a point to the open stroke. NaN stands for a time or a pressure that was not given.
   *
   * @throws IllegalArgumentException with a cause fit to show a user; nothing is added then
   */
  public void add(double x, double y, double time, double pressure) {
    if (!(Math.abs(x) <= Limits.COORDINATE && Math.abs(y) <= Limits.COORDINATE)) {
      throw new IllegalArgumentException("a coordinate is over the limit of 1e12");
    }
    requirePlausible(Channel.TIME, time);
    requirePlausible(Channel.PRESSURE, pressure);
    LimitCounter.requireStrokeSize(size + 1);
    limits.addSamples(1);
    usedStride = size == 0 ? 2 : usedStride;
    int at = RawStroke.STRIDE * size++;
    if (at == open.length) {
      open = Arrays.copyOf(open, 2 * at);
    }
    open[at] = x;
    open[at + 1] = y;
    Arrays.fill(open, at + 2, at + RawStroke.STRIDE, Double.NaN);
    set(Channel.TIME, time);
    set(Channel.PRESSURE, pressure);
  }

  /**
   * Gives the point that was added last a channel's value; NaN stands for none. Time and pressure
   * are in the file's units, and other channels in those of {@link Channel}.
   *
   * @throws IllegalArgumentException with a cause fit to show a user
   */
  public void set(Channel channel, double value) {
    requirePlausible(channel, value);
    if (channel == Channel.PRESSURE && value > peakPressure) {
      peakPressure = value;
    }
    open[RawStroke.STRIDE * (size - 1) + RawStroke.offset(channel)] = value;
    if (!Double.isNaN(value)) {
      usedStride = Math.max(usedStride, RawStroke.offset(channel) + 1);
    }
  }

  private static void requirePlausible(Channel channel, double value) {
    if (Math.abs(value) > MAX_TIME || (channel == Channel.PRESSURE && value > Limits.COORDINATE)) {
      throw new IllegalArgumentException("a time or a pressure is absurdly large");
    } else if (channel == Channel.PRESSURE && value < 0) {
      throw new IllegalArgumentException("pressure is negative");
    }
  }

  /** Gives the point that was added last its tilt and azimuth. */
  public void set(PenAngles angles) {
    set(Channel.TILT, angles.tilt());
    set(Channel.AZIMUTH, angles.azimuth());
  }

  /** Drops the points of the open stroke, as when it turns out to be damaged. */
  public void discardStroke() {
    size = 0;
  }

  /** The number of points in the open stroke. */
  public int size() {
    return size;
  }

  /** Ends the open stroke; null if it has no points. */
  public @Nullable RawStroke endStroke() {
    if (size == 0) {
      return null;
    }
    limits.addStroke();
    RawStroke raw = new RawStroke(open, size, usedStride);
    size = 0;
    return raw;
  }

  public double peakPressure() {
    return peakPressure;
  }

  /**
   * The value of full pressure: the user's, or else the likely one, with a note where that is a
   * guess.
   */
  public double fullPressure(Source source) {
    Double chosen = source.options().maxPressure();
    if (chosen != null) {
      return chosen;
    }
    double full = likelyFullPressure();
    if (full != 1 && (peakPressure < full || full < USUAL_FULL_PRESSURES[0])) {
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
    if (peakPressure >= MIN_INTEGER_SCALE_PEAK) {
      for (double full : USUAL_FULL_PRESSURES) {
        if (peakPressure <= full) {
          return full;
        }
      }
    }
    return Math.max(1, peakPressure);
  }

  /**
   * A stroke in milliseconds and fractions of full pressure. It has a channel if at least half of
   * its points gave it, with the gaps interpolated. A file whose pressures are all zero was written
   * with a mouse, and has none.
   */
  public Samples samples(RawStroke given, double unitMs, double fullPressure) {
    RawStroke raw = withGapsFilled(withTimesInRange(given, unitMs));
    List<Channel> channels =
        Channel.RECORDED.stream()
            .filter(
                channel ->
                    raw.count(channel) == raw.size()
                        && (channel != Channel.PRESSURE || peakPressure > 0))
            .toList();
    Samples.Builder samples = new Samples.Builder(channels);
    boolean timed = channels.contains(Channel.TIME);
    double latest = Double.NEGATIVE_INFINITY;
    double[] values = new double[Channel.ALL.size()];
    ToDoubleFunction<Channel> valueOf = channel -> values[channel.index()];
    for (int i = 0; i < raw.size(); i++) {
      for (Channel channel : channels) {
        values[channel.index()] = raw.value(channel, i);
      }
      double time = raw.value(Channel.TIME, i);
      time = unitMs == 1 ? time : roundToMicrosecond(time * unitMs);
      backwardTimes += timed && time < latest ? 1 : 0;
      latest = Math.max(latest, time);
      values[Channel.TIME.index()] = latest;
      double pressure = raw.value(Channel.PRESSURE, i);
      clippedPressures += pressure > fullPressure ? 1 : 0;
      values[Channel.PRESSURE.index()] = Math.min(1, pressure / fullPressure);
      samples.add(raw.x(i), raw.y(i), valueOf);
    }
    return samples.build();
  }

  private RawStroke withTimesInRange(RawStroke raw, double unitMs) {
    double limit = Limits.TIME_MS / unitMs;
    int beyond = 0;
    for (int i = 0; i < raw.size(); i++) {
      beyond += Math.abs(raw.value(Channel.TIME, i)) > limit ? 1 : 0;
    }
    impossibleTimes += beyond;
    return beyond == 0 ? raw : raw.mapTimes(time -> Math.abs(time) > limit ? Double.NaN : time);
  }

  private RawStroke withGapsFilled(RawStroke given) {
    RawStroke raw = given;
    for (Channel channel : Channel.RECORDED) {
      int count = raw.count(channel);
      if (count < raw.size() && 2 * count >= raw.size()) {
        interpolatedValues.merge(channel, (long) raw.size() - count, Long::sum);
        raw = raw.interpolated(channel);
      } else if (count < raw.size() && count > 0) {
        sparseStrokes.merge(channel, 1L, Long::sum);
      }
    }
    return raw;
  }

  /** Rounds a computed time, or 0.035 s would be 35.00000000000001 ms. */
  public static double roundToMicrosecond(double timeMs) {
    return Math.rint(timeMs * 1000) / 1000;
  }

  /** Notes the values that {@link #samples} had to correct. */
  public void noteRepairs(Source source) {
    if (impossibleTimes > 0) {
      source.note(
          "left out " + Phrases.count(impossibleTimes, "time") + " too large for any clock");
    }
    interpolatedValues.forEach(
        (channel, count) ->
            source.note(
                channel.noun()
                    + " is missing at "
                    + Phrases.count(count, "sample")
                    + "; it was interpolated there"));
    sparseStrokes.forEach(
        (channel, count) ->
            source.note(
                "left out the "
                    + channel.noun()
                    + " of "
                    + Phrases.count(count, "stroke")
                    + " in which most samples lack it"));
    if (backwardTimes > 0) {
      source.note(
          "time runs backwards within a stroke at "
              + Phrases.count(backwardTimes, "sample")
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
