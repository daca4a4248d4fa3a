package inkspline.edit;

import inkspline.fit.PixelStepSmoother;
import inkspline.fit.Resampler;
import inkspline.fit.SteadyHand;
import inkspline.geometry.Grid;
import inkspline.ink.Channel;
import inkspline.ink.Limits;
import inkspline.ink.Sample;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Turns a pointer's reports, from down to up, into a recorded stroke. It needs no toolkit.
 *
 * <p>The first report settles which channels the stroke has; a later one that lacks a channel
 * repeats the value before. Reports are in page units, with times on any clock that never runs
 * backwards.
 */
public final class StrokeCapture {
  /** Finer than any device, and keeps a file's numbers short. */
  private static final double KEPT_PX = 0.01;

  /** The same for every channel but time. */
  private static final Grid KEPT_VALUES = new Grid(1, -4);

  /** A stroke that goes on for longer than this many samples should be continued as another. */
  private static final int MAX_SAMPLES = Limits.STROKE_SAMPLES / 4;

  /** A pen left lying on the tablet: its rest is cut short to this. */
  private static final double LONGEST_REST_MS = 60_000;

  /**
   * How a stroke is recorded.
   *
   * @param intervalMs between samples
   * @param steadiness the strength of the {@link SteadyHand}, from 0 to 1
   * @param pixel the side of one of the screen's pixels, in page units
   * @param systemTimes whether the system stamped the reports as they happened
   */
  public record Settings(
      Style style, double intervalMs, double steadiness, double pixel, boolean systemTimes) {
    /** Settings for reports that were stamped on arrival. */
    public Settings(Style style, double intervalMs, double steadiness, double pixel) {
      this(style, intervalMs, steadiness, pixel, false);
    }
  }

  private final Settings settings;
  private final List<Channel> channels;
  private final Samples.Builder reports;
  private final Resampler live;
  private final double startMs;
  private Sample last;

  /** The time that was cut from rests so far. */
  private double cutMs;

  /** Begins at the pen's down. {@code preview} hears samples as they come, to draw wet ink. */
  public StrokeCapture(Sample down, Settings settings, Consumer<Sample> preview) {
    this.settings = settings;
    channels = down.channels();
    reports = new Samples.Builder(channels);
    live = new Resampler(settings.intervalMs(), preview);
    startMs = down.value(Channel.TIME);
    last = down;
    add(down);
  }

  public void add(Sample report) {

    Sample next = last.movedTo(report.x(), report.y());
    for (Channel channel : channels) {
      next = report.has(channel) ? next.with(channel, report.value(channel)) : next;
    }
    double timeMs = report.value(Channel.TIME) - cutMs;
    double excessMs = Math.max(0, timeMs - last.value(Channel.TIME) - LONGEST_REST_MS);
    cutMs += excessMs;
    last = next.with(Channel.TIME, timeMs - excessMs);
    reports.add(last);
    live.add(last);
  }

  /** Whether the stroke is so long that it should be finished, and another begun. */
  public boolean isFull() {
    double durationMs = last.value(Channel.TIME) - startMs;
    return reports.size() > MAX_SAMPLES || durationMs / settings.intervalMs() > MAX_SAMPLES;
  }

  /** The stroke so far, not yet fitted, with its times still on the device's clock. */
  public Stroke finish() {
    Samples samples = reports.build();
    if (!samples.hasPressure()) {
      samples = PixelStepSmoother.smoothed(samples, settings.pixel());
    }
    samples = rounded(Resampler.resample(samples, settings.intervalMs(), settings.systemTimes()));
    return Stroke.recorded(SteadyHand.steadied(samples, settings.steadiness()), settings.style());
  }

  /** The straight line from the first report to the last, at the greatest pressure throughout. */
  public Stroke finishStraight() {
    Samples samples =
        rounded(Resampler.resample(reports.build(), settings.intervalMs(), settings.systemTimes()));
    Samples.Builder ends = new Samples.Builder(channels);
    ends.add(samples.get(0));
    ends.add(samples.get(samples.size() - 1));
    double peak =
        samples.hasPressure()
            ? Arrays.stream(samples.continuous(Channel.PRESSURE)).max().orElseThrow()
            : 0;
    return Stroke.recorded(ends.build().map(Channel.PRESSURE, pressure -> peak), settings.style());
  }

  private Samples rounded(Samples exact) {
    Grid places = new Grid(1, Grid.atMost(KEPT_PX * settings.pixel()).exponent());
    double firstMs = Math.rint(exact.timeMs(0));
    Samples.Builder samples = new Samples.Builder(channels);
    for (int i = 0; i < exact.size(); i++) {
      Sample sample = exact.get(i);
      double timeMs = firstMs + i * settings.intervalMs();
      samples.add(
          places.round(sample.x()),
          places.round(sample.y()),
          channel -> channel == Channel.TIME ? timeMs : KEPT_VALUES.round(sample.value(channel)));
    }
    return samples.build();
  }
}
