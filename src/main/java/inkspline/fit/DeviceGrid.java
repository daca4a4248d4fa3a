package inkspline.fit;

import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Finds the lattice to which a device rounded its positions, such as a mouse's pixels. */
final class DeviceGrid {
  private static final int STEPS_EXAMINED = 20_000;

  /** A few typed points also lie on a lattice; a device takes many single steps along each axis. */
  private static final int LEAST_SINGLE_STEPS = 8;

  /** How far from a whole number of grid steps rounding in a text file may leave a step. */
  private static final double SLACK = 0.05;

  /** Longer steps, in grid steps, have gathered too much of that rounding to tell anything. */
  private static final double LONGEST_STEP = 4.5;

  private static final double WHOLE_FRACTION = 0.95;

  private DeviceGrid() {}

  /** The step of the lattice on which the strokes' samples lie, or 0 if there is none. */
  static double of(List<Stroke> strokes) {
    double[] alongX = steps(strokes, true);
    double[] alongY = steps(strokes, false);
    if (alongX.length < LEAST_SINGLE_STEPS || alongY.length < LEAST_SINGLE_STEPS) {
      return 0;
    }
    double grid = Math.max(alongX[LEAST_SINGLE_STEPS - 1], alongY[LEAST_SINGLE_STEPS - 1]);
    return fits(alongX, grid) && fits(alongY, grid) ? grid : 0;
  }

  /** Whether nearly all short steps are whole multiples of the grid. */
  private static boolean fits(double[] steps, double grid) {
    int whole = 0;
    int count = 0;
    for (; count < steps.length && steps[count] / grid < LONGEST_STEP; count++) {
      double multiple = steps[count] / grid;
      whole += multiple > 0.5 && Math.abs(multiple - Math.rint(multiple)) < SLACK ? 1 : 0;
    }
    return whole >= WHOLE_FRACTION * count;
  }

  /** The first moves along one axis that are not zero, ascending by size. */
  private static double[] steps(List<Stroke> strokes, boolean alongX) {
    DoubleStream.Builder steps = DoubleStream.builder();
    int count = 0;
    for (int k = 0; k < strokes.size() && count < STEPS_EXAMINED; k++) {
      Samples samples = strokes.get(k).samples();
      for (int i = 1; samples != null && i < samples.size() && count < STEPS_EXAMINED; i++) {
        double step = alongX ? samples.x(i) - samples.x(i - 1) : samples.y(i) - samples.y(i - 1);
        if (step != 0) {
          steps.add(Math.abs(step));
          count++;
        }
      }
    }
    double[] sorted = steps.build().toArray();
    Arrays.sort(sorted);
    return sorted;
  }
}
