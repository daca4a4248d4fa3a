package inkspline.format.reading;

import inkspline.format.io.Source;
import inkspline.ink.Channel;
import inkspline.ink.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Converts the times of a file that may not state their unit to milliseconds. */
public final class TimeScale {
  /** Pens report at most about 1,000 times a second, so shorter steps are seconds. */
  private static final double MIN_STEP_MS = 0.9;

  /** Steps outside this range are possible as milliseconds, but earn a note. */
  private static final double MIN_USUAL_STEP_MS = 1.5;

  private static final double MAX_USUAL_STEP_MS = 1000;

  /** No pen reports less often than every two seconds. */
  private static final double MAX_STEP_MS = 2000;

  /** A spreadsheet counts days; a step of a second is 1.2e-5 of one. */
  private static final double MAX_STEP_DAYS = 2e-5;

  /** Counts since 1970 pass these sizes in 1973 and 2001. */
  private static final double EPOCH_MS = 1e11;

  private static final double EPOCH_NS = 1e18;

  private static final double DAY_MS = 86_400_000;

  private final double unitMs;

  /** Wacom's library adds seconds to each stroke's start, which it counts in milliseconds. */
  private final boolean secondsFromStart;

  private double lastEnd = Double.NaN;
  private double lastEndMs = Double.NaN;

  private TimeScale(double unitMs, boolean secondsFromStart) {
    this.unitMs = unitMs;
    this.secondsFromStart = secondsFromStart;
  }

  /**
   * The user's unit, the file's, or else the one in which a pen could have written the strokes.
   *
   * @param statedMs the milliseconds in the unit that the file names, if it names one
   * @param sampled false for knots, whose steps say nothing about a pen's rate
   */
  public static TimeScale of(
      List<RawStroke> strokes, @Nullable Double statedMs, boolean sampled, Source source) {
    double start = median(strokes.stream().mapToDouble(raw -> Math.abs(time(raw, 0))));
    Double chosen = source.options().timeUnitMs();
    if (chosen != null && start * chosen > Limits.TIME_MS) {
      throw new IllegalArgumentException("the times are too large for the unit in --time-unit");
    } else if (chosen != null) {
      return new TimeScale(chosen, false);
    } else if (statedMs != null && !(start * statedMs > Limits.TIME_MS)) {
      return new TimeScale(statedMs, false);
    }
    double step = sampled ? median(strokes.stream().mapToDouble(TimeScale::meanStep)) : Double.NaN;
    return guess(start, step, source);
  }

  /** A stroke with its times in milliseconds. Strokes must come in the file's order. */
  public RawStroke toMilliseconds(RawStroke raw) {
    double start = time(raw, 0);
    if (!secondsFromStart || Double.isNaN(start)) {
      return unitMs == 1 ? raw : raw.mapTimes(time -> Recorder.roundToMicrosecond(time * unitMs));
    }
    // If that would overlap the stroke before, the pause between them is in seconds too.
    double startMs = Math.rint(start < lastEndMs ? lastEndMs + (start - lastEnd) * 1000 : start);
    RawStroke converted = raw.mapTimes(time -> startMs + Math.rint((time - start) * 1000));
    lastEnd = time(raw, raw.size() - 1);
    lastEndMs = time(converted, raw.size() - 1);
    return converted;
  }

  private static TimeScale guess(double start, double step, Source source) {
    if (start > 1000 * Limits.TIME_MS && start < EPOCH_NS) {
      return noted(1e-4, "the 100 ns ticks of Windows and .NET", source);
    } else if (start > EPOCH_NS || step > 1000 * MAX_STEP_MS) {
      return noted(1e-6, "nanoseconds", source);
    } else if (start > Limits.TIME_MS || step > MAX_STEP_MS) {
      return noted(1e-3, "microseconds", source);
    } else if (start > EPOCH_MS && step < MIN_STEP_MS / 10) {
      note("milliseconds at each stroke's start, and seconds from there", source);
      return new TimeScale(1, true);
    } else if (step < MAX_STEP_DAYS && start * DAY_MS < Limits.TIME_MS) {
      return noted(DAY_MS, "days, as spreadsheets count them", source);
    } else if (step < MIN_STEP_MS && start < EPOCH_MS) {
      return noted(1e3, "seconds", source);
    } else if (step < MIN_USUAL_STEP_MS || step > MAX_USUAL_STEP_MS) {
      return noted(1, "milliseconds", source);
    }
    return new TimeScale(1, false);
  }

  private static TimeScale noted(double unitMs, String name, Source source) {
    note(name, source);
    return new TimeScale(unitMs, false);
  }

  private static void note(String name, Source source) {
    source.note("took the times to be in " + name + "; --time-unit says otherwise");
  }

  /** The mean, since a coarse clock gives most steps as zero. NaN if no time passes. */
  private static double meanStep(RawStroke raw) {
    double duration = time(raw, raw.size() - 1) - time(raw, 0);
    return duration > 0 ? duration / (raw.size() - 1) : Double.NaN;
  }

  /** The time at a point or, where that is missing, at the nearest one towards the middle. */
  private static double time(RawStroke raw, int point) {
    int index = point;
    while (index != raw.size() / 2 && Double.isNaN(raw.value(Channel.TIME, index))) {
      index += index < raw.size() / 2 ? 1 : -1;
    }
    return raw.value(Channel.TIME, index);
  }

  /** Of the values that are numbers; NaN if there are none. */
  public static double median(DoubleStream values) {
    double[] sorted = values.filter(value -> !Double.isNaN(value)).toArray();
    Arrays.sort(sorted);
    return sorted.length == 0 ? Double.NaN : sorted[(sorted.length - 1) / 2];
  }
}
