package inkspline.edit.trace;

import java.util.ArrayList;
import java.util.List;

/**
 * Cuts a line wherever one stroke might end and another begin: at sharp turns, and at swellings.
 */
final class Corners {
  /** In the units of an {@link InkShape}. */
  private static final double SPACING = 0.25;

  /** Turns are measured between chords of this many steps, and cuts are at least as far apart. */
  private static final int CHORD = 5;

  /** No cut is nearer than this many steps to an end. */
  private static final int MARGIN = 3;

  private static final double MIN_TURN = Math.toRadians(28);

  /** A radius this much over those on both sides shows two ends that overlap. */
  private static final double MIN_SWELLING = 0.15;

  private Corners() {}

  /** The pieces in order; each starts with the disc on which the last ended. */
  static List<CentreLine> cut(CentreLine line, double unit) {
    List<Disc> discs = line.spaced(SPACING * unit);
    double[] strengths = new double[discs.size()];
    for (int i = MARGIN; i < discs.size() - MARGIN; i++) {
      Disc before = discs.get(Math.max(0, i - CHORD));
      Disc disc = discs.get(i);
      Disc after = discs.get(Math.min(discs.size() - 1, i + CHORD));
      double turn = Direction.between(before, disc).turnTo(Direction.between(disc, after));
      double swelling = disc.radius() / Math.max(before.radius(), after.radius()) - 1;
      strengths[i] = Math.abs(turn) / MIN_TURN + Math.max(0, swelling) / MIN_SWELLING;
    }
    List<CentreLine> pieces = new ArrayList<>();
    int start = 0;
    for (int i = MARGIN; i < discs.size() - MARGIN; i++) {
      if (strengths[i] > 1 && isPeak(strengths, i)) {
        pieces.add(new CentreLine(discs.subList(start, i + 1)));
        start = i;
        i += CHORD;
      }
    }
    pieces.add(new CentreLine(discs.subList(start, discs.size())));
    return pieces;
  }

  private static boolean isPeak(double[] values, int at) {
    for (int i = Math.max(0, at - CHORD); i <= Math.min(values.length - 1, at + CHORD); i++) {
      if (values[i] > values[at]) {
        return false;
      }
    }
    return true;
  }
}
