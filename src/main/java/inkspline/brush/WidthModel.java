package inkspline.brush;

import inkspline.geometry.Distances;
import inkspline.geometry.numeric.Easing;
import inkspline.ink.Style;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The one rule for how wide the ink is at each distance along a stroke, finished or still growing.
 *
 * <p>The weight on the tip, 0 to 1, is the pressure or, without any, comes from the speed. It is
 * smoothed over about a third of the style's width, small writing is thinned, and an end that
 * leaves the paper lightly runs out to a point. Every length is measured in the style's width, so
 * scaling a stroke keeps its look. The constants were tuned by eye.
 */
final class WidthModel {
  /** What the weight follows. */
  enum Source {
    /** The values that are added, which are pressures. */
    PRESSURE,
    /** {@link SpeedWeights#weight}; the values are times in milliseconds. */
    SPEED,
    /** {@link SpeedWeights#slowness}, which shows every rest; the values are times. */
    SLOWNESS
  }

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

  /** A dot has no ends to taper; they appear as it grows between these lengths, in widths. */
  private static final double DOT_LENGTH = 0.3;

  private static final double STROKE_LENGTH = 1.6;

  /** An end tapers fully below the first pressure, and not at all above the second. */
  private static final double LIFTED_PRESSURE = 0.15;

  private static final double HELD_PRESSURE = 0.5;

  /** The same for the slowness of a pen without pressure. */
  private static final double MOVING_SLOWNESS = 0.58;

  private static final double RESTING_SLOWNESS = 0.88;

  /** Without pressure: the depth of the entry's taper, and of the exit's of a pen at rest. */
  private static final double SPEED_ENTRY_DEPTH = 0.7;

  private static final double RESTING_EXIT_DEPTH = 0.3;

  /** The fraction of an end's width that the deepest taper takes off. */
  private static final double DEEPEST_TAPER = 0.92;

  private final Style style;
  private final double step;
  private final Source source;
  private final PeakCells cells;
  private final SpeedWeights speeds;
  private final @Nullable TurnThinning thinning;
  private double length;

  /** Final before {@link #firstOpenCell}. */
  private double[] curvedPressures = new double[16];

  private int firstOpenCell;

  /** The weights of the cells from {@link #firstCell} on, as of the last {@link #prepare}. */
  private double[] weights = new double[0];

  private int firstCell;
  private double entryDepth;
  private double exitDepth;
  private double entryWidth;
  private double exitWidth;

  WidthModel(Style style, double step, Source source) {
    this.style = style;
    this.step = step;
    this.source = source;
    cells = new PeakCells(step);
    speeds = new SpeedWeights(style, cells, step);
    thinning = TurnThinning.appliesTo(style) ? new TurnThinning(style, step) : null;
  }

  /** Adds a value of the {@link Source}, at a distance that is not behind the last one. */
  void add(double distance, double value) {
    cells.add(distance, value);
    length = distance;
  }

  /** Adds a vertex of the centre line; the first is at distance 0. */
  void addVertex(double distance, double x, double y) {
    if (thinning != null) {
      thinning.add(distance, x, y);
    }
  }

  /** Takes back the pressures so far, if the first was a jump above this one. */
  void dropStartSpike(double pressure) {
    if (EndSpikes.isJump(cells.first(), pressure)) {
      cells.fill(pressure);
      firstOpenCell = 0;
    }
  }

  double step() {
    return step;
  }

  /** How much of the stroke keeps its width whatever is added. */
  double settledLength() {
    if (length < entryLength() + exitLength()) {
      return 0;
    }
    double known = source == Source.PRESSURE ? length : speeds.settledLength();
    double open = Math.max(exitLength(), thinning == null ? 0 : thinning.unsettledLength());
    // The cubic between cells reads two more each way.
    return Math.max(0, Math.min(known - (SUPPORT + 4) * step, length - open));
  }

  /** Readies {@link #widthAt} and {@link #weightAt} from a distance to the end. */
  void prepare(double from) {
    int lastCell = (int) Math.round(length / step);
    if (source == Source.SPEED) {
      speeds.prepare(lastCell);
    } else if (source == Source.PRESSURE) {
      curvePressures(lastCell);
    }
    if (thinning != null) {
      thinning.prepare();
    }
    smoothWeights(from, lastCell);
    double grown = Easing.between(DOT_LENGTH, STROKE_LENGTH, length / style.width());
    double depth = Math.min(1, 2 * style.taper()) * grown;
    if (source == Source.PRESSURE) {
      entryDepth = depth * (1 - Easing.between(LIFTED_PRESSURE, HELD_PRESSURE, rawWeight(0)));
      exitDepth = depth * (1 - Easing.between(LIFTED_PRESSURE, HELD_PRESSURE, weightAt(length)));
    } else {
      double resting = Easing.between(MOVING_SLOWNESS, RESTING_SLOWNESS, speeds.slowness(lastCell));
      entryDepth = depth * SPEED_ENTRY_DEPTH;
      exitDepth = depth * (1 - resting * (1 - RESTING_EXIT_DEPTH));
    }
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
    width -= Math.min(width, exitWidth) * taper(toEnd, exitLength() * squeeze, exitDepth);
    return thinning == null ? width : width * thinning.factorAt(distance);
  }

  private void smoothWeights(double from, int lastCell) {
    firstCell = (int) (from / step) - 1;
    weights = new double[lastCell + 3 - firstCell];
    if (source == Source.SPEED) {
      Arrays.setAll(weights, i -> rawWeight(Math.max(0, Math.min(lastCell, firstCell + i))));
      return;
    }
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
    return switch (source) {
      case PRESSURE -> curvedPressures[cell];
      case SPEED -> speeds.weight(cell);
      case SLOWNESS -> curved(speeds.slowness(cell), style);
    };
  }

  /** The power is the dearest part of a pen event, so each cell's is kept. */
  private void curvePressures(int lastCell) {
    if (lastCell >= curvedPressures.length) {
      curvedPressures = Arrays.copyOf(curvedPressures, 2 * lastCell);
    }
    for (int cell = firstOpenCell; cell <= lastCell; cell++) {
      curvedPressures[cell] = curved(cells.peak(cell), style);
    }
    firstOpenCell = Math.max(0, lastCell - 1);
  }

  /** A weight through a style's pressure curve. */
  static double curved(double weight, Style style) {
    return style.pressureGamma() == 1 ? weight : StrictMath.pow(weight, style.pressureGamma());
  }

  /** From 0.8 widths without taper to 2 with the most. */
  private double entryLength() {
    return style.width() * (0.8 + 1.2 * style.taper());
  }

  /** From 1 width without taper to 5 with the most. */
  private double exitLength() {
    return style.width() * (1 + 4 * style.taper());
  }

  /** The fraction of an end's own width that is taken off; the pressure has done the rest. */
  private static double taper(double fromEnd, double over, double depth) {
    if (depth == 0 || fromEnd >= over) {
      return 0;
    }
    double left = 1 - Math.max(0, fromEnd) / over;
    return DEEPEST_TAPER * depth * left * left;
  }
}
