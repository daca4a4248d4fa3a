package inkspline.brush;

import inkspline.ink.Style;
import java.util.Arrays;

/**
 * The weight on the tip of a pen that reports no pressure: the slower, the heavier.
 *
 * <p>A mouse starts from rest, hesitates, and slows to aim before its release. None of that is
 * meant as pressure, and following it leaves clubs and knuckles. So the weight is that of the
 * fastest place just ahead, may rise only slowly along the stroke, and is smoothed over three
 * widths. The constants were tuned by eye.
 */
final class SpeedWeights {
  /** Speed is averaged this far either way: well above the timing error that a fit may make. */
  private static final double WINDOW_MS = 70;

  private static final double LIGHTEST = 0.15;
  private static final double AT_REST = 0.95;

  /** In widths per millisecond: the speed at which a tip has lost half the weight that it can. */
  private static final double SOFT_TIP_SPEED = 0.025;

  private static final double HARD_TIP_SPEED = 0.15;

  /** The fastest speed nearby is a few times the typical one, and counts for so much less. */
  private static final double PEAK_OVER_TYPICAL = 3;

  /** In the width model's cells: the weight is worked out once in so many. */
  private static final int STRIDE = WidthModel.CELLS_PER_WIDTH / 2;

  /** In strides. */
  private static final int LOOK_AHEAD = 4;

  private static final int SMOOTHING_RADIUS = 4;
  private static final double MOST_RISE = 0.008;

  private final Style style;
  private final PeakCells times;
  private final double step;
  private final double halfWeightSpeed;
  private double[] limited = new double[16];
  private double[] smoothed = new double[16];
  private int last;

  /** The strides before this one have their last limited weight. */
  private int firstOpen;

  /** Reads the times, in cells of the given step, as they grow. */
  SpeedWeights(Style style, PeakCells times, double step) {
    this.style = style;
    this.times = times;
    this.step = step;
    boolean soft =
        switch (style.tip()) {
          case BRUSH, HAIRY, KAI -> true;
          case PEN, MARKER, NIB -> false;
        };
    halfWeightSpeed = style.width() * (soft ? SOFT_TIP_SPEED : HARD_TIP_SPEED);
  }

  /** The length from the start whose weights no later sample changes. */
  double settledLength() {
    return timedLength() - (LOOK_AHEAD + SMOOTHING_RADIUS + 2) * STRIDE * step;
  }

  /** Readies {@link #weight} for the cells up to one. */
  void prepare(int lastCell) {
    last = lastCell / STRIDE;
    if (last >= limited.length) {
      limited = Arrays.copyOf(limited, 2 * last);
      smoothed = Arrays.copyOf(smoothed, 2 * last);
    }
    double[] speeds = new double[last + 1 - firstOpen];
    Arrays.setAll(speeds, i -> speed((firstOpen + i) * STRIDE));
    for (int i = firstOpen; i <= last; i++) {
      double fastest = 0;
      for (int ahead = i; ahead <= Math.min(last, i + LOOK_AHEAD); ahead++) {
        fastest = Math.max(fastest, speeds[ahead - firstOpen]);
      }
      // Squared, so that an ordinary pace keeps the brush full and only a dash thins it.
      double relative = fastest / PEAK_OVER_TYPICAL / halfWeightSpeed;
      double weight = WidthModel.curved(weightAtSpeed(relative * relative), style);
      limited[i] = i == 0 ? weight : Math.min(weight, limited[i - 1] + MOST_RISE);
    }
    for (int i = Math.max(0, firstOpen - SMOOTHING_RADIUS); i <= last; i++) {
      smoothed[i] =
          TentFilter.sum(limited, last, i, SMOOTHING_RADIUS)
              / TentFilter.totalWeight(last, i, SMOOTHING_RADIUS);
    }
    firstOpen = Math.max(firstOpen, (int) (timedLength() / step) / STRIDE - LOOK_AHEAD - 1);
  }

  /** The steady weight that the width follows, through the style's pressure curve. */
  double weight(int cell) {
    int stride = cell / STRIDE;
    double rise = smoothed[Math.min(last, stride + 1)] - smoothed[stride];
    return smoothed[stride] + rise * (cell % STRIDE) / STRIDE;
  }

  /** The weight for the speed in one cell alone: from near 1 at rest to near 0. */
  double slowness(int cell) {
    return weightAtSpeed(speed(cell) / halfWeightSpeed);
  }

  private static double weightAtSpeed(double relative) {
    return LIGHTEST + (AT_REST - LIGHTEST) / (1 + relative);
  }

  private double speed(int cell) {
    double entered = cell == 0 ? times.first() : times.peak(cell - 1);
    double middle = (entered + times.peak(cell)) / 2;
    double from = Math.max(times.first(), middle - WINDOW_MS);
    double to = Math.min(times.last(), middle + WINDOW_MS);
    return to > from ? (times.distanceOf(to) - times.distanceOf(from)) / (to - from) : 0;
  }

  /** The length whose speeds are known in full. */
  private double timedLength() {
    return times.distanceOf(times.last() - WINDOW_MS);
  }
}
