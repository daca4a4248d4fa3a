package inkspline.practice.match;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Matches writing to a model by turns: it pairs the strokes, then aligns the pairs by an affine
 * map. The order and direction of strokes play no part in pairing them.
 *
 * <p>The search is local, so a match is the best of several starts and not a proven optimum.
 */
public final class StrokeMatcher {
  /** A page with more strokes holds no single character, and is not searched thoroughly. */
  public static final int MAX_STROKES = 64;

  // Costs are in radii, and were tuned on the first writer of the labelled kanji.
  private static final double OFFSET_WEIGHT = 0.6;
  private static final double UNPAIRED = 0.5;
  private static final double JOIN = 0.5;
  private static final double BREAK = 0.5;
  private static final double DISTORTION = 0.15;

  /** A pair that costs this much has half the say in the alignment. */
  private static final double OUTLIER = 0.2;

  /** Longer strokes have more say; even a tap has that of a stroke this long. */
  private static final double DOT_LENGTH = 0.1;

  private static final int ROUNDS = 2;
  private static final int MAX_JOINS = 8;
  private static final double START_SLANT = 0.3;

  private StrokeMatcher() {}

  /** A rough match from one start, for ranking many models. */
  public static Match quick(Glyph written, Glyph model) {
    return pair(written, model, align(written, model, new AffineTransform(), 1), false);
  }

  /** A quick match made finer, with strokes joined or broken where the counts differ. */
  public static Match refine(Match quick) {
    Match match = from(quick.written(), quick.model(), quick.alignment());
    return match.written().size() == match.model().size() ? match : withJoins(match, false);
  }

  /** The best match that can be found, also for writing that is slanted or incomplete. */
  public static Match thorough(Glyph written, Glyph model) {
    if (Math.max(written.size(), model.size()) > MAX_STROKES) {
      return quick(written, model);
    }
    Match best =
        starts(written.shapes(), model.shapes()).stream()
            .map(start -> from(written, model, start))
            .min(Comparator.comparingDouble(Match::cost))
            .orElseThrow();
    Match joined = withJoins(best, true);
    // Further rounds take the say from a misplaced stroke, which the first ones bent towards.
    return from(joined.written(), joined.model(), joined.alignment());
  }

  /** What it costs to take one stroke for another, where they lie. */
  public static double cost(StrokeShape written, StrokeShape model) {
    return written.elasticDistance(model) + OFFSET_WEIGHT * written.offsetFrom(model);
  }

  private static List<AffineTransform> starts(List<StrokeShape> written, List<StrokeShape> model) {
    List<AffineTransform> starts = new ArrayList<>(List.of(new AffineTransform()));
    for (double slant : new double[] {-START_SLANT, START_SLANT}) {
      starts.add(AffineTransform.getShearInstance(slant, 0));
      starts.add(AffineTransform.getRotateInstance(slant));
    }
    // A stroke too many or too few shifts the moments, and so does stopping early.
    int shared = Math.min(written.size(), model.size());
    if (written.size() != model.size()) {
      starts.add(Moments.of(written.subList(0, shared)).onto(Moments.of(model.subList(0, shared))));
    }
    for (int i = 0; written.size() > shared && i < written.size(); i++) {
      starts.add(Moments.of(without(written, i)).onto(Moments.of(model)));
    }
    for (int i = 0; model.size() > shared && i < model.size(); i++) {
      starts.add(Moments.of(written).onto(Moments.of(without(model, i))));
    }
    return starts;
  }

  private static List<StrokeShape> without(List<StrokeShape> shapes, int index) {
    List<StrokeShape> rest = new ArrayList<>(shapes);
    rest.remove(index);
    return rest;
  }

