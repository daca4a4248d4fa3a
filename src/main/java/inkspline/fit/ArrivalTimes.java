package inkspline.fit;

import inkspline.ink.Samples;

/**
 * Mends time stamps that were taken on arrival. After a stall, reports come in a burst with nearly
 * one stamp, and resampling by time would skip all the ink between the first and the last of them.
 */
final class ArrivalTimes {
  /** Longer silences are pauses, and say nothing of the device's rate. */
  private static final double LONGEST_PERIOD_MS = 50;

  /** No device reports faster, so a stroke that seems to was held up as a whole. */
  private static final double SHORTEST_PERIOD_MS = 0.1;

  private static final double USUAL_PERIOD_MS = 5;

  private ArrivalTimes() {}

  /** The times with each burst spread back over the silence before it. They never decrease. */
  static double[] evened(Samples reports) {
    int count = reports.size();
    double[] times = new double[count];
    double moving = 0;
    for (int i = 0; i < count; i++) {
      times[i] = reports.timeMs(i);
      moving += i == 0 ? 0 : Math.min(times[i] - times[i - 1], LONGEST_PERIOD_MS);
    }
    double mean = moving / Math.max(1, count - 1);
    double period = mean < SHORTEST_PERIOD_MS ? USUAL_PERIOD_MS : mean;
    int first = 0;
    for (int last = 0; last < count; last++) {
      if (last + 1 < count && times[last + 1] - times[last] < period / 2) {
        continue;
      }
      double room = first == 0 ? Double.POSITIVE_INFINITY : times[last] - times[first - 1];
      double spacing = Math.min(period, room / (last - first + 1));
      for (int i = first; i < last; i++) {
        times[i] = times[last] - (last - i) * spacing;
      }
      first = last + 1;
    }
    return times;
  }
}
