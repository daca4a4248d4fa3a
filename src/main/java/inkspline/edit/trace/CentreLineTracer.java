package inkspline.edit.trace;

import inkspline.ink.Progress;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the centre lines, with widths, of ink that is likely to be one stroke, such as the outline
 * that a program made of a pen's path.
 *
 * <p>It is {@link StrokeTracer}, lifting the pen only where it must. Lines are accurate to a
 * fraction of a pixel where the ink is at least four pixels wide. They run, and are ordered, from
 * the top left.
 */
public final class CentreLineTracer {
  /** Going down counts for more than going right: a stroke from the upper right runs down. */
  private static final double DOWN_WEIGHT = 1.5;

  private CentreLineTracer() {}

  /** The lines, in the mask's pixels. */
  public static List<CentreLine> trace(InkMask mask) {
    return StrokeTracer.trace(mask, StrokeTracer.Lifts.FEWEST, Progress.NONE).stream()
        .map(line -> lateness(line.first()) > lateness(line.last()) ? line.reversed() : line)
        .sorted(Comparator.comparingDouble(line -> lateness(line.first())))
        .toList();
  }

  /**
   * The pruned medial axis, as lines between its forks and ends. Lines that meet have an equal disc
   * at their ends, and a round mark is a line of one disc.
   */
  public static List<CentreLine> axis(InkMask mask) {
    return InkShape.allOf(mask, Progress.NONE).stream()
        .flatMap(shape -> shape.axis().stream())
        .toList();
  }

  private static double lateness(Disc disc) {
    return disc.x() + DOWN_WEIGHT * disc.y();
  }
}
