package inkspline.fit;

import inkspline.geometry.Distances;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Estimates how far a device's positions scatter about the pen's path, from rounding or from
 * jitter.
 *
 * <p>It takes the fourth differences of the samples across the direction of travel. A smooth path
 * has next to none, whatever its speed and curvature. Corners have large ones, and a mouse's level
 * runs none, so a quantile stands for them all.
 */
final class DeviceNoise {
  private static final int SAMPLES_EXAMINED = 4000;

  /** Fewer differences say more about the shapes than about the device. */
  private static final int LEAST_DIFFERENCES = 30;

  /** Strokes of fewer positions are mostly corners. */
  private static final int LEAST_POSITIONS = 16;

  private static final double QUANTILE = 0.75;

  /** That quantile for normal noise of deviation 1: 1.15 times the norm of 1, −4, 6, −4, 1. */
  private static final double UNIT_DIFFERENCE = 1.15 * Math.sqrt(70);

  private DeviceNoise() {}

  /** The standard deviation in page units; 0 where there are too few samples to tell. */
  static double of(List<Stroke> strokes) {
    double[] differences = new double[SAMPLES_EXAMINED];
    int count = 0;
    for (int k = 0; k < strokes.size() && count < differences.length; k++) {
      Samples samples = strokes.get(k).samples();
      int[] moved = samples == null ? new int[0] : SampleInterpolator.moves(samples);
      for (int i = 2;
          samples != null
              && moved.length >= LEAST_POSITIONS
              && i + 2 < moved.length
              && count < differences.length;
          i++) {
        differences[count++] = across(samples, moved, i);
      }
    }
    Arrays.sort(differences, 0, count);
    return count < LEAST_DIFFERENCES ? 0 : differences[(int) (QUANTILE * count)] / UNIT_DIFFERENCE;
  }

  private static double across(Samples samples, int[] moved, int i) {
    double dx = samples.x(moved[i + 2]) - samples.x(moved[i - 2]);
    double dy = samples.y(moved[i + 2]) - samples.y(moved[i - 2]);
    double chord = Distances.length(dx, dy);
    double cross = difference(samples::y, moved, i) * dx - difference(samples::x, moved, i) * dy;
    return chord == 0 ? 0 : Math.abs(cross) / chord;
  }

  private static double difference(IntToDoubleFunction coordinate, int[] moved, int i) {
    return coordinate.applyAsDouble(moved[i - 2])
        + coordinate.applyAsDouble(moved[i + 2])
        - 4 * (coordinate.applyAsDouble(moved[i - 1]) + coordinate.applyAsDouble(moved[i + 1]))
        + 6 * coordinate.applyAsDouble(moved[i]);
  }
}
