package inkspline.fit;

import inkspline.ink.Document;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.WritingSize;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Chooses a tolerance for ink in unknown units: a hundredth of the writing's size, or the device's
 * grid if that is coarser, since a finer fit would trace the staircase and not the hand.
 */
final class DefaultTolerance {
  private static final double SHARE_OF_SIZE = 0.01;
  private static final int STEPS_EXAMINED = 20_000;

  /** A few typed points also lie on a lattice; a device takes many single steps along each axis. */
  private static final int LEAST_SINGLE_STEPS = 8;

  private static final double COARSEST_GRID_SHARE = 0.1;

  /** How far from a whole number of grid steps rounding in a text file may leave a step. */
  private static final double SLACK = 0.05;

  private DefaultTolerance() {}

  static double of(Document document) {
    double bySize = WritingSize.fraction(document, SHARE_OF_SIZE);
    double grid = deviceGrid(document);
    if (grid <= bySize || grid * SHARE_OF_SIZE > bySize * COARSEST_GRID_SHARE) {
      return bySize;
    }
    BigDecimal cleaned = BigDecimal.valueOf(grid).round(new MathContext(6));
    return cleaned.round(new MathContext(2, RoundingMode.UP)).doubleValue();
  }

  /** The step of the lattice on which the samples lie, or 0 if there is none. */
  private static double deviceGrid(Document document) {
    double[] alongX = steps(document, true);
    double[] alongY = steps(document, false);
    if (alongX.length < LEAST_SINGLE_STEPS || alongY.length < LEAST_SINGLE_STEPS) {
      return 0;
    }
    double grid = Math.max(alongX[LEAST_SINGLE_STEPS - 1], alongY[LEAST_SINGLE_STEPS - 1]);
    return fits(alongX, grid) && fits(alongY, grid) ? grid : 0;
  }

  /** Whether nearly all short steps are whole multiples of the grid. */
  private static boolean fits(double[] steps, double grid) {
    double[] multiples = Arrays.stream(steps).map(s -> s / grid).filter(m -> m < 4.5).toArray();
    long whole =
        Arrays.stream(multiples).filter(m -> m > 0.5 && Math.abs(m - Math.rint(m)) < SLACK).count();
    return whole >= 0.95 * multiples.length;
  }

  /** The first moves along one axis that are not zero, ascending by size. */
  private static double[] steps(Document document, boolean alongX) {
    return document
        .strokes()
        .map(Stroke::samples)
        .filter(Objects::nonNull)
        .flatMapToDouble(samples -> steps(samples, alongX ? samples::x : samples::y))
        .limit(STEPS_EXAMINED)
        .sorted()
        .toArray();
  }

  private static DoubleStream steps(Samples samples, IntToDoubleFunction coordinate) {
    return IntStream.range(1, samples.size())
        .mapToDouble(i -> Math.abs(coordinate.applyAsDouble(i) - coordinate.applyAsDouble(i - 1)))
        .filter(step -> step > 0);
  }
}
