package inkspline.brush;

import inkspline.geometry.Distances;
import inkspline.geometry.numeric.Easing;
import inkspline.ink.Style;
import java.util.Arrays;

/**
 * The one rule for how wide the ink is at each distance along a stroke, finished or still growing.
 *
 * <p>The weight on the tip, 0 to 1, is the pressure or, without any, the slowness of the pen. It is
 * smoothed over about a third of the style's width, and an end that leaves the paper lightly runs
 * out to a point. Every length is measured in the style's width, so scaling a stroke keeps its
 * look.
 */
final class WidthModel {
  static final int CELLS_PER_WIDTH = 8;

  /** Half of a binomial kernel of seven taps, from its middle outwards. */
  private static final double[] SMOOTHING = {20 / 64.0, 15 / 64.0, 6 / 64.0, 1 / 64.0};

  private static final int TAPS = SMOOTHING.length - 1;

  /** A fit's rounding and a tablet's noise are about this small, and are levelled further along. */
  private static final double NOISE = 0.03;

  private static final int NOISE_STRIDE = 3;

  /** How many cells either way a weight depends on. */
  private static final int SUPPORT = TAPS * (1 + NOISE_STRIDE);

  /** A peak that smoothing would lower by more than this is a press, not noise. */
  private static final double PRESS = 0.07;

  /** Speed is averaged this far either way: well above the timing error that a fit may make. */
  private static final double SPEED_WINDOW_MS = 70;

  private static final double LIGHTEST_AT_SPEED = 0.15;
  private static final double RESTING_WEIGHT = 0.95;

  private final Style style;
  private final double step;
  private final boolean hasPressure;
  private final PeakCells cells;
  private double length;

  /** The weights of the cells from {@link #firstCell} on, as of the last {@link #prepare}. */
  private double[] weights = new double[0];

  private int firstCell;
  private double entryDepth;
  private double exitDepth;
  private double entryWidth;
  private double exitWidth;

  /** With {@code hasPressure}, the values to be added are pressures; without, times in ms. */
  WidthModel(Style style, double step, boolean hasPressure) {
    this.style = style;
    this.step = step;
    this.hasPressure = hasPressure;
    cells = new PeakCells(step);
  }

  void add(double distance, double value) {
    cells.add(distance, value);
    length = distance;
  }

  double step() {
    return step;
  }

  /** How much of the stroke keeps its width whatever is added. */
  double settledLength() {
    if (length < entryLength() + exitLength()) {
      return 0;
    }
    double known = hasPressure ? length : cells.distanceOf(cells.last() - SPEED_WINDOW_MS);
    double support = (SUPPORT + 4) * step;
    return Math.max(0, Math.min(known - support, length - exitLength()));
  }

  /** Readies {@link #widthAt} and {@link #weightAt} from a distance to the end. */
  void prepare(double from) {
    int lastCell = (int) Math.round(length / step);
    firstCell = (int) (from / step) - 1;
    weights = new double[lastCell + 3 - firstCell];
    double[] raw = new double[weights.length + 2 * SUPPORT];
    Arrays.setAll(raw, i -> rawWeight(Math.max(0, Math.min(lastCell, firstCell - SUPPORT + i))));
    double[] near = raw.clone();
    for (int i = TAPS; i < raw.length - TAPS; i++) {
      near[i] = smoothed(raw, i, 1);
    }
    for (int i = 0; i < weights.length; i++) {
      int at = i + SUPPORT;
      int fromEnd = Math.min(firstCell + i, lastCell - firstCell - i);
      double noise = smoothed(near, at, NOISE_STRIDE) - near[at];
      double levelled = noise / Distances.length(1, noise / NOISE);
      double smooth = near[at] + levelled * Easing.between(0, TAPS * NOISE_STRIDE, fromEnd);
      weights[i] = Math.max(smooth, raw[at] - PRESS);
    }
    // A dot has no ends to taper; they appear as it grows into a stroke.
    double grown = Easing.between(0.3, 1.6, length / style.width());
    double depth = Math.min(1, 2 * style.taper()) * grown;
    entryDepth = depth * (hasPressure ? lightness(rawWeight(0)) : 0.7);
    exitDepth = depth * lightness(weightAt(length));
    entryWidth = untapered(rawWeight(0));
    exitWidth = untapered(weightAt(length));
  }

  double weightAt(double distance) {
    double place = Math.min(distance, length) / step - firstCell;
    int cell = Math.max(1, Math.min(weights.length - 3, (int) place));
    double t = place - cell;
    double from = weights[cell];
    double rise = weights[cell + 1] - from;
    double leaving = (weights[cell + 1] - weights[cell - 1]) / 2;
    double arriving = (weights[cell + 2] - from) / 2;
    return Math.max(0, Math.min(1, from + Easing.hermite(rise, leaving, arriving, t)));
  }

  double widthAt(double distance) {
    double squeeze = Math.min(1, length / (entryLength() + exitLength()));
    double width = untapered(weightAt(distance));
    width -= Math.min(width, entryWidth) * taper(distance, entryLength() * squeeze, entryDepth);
    double toEnd = length - distance;
    return width - Math.min(width, exitWidth) * taper(toEnd, exitLength() * squeeze, exitDepth);
  }

  private static double smoothed(double[] values, int index, int stride) {
    double sum = SMOOTHING[0] * values[index];
    for (int k = 1; k <= TAPS; k++) {
      sum += SMOOTHING[k] * (values[index - k * stride] + values[index + k * stride]);
    }
    return sum;
  }

  private double untapered(double weight) {
    return style.width() * (1 - style.thinning() * (1 - weight));
  }

  private double rawWeight(int cell) {
    double weight = hasPressure ? cells.peak(cell) : slowness(cell);
    return style.pressureGamma() == 1 ? weight : StrictMath.pow(weight, style.pressureGamma());
  }

  private double slowness(int cell) {
    double entered = cell == 0 ? cells.first() : cells.peak(cell - 1);
    double middle = (entered + cells.peak(cell)) / 2;
    double from = Math.max(cells.first(), middle - SPEED_WINDOW_MS);
    double to = Math.min(cells.last(), middle + SPEED_WINDOW_MS);
    double travelled = cells.distanceOf(to) - cells.distanceOf(from);
    double relativeSpeed = to > from ? travelled / (to - from) / halfWeightSpeed() : 0;
    return LIGHTEST_AT_SPEED + (RESTING_WEIGHT - LIGHTEST_AT_SPEED) / (1 + relativeSpeed);
  }

  /** The speed, in page units a millisecond, at which a tip has lost half the weight it can. */
  private double halfWeightSpeed() {
    boolean broad = style.tip() == Style.Tip.BRUSH || style.tip() == Style.Tip.HAIRY;
    return style.width() * (broad ? 0.025 : 0.15);
  }

  private double entryLength() {
    return style.width() * (0.8 + 1.2 * style.taper());
  }

  private double exitLength() {
    return style.width() * (1 + 4 * style.taper());
  }

  /** A pen that is still pressed stops blunt; a mouse has to come almost to rest for that. */
  private double lightness(double weight) {
    return 1
        - (hasPressure ? Easing.between(0.15, 0.5, weight) : Easing.between(0.58, 0.88, weight));
  }

  /** The fraction of an end's own width that is taken off; the pressure has done the rest. */
  private static double taper(double fromEnd, double over, double depth) {
    if (depth == 0 || fromEnd >= over) {
      return 0;
    }
    double left = 1 - Math.max(0, fromEnd) / over;
    return 0.92 * depth * left * left;
  }
}
