package inkspline.brush;

import inkspline.geometry.Distances;
import inkspline.geometry.numeric.Easing;
import inkspline.ink.Style;
import java.util.Arrays;

/**
 * Thins the ink where the writing is small for the brush, as a hand does by using only the tip.
 *
 * <p>Small writing is told by how much the stroke turns within a few widths, and by a stroke that
 * is itself only a few widths long. A tap, a long straight line, a wide curve and a single corner
 * keep their width exactly. A run of small loops and arches loses up to the style's thinning, so
 * that its counters stay open. The constants were tuned by eye on cursive words.
 */
final class TurnThinning {
  private static final int CELLS_PER_WIDTH = 3;

  /** Directions are those of chords this many cells long, which hides tremor and pixel steps. */
  private static final int CHORD = 2;

  /** Turns count within this many cells either way. */
  private static final int RADIUS = 5 * CELLS_PER_WIDTH;

  /** In radians: the bend between two chords that is only wobble, and the turn that costs none. */
  private static final double WOBBLE = 0.1;

  private static final double FREE_TURN = 1.5;

  /** The further turn, in radians per width, at which ink that thins fully keeps 1/√2. */
  private static final double TIGHT_TURN = 0.3;

  /** A stroke of fewer widths than the first is short; below the second it is only a tap. */
  private static final double SHORT = 4.5;

  private static final double TAP = 0.2;

  /** What ink that thins fully loses in the shortest stroke. */
  private static final double SHORT_LOSS = 0.5;

  /**
   * Between these thinnings the effect fades out. A brush that gives the hand nearly its whole
   * range is made wide on purpose, and the hand makes its small strokes.
   */
  private static final double ORDINARY_THINNING = 0.88;

  private static final double FULL_THINNING = 0.96;

  private final Style style;
  private final double step;
  private final CellValues xs;
  private final CellValues ys;
  private double[] turns = new double[16];
  private double[] factors = new double[16];

  /** The cells before this one have their last turn; those a radius before, their last factor. */
  private int firstOpen;

  private double length;

  /** The cells are no shorter than {@code leastStep}, which bounds the work. */
  TurnThinning(Style style, double leastStep) {
    this.style = style;
    step = Math.max(style.width() / CELLS_PER_WIDTH, leastStep);
    xs = new CellValues(step);
    ys = new CellValues(step);
  }

  /** Markers and nibs have one size, and a hairy brush's streaks need its width. */
  static boolean appliesTo(Style style) {
    return mostLoss(style) > 0
        && switch (style.tip()) {
          case PEN, BRUSH, KAI -> true;
          case MARKER, HAIRY, NIB -> false;
        };
  }

  void add(double distance, double x, double y) {
    xs.add(distance, x);
    ys.add(distance, y);
    length = distance;
  }

  /** The length at the stroke's end whose factors may still change. */
  double unsettledLength() {
    return (RADIUS + CHORD + 2) * step;
  }

  /** Readies {@link #factorAt} for what has been added. */
  void prepare() {
    int last = xs.count() - 1;
    if (last >= turns.length) {
      turns = Arrays.copyOf(turns, 2 * last);
      factors = Arrays.copyOf(factors, 2 * last);
    }
    for (int cell = Math.max(CHORD, firstOpen); cell + CHORD <= last; cell++) {
      double bend = Distances.length(secondDifference(xs, cell), secondDifference(ys, cell));
      turns[cell] = Math.max(0, bend / (CHORD * step) - WOBBLE) / CHORD;
    }
    double inWidths = length / style.width();
    double longEnough = Easing.between(0, SHORT, inWidths);
    double mostKept = 1 - SHORT_LOSS * Easing.between(0, TAP, inWidths) * (1 - longEnough);
    for (int cell = Math.max(0, firstOpen - RADIUS); cell <= last; cell++) {
      double turn = TentFilter.sum(turns, last, cell, RADIUS) - FREE_TURN * longEnough;
      double widths = TentFilter.totalWeight(last, cell, RADIUS) * step / style.width();
      double kept = mostKept / Distances.length(1, Math.max(0, turn) / widths / TIGHT_TURN);
      factors[cell] = 1 - mostLoss(style) * (1 - kept);
    }
    firstOpen = Math.max(0, last - CHORD + 1);
  }

  /** What multiplies the width at a distance: 1 at most. */
  double factorAt(double distance) {
    int last = xs.count() - 1;
    double place = Math.max(0, Math.min(last, distance / step));
    int cell = (int) place;
    return factors[cell] + (place - cell) * (factors[Math.min(last, cell + 1)] - factors[cell]);
  }

  private static double mostLoss(Style style) {
    return style.thinning()
        * (1 - Easing.between(ORDINARY_THINNING, FULL_THINNING, style.thinning()));
  }

  private static double secondDifference(CellValues values, int cell) {
    return values.get(cell - CHORD) - 2 * values.get(cell) + values.get(cell + CHORD);
  }
}
