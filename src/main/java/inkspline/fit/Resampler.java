package inkspline.fit;

import inkspline.ink.Samples;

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

  /** Receives the samples. */
  public interface Sink {
    void add(double x, double y, double timeMs, double pressure);
  }

  private final double intervalMs;
  private final Sink sink;
  private long ticks;
  private double startMs;
  private double lastX;
  private double lastY;
  private double lastMs;
  private double lastPressure;
  private boolean lastIsSampled;

  public Resampler(double intervalMs, Sink sink) {
    if (!(intervalMs > 0)) {
      throw new IllegalArgumentException("the sampling interval must be above 0");
    }
    this.intervalMs = intervalMs;
    this.sink = sink;
  }

  /** Resamples a whole stroke, which must have times, after {@link ArrivalTimes#evened}. */
  public static Samples resample(Samples reports, double intervalMs) {
    Samples.Builder samples = new Samples.Builder(true, reports.hasPressure());
    Resampler resampler = new Resampler(intervalMs, samples::add);
    double[] timesMs = ArrivalTimes.evened(reports);
    for (int i = 0; i < reports.size(); i++) {
      double pressure = reports.hasPressure() ? reports.pressure(i) : 0;
      resampler.add(reports.x(i), reports.y(i), timesMs[i], pressure);
    }
    resampler.finish();
    return samples.build();
  }

  /** Takes the next report, which must not be earlier than the one before. */
  public void add(double x, double y, double timeMs, double pressure) {
    if (ticks == 0) {
      startMs = timeMs;
      emit(x, y, pressure);
      lastIsSampled = true;
    } else {
      lastIsSampled &= x == lastX && y == lastY && pressure == lastPressure;
      double leavingMs = Math.max(lastMs, timeMs - LONGEST_STEP_MS);
      while (nextTickMs() <= timeMs) {
        double share = Math.max(0, (nextTickMs() - leavingMs) / (timeMs - leavingMs));
        lastIsSampled = share == 1 || (x == lastX && y == lastY && pressure == lastPressure);
        emit(
            between(lastX, x, share),
            between(lastY, y, share),
            between(lastPressure, pressure, share));
      }
    }
    lastX = x;
    lastY = y;
    lastMs = timeMs;
    lastPressure = pressure;
  }

  /** Ends the stroke. A last report between two ticks is given the later one. */
  public void finish() {
    if (ticks > 0 && !lastIsSampled) {
      emit(lastX, lastY, lastPressure);
      lastIsSampled = true;
    }
  }

  private double nextTickMs() {
    return startMs + ticks * intervalMs;
  }

  private void emit(double x, double y, double pressure) {
    sink.add(x, y, nextTickMs(), pressure);
    ticks++;
  }

  private static double between(double from, double to, double share) {
    return share == 1 ? to : from + share * (to - from);
  }
}
