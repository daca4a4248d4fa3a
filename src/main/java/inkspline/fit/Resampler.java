package inkspline.fit;

import inkspline.ink.Channel;
import inkspline.ink.Sample;
import inkspline.ink.Samples;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns a device's reports into samples at a fixed interval, by their time stamps and as they come.
 *
 * <p>Samples lie on the polyline of the reports, and include its first and last point. A device at
 * rest reports nothing, so a long silence is kept as a pause and not as a slow glide. One report
 * gives one sample.
 */
public final class Resampler {
  /** The longest that a step between two reports is taken to have lasted. */
  private static final double LONGEST_STEP_MS = 40;

  private final double intervalMs;
  private final Consumer<Sample> sink;
  private long ticks;
  private double startMs;
  private @Nullable Sample last;
  private boolean lastIsSampled;

  public Resampler(double intervalMs, Consumer<Sample> sink) {
    if (!(intervalMs > 0)) {
      throw new IllegalArgumentException("the sampling interval must be above 0");
    }
    this.intervalMs = intervalMs;
    this.sink = sink;
  }

  /** Resamples a whole stroke whose times were stamped on arrival. */
  public static Samples resample(Samples reports, double intervalMs) {
    return resample(reports, intervalMs, false);
  }

  /**
   * Resamples a whole stroke, which must have times, after {@link ArrivalTimes} has corrected them.
   */
  public static Samples resample(Samples reports, double intervalMs, boolean systemTimes) {
    Samples.Builder samples = new Samples.Builder(reports.channels());
    Resampler resampler = new Resampler(intervalMs, samples::add);
    double[] timesMs = systemTimes ? ArrivalTimes.untied(reports) : ArrivalTimes.evened(reports);
    for (int i = 0; i < reports.size(); i++) {
      resampler.add(reports.get(i).with(Channel.TIME, timesMs[i]));
    }
    resampler.finish();
    return samples.build();
  }

  /** Takes the next report, whose time must not be earlier than that of the one before. */
  public void add(Sample report) {
    double timeMs = report.value(Channel.TIME);
    if (last == null) {
      startMs = timeMs;
      emit(report);
      lastIsSampled = true;
    } else {
      boolean unchanged = report.equals(last.with(Channel.TIME, timeMs));
      lastIsSampled &= unchanged;
      double leavingMs = Math.max(last.value(Channel.TIME), timeMs - LONGEST_STEP_MS);
      while (nextTickMs() <= timeMs) {
        double fraction = Math.max(0, (nextTickMs() - leavingMs) / (timeMs - leavingMs));
        lastIsSampled = fraction == 1 || unchanged;
        emit(last.towards(report, fraction));
      }
    }
    last = report;
  }

  /** Ends the stroke. A last report between two ticks is given the later one. */
  public void finish() {
    if (last != null && !lastIsSampled) {
      emit(last);
      lastIsSampled = true;
    }
  }

  private double nextTickMs() {
    return startMs + ticks * intervalMs;
  }

  private void emit(Sample sample) {
    sink.accept(sample.with(Channel.TIME, nextTickMs()));
    ticks++;
  }
}
