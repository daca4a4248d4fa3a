package inkspline.brush.kai;

import inkspline.geometry.Point;
import java.util.Arrays;
import java.util.Optional;

/**
 * Finds which stroke of regular script a centre line is, and where its corners lie.
 *
 * <p>For each kind, dynamic programming divides the line into that kind's limbs at the least cost:
 * how far each part is from a simple arc, plus how unlike its {@link LimbKind} that arc is. A short
 * lead-in or flick may be left out. The cheapest kind wins, unless even that is a poor match.
 */
final class StrokeParser {
  /**
   * A stroke's kind and limbs.
   *
   * @param breaks where each limb starts and the last ends, as fractions of the line's length
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Parse(StrokeKind kind, double[] breaks, double cost) {}

  // Lengths are in character sizes.
  private static final double STEP = 1 / 70.0;
  private static final int MIN_SEGMENTS = 8;
  private static final int MAX_SEGMENTS = 80;
  private static final double MAX_LENGTH = 3.5;

  /** No stroke of regular script has a loop; a narrower one is a slip at a corner. */
  private static final double MAX_LOOP = 0.04;

  /** A small stroke is judged as in a character this many times its size, down to a limit. */
  private static final double SCALE_IN_STROKES = 4;

  private static final double MIN_SCALE = 0.35;

  /** A smaller stroke has no room for a corner. */
  private static final double MIN_COMPOUND = 0.085;

  /** A shorter line is a tap, whose direction means nothing. */
  static final double TAP_LENGTH = 0.03;

  /** A limb of length 1 that strays this far from its arc all along costs 1. */
  private static final double RESIDUAL_SCALE = 0.007;

  /** Leaving out a start, or an end, that strays this far from the rest costs 1. */
  private static final double LEAD_IN_SCALE = 0.056;

  private static final double FLICK_SCALE = 0.028;

  /** So does leaving out this length, even where the pen only went back along its line. */
  private static final double RETRACE_SCALE = 0.17;

  /** The fraction of its cost that uneven curvature has in a kind that is curved. */
  private static final double CURVED_SKEW_COST = 0.1;

  /** No more than this fraction of the line is left out, where that is customary. */
  private static final double MAX_LEFT_OUT = 0.55;

  /** Any other kind must account for this fraction of the line. */
  private static final double MIN_KEPT = 0.6;

  /** Uneven progress along the chord shows doubling back, but a mere curve has some too. */
  private static final double ALONG_WEIGHT = 0.3;

  /** A dot's flick and a steep rise's lead-in are customary, and have this fraction of the cost. */
  private static final double CUSTOMARY_COST = 0.2;

  /** A corner turns this many degrees within the window either way; the scale less costs 1. */
  private static final double CORNER_DEGREES = 60;

  private static final double CORNER_DEGREES_SCALE = 22;
  private static final double CORNER_WINDOW = 0.045;

  /** Admits all but a few in a thousand of real kanji strokes. */
  private static final double MAX_COST = 13;

  /** A parabola's sagitta over its chord, times this, is the degrees through which it turns. */
  private static final double BEND_PER_SAGITTA = -StrictMath.toDegrees(8);

  private final int segments;
  private final double step;
  private final double residualWeight;
  private final double endContact;

  /** The cost of leaving out so many steps of the start, and of the end. */
  private final double[] leadInCosts;

  private final double[] flickCosts;

  /** The cost of a corner at each point, for turning too little there. */
  private final double[] bluntnessCosts;

  /** By first and last point, the part of the line between them. */
  private final Arc[][] arcs;

  private record Arc(
      double degrees, double bend, double length, double skewCost, double residualCost) {}

  private StrokeParser(CentreLine line, Surroundings around) {
    double size = around.size();
    endContact = around.end().contact();
    double length = line.length() / size;
    segments = (int) Math.max(MIN_SEGMENTS, Math.min(MAX_SEGMENTS, length / STEP));
    step = length / segments;
    double scale = scale(line, size);
    residualWeight = step * size / scale / (RESIDUAL_SCALE * scale * RESIDUAL_SCALE * scale);
    Point[] points = line.points(0, 1, segments);
    leadInCosts = leftOutCosts(points, LEAD_IN_SCALE * size);
    flickCosts = leftOutCosts(line.points(1, 0, segments), FLICK_SCALE * size);
    arcs = new Arc[segments][segments + 1];
    for (int first = 0; first < segments; first++) {
      for (int last = first + 1; last <= segments; last++) {
        arcs[first][last] = arc(points, first, last, size);
      }
    }
    bluntnessCosts = new double[segments + 1];
    int window = (int) Math.max(1, Math.round(CORNER_WINDOW / step));
    for (int i = 1; i < segments; i++) {
      double turn =
          arcs[i][Math.min(segments, i + window)].degrees
              - arcs[Math.max(0, i - window)][i].degrees;
      double lacking =
          Math.max(0, CORNER_DEGREES - Math.abs(Math.IEEEremainder(turn, 360)))
              / CORNER_DEGREES_SCALE;
      bluntnessCosts[i] = lacking * lacking;
    }
  }