  /** Joins neighbouring parts, on a side that has some unpaired, for as long as that costs less. */
  private static Match withJoins(Match start, boolean thorough) {
    Match best = start;
    for (int joins = 0; joins < MAX_JOINS; joins++) {
      Match before = best;
      for (boolean inModel : new boolean[] {true, false}) {
        Glyph side = inModel ? before.model() : before.written();
        for (int i = 0; side.size() > before.pairs().size() && i + 1 < side.size(); i++) {
          if (!thorough && isPaired(before, side, i) && isPaired(before, side, i + 1)) {
            continue;
          }
          Glyph written = inModel ? before.written() : side.joining(i);
          Glyph model = inModel ? side.joining(i) : before.model();
          AffineTransform alignment =
              thorough
                  ? Moments.of(written.shapes()).onto(Moments.of(model.shapes()))
                  : before.alignment();
          Match joined = from(written, model, alignment);
          best = joined.cost() < best.cost() ? joined : best;
        }
      }
      if (best.cost() == before.cost()) {
        break;
      }
    }
    return best;
  }

  private static boolean isPaired(Match match, Glyph side, int index) {
    Glyph.Part part = side.parts().get(index);
    return match.pairs().stream().anyMatch(p -> p.written().equals(part) || p.model().equals(part));
  }

  private static Match from(Glyph written, Glyph model, AffineTransform start) {
    return pair(written, model, align(written, model, start, ROUNDS), true);
  }

  private static AffineTransform align(
      Glyph written, Glyph model, AffineTransform start, int rounds) {
    AffineTransform alignment = start;
    for (int round = 0; round < rounds; round++) {
      AffineFit fit = new AffineFit();
      for (Match.Pair pair : pair(written, model, alignment, false).pairs()) {
        double relative = (pair.distance() + OFFSET_WEIGHT * pair.offset()) / OUTLIER;
        double say = Math.sqrt(DOT_LENGTH + pair.model().shape().length());
        fit.add(pair.written().shape(), pair.model().shape(), say / (1 + relative * relative));
      }
      alignment = fit.solve();
    }
    return alignment;
  }

  private static Match pair(
      Glyph written, Glyph model, AffineTransform alignment, boolean elastic) {
    double limit = 2 * UNPAIRED;
    StrokeShape[] aligned = new StrokeShape[written.size()];
    double[][] costs = new double[written.size()][model.size()];
    for (int i = 0; i < aligned.length; i++) {
      aligned[i] = written.parts().get(i).shape().transformed(alignment);
      for (int j = 0; j < model.size(); j++) {
        StrokeShape target = model.parts().get(j).shape();
        double offset = OFFSET_WEIGHT * aligned[i].offsetFrom(target);
        double quick = offset < limit ? offset + aligned[i].quickDistance(target) : limit;
        costs[i][j] = elastic && quick < limit ? cost(aligned[i], target) : quick;
      }
    }
    int[] partners = Assignment.solve(costs, limit);
    List<Match.Pair> pairs = new ArrayList<>();
    double total = 0;
    for (int i = 0; i < aligned.length; i++) {
      if (partners[i] >= 0) {
        Glyph.Part partner = model.parts().get(partners[i]);
        double cost = costs[i][partners[i]];
        double distance = cost - OFFSET_WEIGHT * aligned[i].offsetFrom(partner.shape());
        pairs.add(new Match.Pair(written.parts().get(i), partner, aligned[i], distance));
        total += cost;
      }
    }
    total += UNPAIRED * (written.size() + model.size() - 2 * pairs.size());
    total += JOIN * (model.strokeCount() - model.size());
    total += BREAK * (written.strokeCount() - written.size());
    double mean = 2 * total / (written.strokeCount() + model.strokeCount());
    return new Match(written, model, alignment, pairs, mean + DISTORTION * distortion(alignment));
  }

  /** The squared departure from a plain scaling. */
  private static double distortion(AffineTransform map) {
    double stretch = map.getScaleX() - map.getScaleY();
    double squares =
        stretch * stretch + map.getShearX() * map.getShearX() + map.getShearY() * map.getShearY();
    return squares / (map.getScaleX() * map.getScaleY());
  }
}
