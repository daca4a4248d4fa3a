package inkspline.fit;

import inkspline.ink.Samples;
import java.util.Arrays;

/**
 * Corrects time stamps that were taken on arrival. After a stall, reports come in a burst with
 * nearly one stamp, and resampling by time would skip all the ink between the first and the last of
 * them. A report can be late but never early, so stamps only move back.
 */
final class ArrivalTimes {
  /** Reports in each run over which the period is averaged. */
  private static final int RUN_LENGTH = 16;

  /** Longer silences are pauses, and say nothing of the device's rate. */
  private static final double LONGEST_PERIOD_MS = 50;

  /** No device reports faster, so a stroke that seems to was delayed as a whole. */
  private static final double SHORTEST_PERIOD_MS = 0.5;

  /** 200 Hz, a common rate of tablets; assumed where the stamps give none. */
  private static final double USUAL_PERIOD_MS = 5;

  /** The smallest gap, in periods. A tablet reports steadily; a mouse, oftener as it speeds up. */
  private static final double MIN_TABLET_GAP = 0.85;

  private static final double MIN_MOUSE_GAP = 0.25;

  private ArrivalTimes() {}

  /** The times with each burst spread back over the silence before it. They never decrease. */
  static double[] evened(Samples reports) {
    double[] times = new double[reports.size()];
    Arrays.setAll(times, reports::timeMs);
    double period = periodOf(times);
    int first = 0;
    for (int last = 0; last < times.length; last++) {
      if (last + 1 == times.length || times[last + 1] - times[last] >= period / 2) {
        double silence = first == 0 ? Double.POSITIVE_INFINITY : times[last] - times[first - 1];
        double spacing = Math.min(period, silence / (last - first + 1));
        for (int i = first; i < last; i++) {
          times[i] = times[last] - (last - i) * spacing;
        }
        first = last + 1;
      }
    }
    double minGap = period * (reports.hasPressure() ? MIN_TABLET_GAP : MIN_MOUSE_GAP);
    for (int i = times.length - 2; i >= 0; i--) {
      times[i] = Math.min(times[i], times[i + 1] - minGap);
    }
    return times;
  }

  /** The median, over runs of reports, of their mean gap: robust to bursts and pauses. */
  private static double periodOf(double[] times) {
    int gaps = times.length - 1;
    double[] means = new double[Math.max(1, gaps / RUN_LENGTH)];
    for (int i = 0; i < gaps; i++) {
      double gap = Math.min(times[i + 1] - times[i], LONGEST_PERIOD_MS);
      means[(int) ((long) i * means.length / gaps)] += gap * means.length / gaps;
    }
    Arrays.sort(means);
    double median = means[(means.length - 1) / 2];
    return median < SHORTEST_PERIOD_MS ? USUAL_PERIOD_MS : median;
  }
}