  /** The best reading of a line; empty if it is no known stroke. */
  static Optional<Parse> parse(CentreLine line, Surroundings around) {
    double size = around.size();
    if (line.length() < TAP_LENGTH * size) {
      return Optional.of(new Parse(StrokeKind.DOT, new double[] {0, 1}, 0));
    } else if (line.length() > MAX_LENGTH * size || line.hasLoop(MAX_LOOP * scale(line, size))) {
      return Optional.empty();
    }
    StrokeParser parser = new StrokeParser(line, around);
    Optional<Parse> best = Optional.empty();
    for (StrokeKind kind : StrokeKind.values()) {
      if (kind.limbs.size() == 1 || line.bounds().longerSide() > MIN_COMPOUND * size) {
        Optional<Parse> parse = parser.as(kind, best.map(Parse::cost).orElse(MAX_COST));
        best = parse.isPresent() ? parse : best;
      }
    }
    return best;
  }

  /** What loops and residuals are measured against. A small letter must not pass for a dot. */
  private static double scale(CentreLine line, double size) {
    return Math.min(
        size, Math.max(MIN_SCALE * size, SCALE_IN_STROKES * line.bounds().longerSide()));
  }

  /** The best division into a kind's limbs, if it costs less than a limit. */
  private Optional<Parse> as(StrokeKind kind, double limit) {
    int limbs = kind.limbs.size();
    double[] costs = new double[segments + 1];
    double prior = kind.priorCost(endContact);
    double leadInWeight = kind == StrokeKind.STEEP_RISE ? CUSTOMARY_COST : 1;
    Arrays.setAll(costs, i -> prior + leadInWeight * leadInCosts[i]);
    int[][] starts = new int[limbs][segments + 1];
    for (int limb = 0; limb < limbs; limb++) {
      costs = extended(costs, kind.limbs.get(limb), limit, starts[limb]);
      boolean corner = limb + 1 < limbs && kind.limbs.get(limb).endsInCorner();
      for (int i = 0; corner && i <= segments; i++) {
        costs[i] += bluntnessCosts[i];
      }
    }
    double flickWeight = kind == StrokeKind.DOT ? CUSTOMARY_COST : 1;
    int end = -1;
    double least = limit;
    for (int i = 1; i <= segments; i++) {
      double cost = costs[i] + flickWeight * flickCosts[segments - i];
      if (cost < least) {
        least = cost;
        end = i;
      }
    }
    if (end < 0) {
      return Optional.empty();
    }
    double[] breaks = new double[limbs + 1];
    for (int limb = limbs; limb >= 0; limb--) {
      breaks[limb] = (double) end / segments;
      end = limb > 0 ? starts[limb - 1][end] : end;
    }
    boolean customary = leadInWeight < 1 || flickWeight < 1;
    double kept = breaks[limbs] - breaks[0];
    return kept < (customary ? 1 - MAX_LEFT_OUT : MIN_KEPT)
        ? Optional.empty()
        : Optional.of(new Parse(kind, breaks, least));
  }

  /** The least cost of reaching each point with one more limb, whose start is recorded. */
  private double[] extended(double[] costs, LimbKind kind, double limit, int[] starts) {
    double[] next = new double[segments + 1];
    Arrays.fill(next, limit);
    double skewWeight = kind.isCurved() ? CURVED_SKEW_COST : 1;
    for (int first = 0; first < segments; first++) {
      for (int last = first + 1; costs[first] < limit && last <= segments; last++) {
        Arc arc = arcs[first][last];
        double cost = costs[first] + arc.residualCost + skewWeight * arc.skewCost;
        if (cost < next[last]) {
          cost += kind.cost(arc.degrees, arc.bend, arc.length);
          starts[last] = cost < next[last] ? first : starts[last];
          next[last] = cost < next[last] ? cost : next[last];
        }
      }
    }
    return next;
  }

  private double[] leftOutCosts(Point[] points, double scale) {
    double[] costs = new double[points.length];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    for (int steps = 0; steps <= MAX_LEFT_OUT * segments; steps++) {
      double stray = 0;
      for (int i = 0; i < steps; i++) {
        stray = Math.max(stray, CentreLine.distance(points[i], points, steps) / scale);
      }
      double retraced = steps * step / RETRACE_SCALE;
      costs[steps] = stray * stray * Math.max(1, stray) + retraced * retraced;
    }
    return costs;
  }

  /** The least-squares {@link Limb} through two points, with the points between evenly along it. */
  private Arc arc(Point[] points, int first, int last, double size) {
    Chord chord = Chord.between(points[first], points[last]);
    double squares = 0;
    double projection = 0;
    double norm = 0;
    double waveProjection = 0;
    double waveNorm = 0;
    for (int i = first + 1; i < last; i++) {
      double t = (double) (i - first) / (last - first);
      double arch = Limb.arch(t);
      double wave = Limb.wave(t);
      double across = chord.across(points[i]);
      double along = chord.along(points[i]) - t * chord.length();
      squares += across * across + ALONG_WEIGHT * along * along;
      projection += across * arch;
      norm += arch * arch;
      waveProjection += across * wave;
      waveNorm += wave * wave;
    }
    double sagitta = norm == 0 ? 0 : projection / norm;
    double skewSquares = waveNorm == 0 ? 0 : waveProjection * waveProjection / waveNorm;

    return new Arc(
        chord.degrees(),
        chord.length() == 0 ? 0 : BEND_PER_SAGITTA * sagitta / chord.length(),
        chord.length() / size,
        residualWeight * skewSquares,
        residualWeight * (squares - sagitta * projection - skewSquares));
  }
}
