package inkspline.ink.edit;

import inkspline.geometry.Distances;
import inkspline.geometry.SplineCurve;
import java.util.stream.DoubleStream;

/**
 * Chooses knots for a part of a curve, such that it keeps its shape.
 *
 * <p>A natural spline is straight at its ends, so a part of one is not itself such a spline. The
 * spans next to a cut are therefore divided anew, ever more finely, until the part is within the
 * accuracy of the old curve at eight points a span. Knots further from the cut stay.
 */
final class CurveCutter {
  private static final int CHECKS_A_SPAN = 8;
  private static final int ROUNDS = 16;

  private CurveCutter() {}

  /** The old positions of the part's knots, for {@link KnotEdits#through}. */
  static double[] knotsOfPart(SplineCurve curve, double from, double to, double accuracy) {
    double[] positions = divide(curve, from, to, 0);
    for (int round = 1; round < ROUNDS && strays(curve, positions, accuracy); round++) {
      positions = divide(curve, from, to, round);
    }
    return positions;
  }

  /** Old positions for the new knots; each round redoes more spans, with more knots. */
  private static double[] divide(SplineCurve curve, double from, double to, int round) {
    DoubleStream.Builder positions = DoubleStream.builder().add(from);
    double start = from;
    for (int knot = (int) from + 1; knot < to; knot++) {
      if (curve.isCorner(knot)) {
        divideSmooth(start, knot, start == from && from > 0, false, round, positions);
        start = knot;
      }
    }
    if (to > start) {
      divideSmooth(start, to, start == from && from > 0, to < curve.end(), round, positions);
    }
    return positions.build().toArray();
  }

  private static void divideSmooth(
      double from, double to, boolean cutFrom, boolean cutTo, int round, DoubleStream.Builder out) {
    double reach = 0.5 + round;
    double keptFrom = cutFrom ? Math.ceil(from + reach) : from;
    double keptTo = cutTo ? Math.floor(to - reach) : to;
    if (keptFrom > keptTo) {
      int count = (int) Math.max(1, Math.round((to - from) * (1 + round / 3.0)));
      for (int i = 1; i <= count; i++) {
        out.add(i == count ? to : from + (to - from) * i / count);
      }
      return;
    }
    if (cutFrom) {
      double[] shares = graded(keptFrom - from, round);
      for (int i = shares.length - 2; i >= 0; i--) {
        out.add(keptFrom - shares[i]);
      }
      out.add(keptFrom);
    }
    for (int knot = (int) keptFrom + 1; knot <= keptTo; knot++) {
      out.add(knot);
    }
    if (cutTo) {
      double[] shares = graded(to - keptTo, round);
      for (int i = 0; i < shares.length - 1; i++) {
        out.add(keptTo + shares[i]);
      }
      out.add(to);
    }
  }

  /** Distances from the last kept knot: steps begin at 1, as they were, and shrink to the cut. */
  private static double[] graded(double length, int round) {
    int count = (int) Math.max(1, Math.round(length * (1 + round / 8.0))) + Math.min(round, 1);
    double[] distances = new double[count];
    double excess = count / length - 1;
    for (int i = 1; i <= count; i++) {
      double share = (double) i / count;
      // Slope count / length at the kept knot, levelling off to a fifth of the mean at the cut.
      double power = Math.max(1, 1 + excess / 0.8);
      distances[i - 1] = length * (0.2 * share + 0.8 * (1 - Math.pow(1 - share, power)));
    }
    return distances;
  }

  private static boolean strays(SplineCurve old, double[] positions, double accuracy) {
    SplineCurve part = KnotEdits.curveThrough(old, positions);
    for (int span = 0; span < part.end(); span++) {
      for (int check = 1; check < CHECKS_A_SPAN; check++) {
        double share = (double) check / CHECKS_A_SPAN;
        double x = part.x(span + share);
        double y = part.y(span + share);
        if (!isNear(old, positions[span], positions[span + 1], share, x, y, accuracy)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether (x, y) is near the old curve between two positions; tried first at the same share. */
  private static boolean isNear(
      SplineCurve old, double from, double to, double share, double x, double y, double accuracy) {
    double same = from + share * (to - from);
    if (Distances.length(old.x(same) - x, old.y(same) - y) <= accuracy) {
      return true;
    }
    int chords = 4 * CHECKS_A_SPAN;
    for (int i = 0; i < chords; i++) {
      double a = from + (to - from) * i / chords;
      double b = from + (to - from) * (i + 1) / chords;
      double squared = Distances.squaredToSegment(x, y, old.x(a), old.y(a), old.x(b), old.y(b));
      if (squared <= accuracy * accuracy) {
        return true;
      }
    }
    return false;
  }
}
