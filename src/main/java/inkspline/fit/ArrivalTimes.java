package inkspline.fit;

import inkspline.ink.Samples;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Corrects the time stamps of reports that came in a burst with nearly one stamp, since resampling
 * by time would skip all the ink between the first and the last of them. A stamp can be late but
 * never early, so stamps only move back. The results never decrease.
 */
final class ArrivalTimes {
  /** Reports in each run over which the period is averaged. */
  private static final int RUN_LENGTH = 16;

  /** Longer silences are pauses, and say nothing of the device's rate. */
  private static final double LONGEST_PERIOD_MS = 50;

  /** JavaFX delivers no faster, so a stroke that seems to was delayed as a whole. */
  private static final double SHORTEST_TOOLKIT_PERIOD_MS = 0.5;

  /** The same for the system's own events: the fastest mice report at 8 kHz. */
  private static final double SHORTEST_SYSTEM_PERIOD_MS = 0.1;

  /** 200 Hz, a common rate of tablets; assumed where the stamps give none. */
  private static final double USUAL_PERIOD_MS = 5;

  /** The smallest gap, in periods. A tablet reports steadily; a mouse, oftener as it speeds up. */
  private static final double MIN_TABLET_GAP = 0.85;

  private static final double MIN_MOUSE_GAP = 0.25;

  /** Low enough to leave the jitter of a tablet's system stamps alone. */
  private static final double MIN_STAMPED_TABLET_GAP = 0.5;

  /** The X server counts whole milliseconds; the rest allows for rounding. */
  private static final double TICK_MS = 1.001;

  private ArrivalTimes() {}

  /** For stamps taken on arrival: spreads each burst back over the silence before it. */
  static double[] evened(Samples reports) {
    double[] stamps = stampsOf(reports);
    double period = periodOf(stamps, SHORTEST_TOOLKIT_PERIOD_MS);
    double[] times = spread(stamps, period, i -> stamps[i + 1] - stamps[i] < period / 2);
    return keptApart(times, period * (reports.hasPressure() ? MIN_TABLET_GAP : MIN_MOUSE_GAP));
  }

  /**
   * For the system's own stamps, which are kept but for changes that share one, or that come faster
   * than a tablet reports: the system's clock is coarse, or the system itself stalled.
   */
  static double[] untied(Samples reports) {
    double[] stamps = stampsOf(reports);
    double period = periodOf(stamps, SHORTEST_SYSTEM_PERIOD_MS);
    IntPredicate tied =
        i ->
            i >= 0
                && i + 1 < stamps.length
                && stamps[i + 1] == stamps[i]
                && !reports.get(i + 1).equals(reports.get(i));
    // The clock may tick in the middle of a slower device's burst.
    IntPredicate ticksInBurst =
        i ->
            period >= 2 * TICK_MS
                && stamps[i + 1] - stamps[i] <= TICK_MS
                && (tied.test(i - 1) || tied.test(i + 1));
    // A coarse clock gives a rough period, and a burst should still fill its tick.
    double[] times = spread(stamps, 2 * period, tied.or(ticksInBurst));
    return reports.hasPressure() ? keptApart(times, period * MIN_STAMPED_TABLET_GAP) : times;
  }

  private static double[] keptApart(double[] times, double minGap) {
    for (int i = times.length - 2; i >= 0; i--) {
      times[i] = Math.min(times[i], times[i + 1] - minGap);
    }
    return times;
  }

  private static double[] stampsOf(Samples reports) {
    double[] stamps = new double[reports.size()];
    Arrays.setAll(stamps, reports::timeMs);
    return stamps;
  }

  /** {@code joinsNext} tells whether a report is in one burst with the next. */
  private static double[] spread(double[] stamps, double maxSpacing, IntPredicate joinsNext) {
    double[] times = stamps.clone();
    int first = 0;
    for (int last = 0; last < times.length; last++) {
      if (last + 1 == times.length || !joinsNext.test(last)) {
        double silence = first == 0 ? Double.POSITIVE_INFINITY : times[last] - times[first - 1];
        double spacing = Math.min(maxSpacing, silence / (last - first + 1));
        for (int i = first; i < last; i++) {
          times[i] = times[last] - (last - i) * spacing;
        }
        first = last + 1;
      }
    }
    return times;
  }

  /** The median, over runs of reports, of their mean gap: robust to bursts and pauses. */
  private static double periodOf(double[] times, double shortestMs) {
    int gaps = times.length - 1;
    double[] means = new double[Math.max(1, gaps / RUN_LENGTH)];
    for (int i = 0; i < gaps; i++) {
      double gap = Math.min(times[i + 1] - times[i], LONGEST_PERIOD_MS);
      means[(int) ((long) i * means.length / gaps)] += gap * means.length / gaps;
    }
    Arrays.sort(means);
    double median = means[(means.length - 1) / 2];
    return median < shortestMs ? USUAL_PERIOD_MS : median;
  }
}
