package inkspline.practice;

import inkspline.ink.Page;
import inkspline.practice.match.Glyph;
import inkspline.practice.match.Match;
import inkspline.practice.match.OrientationMap;
import inkspline.practice.match.StrokeMatcher;
import inkspline.practice.model.Model;
import inkspline.practice.model.Models;
import inkspline.practice.model.StrokePath;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Finds the characters that some writing looks like, in any order and direction of strokes.
 *
 * <p>Orientation maps pick a shortlist, a quick match ranks it, and a finer one decides among the
 * best. Making a recogniser reads every model once, so keep it. Thread-safe.
 */
public final class Recogniser {
  private static final int SHORTLIST = 100;
  private static final int FINALISTS = 12;

  // Tuned on the first writer of the labelled kanji.
  private static final double COUNT_WEIGHT = 0.15;
  private static final double MAP_WEIGHT = 0.5;
  private static final double UNCOMMON = 0.03;

  /** Few strokes are little evidence, so being common counts for more: 一 comes before ー. */
  private static final double UNCOMMON_SIMPLE = 0.07;

  /** {@code prior} is the part of the cost that does not come from the match. */
  private record Candidate(String character, Match match, double prior) {
    double cost() {
      return match.cost() + prior;
    }
  }

  private final Models models;
  private final OrientationMap[] maps;
  private final int[] strokeCounts;

  public Recogniser(Models models) {
    this.models = models;
    maps = new OrientationMap[models.size()];
    strokeCounts = new int[maps.length];
    for (int i = 0; i < maps.length; i++) {
      List<StrokePath> strokes = models.get(i).strokes();
      maps[i] = new OrientationMap(Glyph.of(strokes));
      strokeCounts[i] = strokes.size();
    }
  }

  /**
   * Up to twelve characters, the likeliest first. There are none for a page without ink, or with
   * more strokes than a character has.
   */
  public List<String> candidates(Page page) {
    int count = page.strokes().size();
    if (count == 0 || count > StrokeMatcher.MAX_STROKES) {
      return List.of();
    }
    Glyph written = Glyph.of(StrokePath.allOf(page));
    OrientationMap map = new OrientationMap(written);
    double[] rough = new double[maps.length];
    Arrays.setAll(
        rough,
        i ->
            map.distanceTo(maps[i])
                + COUNT_WEIGHT * Math.abs(strokeCounts[i] - count) / (strokeCounts[i] + count));
    return lowest(rough, SHORTLIST).stream()
        .map(i -> quickCandidate(written, models.get(i), map.distanceTo(maps[i])))
        .sorted(Comparator.comparingDouble(Candidate::cost))
        .limit(FINALISTS)
        .map(c -> new Candidate(c.character(), StrokeMatcher.refine(c.match()), c.prior()))
        .sorted(Comparator.comparingDouble(Candidate::cost))
        .map(Candidate::character)
        .distinct()
        .toList();
  }

  private static Candidate quickCandidate(Glyph written, Model model, double mapDistance) {
    return new Candidate(
        model.character(),
        StrokeMatcher.quick(written, Glyph.of(model.strokes())),
        MAP_WEIGHT * mapDistance
            + (model.common() ? 0 : UNCOMMON + UNCOMMON_SIMPLE / model.strokes().size()));
  }

  /** The indices of the lowest values, in no order. */
  private static Collection<Integer> lowest(double[] values, int count) {
    Queue<Integer> kept = new PriorityQueue<>(Comparator.comparingDouble(i -> -values[i]));
    for (int i = 0; i < values.length; i++) {
      if (kept.size() < count) {
        kept.add(i);
      } else if (values[i] < values[kept.element()]) {
        kept.remove();
        kept.add(i);
      }
    }
    return kept;
  }
}
