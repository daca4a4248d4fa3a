package inkspline.fit;

import inkspline.geometry.Smoothing;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import java.util.stream.IntStream;

/**
 * Takes the shake out of a stroke with the control-theoretic smoothing spline.
 *
 * <p>It smooths over time, so a turn at which the pen slowed stays sharp. The ends, times and
 * pressures stay as they were. Samples without times are taken to be 5 ms apart.
 */
public final class SteadyHand {
  /** The period that full strength halves. A tremor's is 80 to 250 ms. */
  private static final double LONGEST_PERIOD_MS = 450;

  private static final double ASSUMED_INTERVAL_MS = 5;

  private SteadyHand() {}

  /** The samples steadied with a strength from 0, which changes nothing, to 1. */
  public static Samples steadied(Samples samples, double strength) {
    if (!(strength >= 0 && strength <= 1)) {
      throw new IllegalArgumentException("the steady hand's strength must be 0 to 1");
    } else if (strength == 0) {
      return samples;
    }
    int size = samples.size();
    double[] times =
        samples.hasTime() ? indices(size).mapToDouble(samples::timeMs).toArray() : null;
    double[] sites =
        times != null && times[size - 1] > times[0]
            ? times
            : indices(size).mapToDouble(i -> i * ASSUMED_INTERVAL_MS).toArray();
    double periodMs = strength * LONGEST_PERIOD_MS;
    return samples.withPositions(
        Smoothing.of(sites, indices(size).mapToDouble(samples::x).toArray(), periodMs),
        Smoothing.of(sites, indices(size).mapToDouble(samples::y).toArray(), periodMs));
  }

  /** The stroke with steadied samples, ready to be fitted; itself if it is drawn or has none. */
  public static Stroke steadied(Stroke stroke, double strength) {
    Samples samples = stroke.samples();
    return samples == null || stroke.isDrawn() || strength == 0
        ? stroke
        : Stroke.recorded(steadied(samples, strength), stroke.style());
  }

  private static IntStream indices(int size) {
    return IntStream.range(0, size);
  }
}
