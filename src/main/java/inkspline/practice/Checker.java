package inkspline.practice;

import inkspline.ink.Page;
import inkspline.practice.Fault.Reason;
import inkspline.practice.match.Glyph;
import inkspline.practice.match.Match;
import inkspline.practice.match.StrokeMatcher;
import inkspline.practice.match.StrokeShape;
import inkspline.practice.model.Model;
import inkspline.practice.model.Models;
import inkspline.practice.model.StrokePath;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Holds a written character against its model, names the faults and scores it. Size, place and
 * slant on the page count for nothing.
 */
public final class Checker {
  // The root-mean-square errors, in radii, that score 50.
  private static final double HALF_SCORE_SHAPE = 0.28;
  private static final double HALF_SCORE_OFFSET = 0.3;

  /** What a unit of {@link Match#stretch} counts as in offset. */
  private static final double STRETCH_AS_OFFSET = 0.3;

  /** Level strokes whose lengths differ by this factor must keep their rank, as in 土 and 士. */
  private static final double RANKED_LENGTHS = 1.3;

  /** They are at most so many strokes apart, and so belong to one component. */
  private static final int RANKED_APART = 2;

  /** The rank is lost when the shorter is written longer by this factor. */
  private static final double LOST_RANK = 1.15;

  /** A level stroke goes right by this fraction of its length. */
  private static final double LEVEL = 0.93;

  private Checker() {}

  /** Checks a page against the model of its label that it follows best. */
  public static Verdict check(Page page, Models models) {
    Reason without = page.label().isBlank() ? Reason.NO_LABEL : Reason.NO_MODEL;
    List<StrokePath> written = StrokePath.allOf(page);
    return models.variantsOf(page.label()).stream()
        .map(model -> check(written, model))
        .min(
            Comparator.comparing((Verdict verdict) -> verdict.match() == null)
                .thenComparingInt(verdict -> verdict.faults().size())
                .thenComparingInt(verdict -> -verdict.score()))
        .orElse(new Verdict(List.of(new Fault(without, 0, 0)), 0, 0, null, null));
  }

  /** Without ink every stroke is missing. Ink that is mostly wrong has one fault, of shape. */
  public static Verdict check(List<StrokePath> written, Model model) {
    if (written.isEmpty()) {
      return new Verdict(missing(List.of(), model), 0, 0, model, null);
    }
    Match match = StrokeMatcher.thorough(Glyph.of(written), Glyph.of(model.strokes()));
    List<Match.Pair> pairs = match.pairs();
    double paired =
        2.0 * pairs.size() / (match.written().parts().size() + match.model().parts().size());
    int shape = score(paired, meanSquare(pairs, Match.Pair::distance), HALF_SCORE_SHAPE);
    double stretch = Math.pow(STRETCH_AS_OFFSET * match.stretch(), 2);
    int balance = score(paired, meanSquare(pairs, Match.Pair::offset) + stretch, HALF_SCORE_OFFSET);

    List<Fault> faults = formFaults(pairs);
    int wellFormed = pairs.size() - faults.size();
    int count = match.written().parts().size();
    if (2 * wellFormed < Math.min(count, match.model().parts().size()) || 3 * wellFormed < count) {
      return new Verdict(List.of(new Fault(Reason.UNLIKE, 0, 0)), shape, balance, model, null);
    }
    if (faults.isEmpty()) {
      lostRank(pairs).ifPresent(faults::add);
    }
    outOfOrder(pairs).forEach(pair -> faults.add(fault(Reason.OUT_OF_ORDER, pair)));
    faults.addAll(penFaults(pairs));
    unpaired(written.size(), pairs, Match.Pair::written)
        .forEach(stroke -> faults.add(new Fault(Reason.EXTRA, stroke, 0)));
    faults.sort(Comparator.comparingInt(Fault::stroke).thenComparing(Fault::reason));
    faults.addAll(missing(pairs, model));
    return new Verdict(faults, shape, balance, model, match);
  }

  private static List<Fault> formFaults(List<Match.Pair> pairs) {
    List<Fault> faults = new ArrayList<>();
    for (Match.Pair pair : pairs) {
      StrokeFaults.ofForm(pair.aligned(), pair.model().shape(), false)
          .ifPresent(reason -> faults.add(fault(reason, pair)));
    }
    return faults;
  }

  /** Where the pen went the wrong way, stayed down or was lifted. */
  private static List<Fault> penFaults(List<Match.Pair> pairs) {
    List<Fault> faults = new ArrayList<>();
    for (Match.Pair pair : pairs) {
      if (StrokeFaults.isBackwards(pair.aligned(), pair.model().shape())) {
        faults.add(fault(Reason.BACKWARDS, pair));
      }
      if (pair.model().count() > 1) {
        faults.add(fault(Reason.JOINED, pair));
      }
      for (int piece = pair.written().first() + 1; piece <= pair.written().last(); piece++) {
        faults.add(new Fault(Reason.BROKEN, piece + 1, pair.model().first() + 1));
      }
    }
    return faults;
  }

  /** The fewest strokes without which the rest are in order; of two, the one written early. */
  private static List<Match.Pair> outOfOrder(List<Match.Pair> pairs) {
    int[] run = new int[pairs.size()];
    int longest = 0;
    for (int i = 0; i < run.length; i++) {
      run[i] = 1;
      for (int j = 0; j < i; j++) {
        if (pairs.get(j).model().first() < pairs.get(i).model().first()) {
          run[i] = Math.max(run[i], run[j] + 1);
        }
      }
      longest = Math.max(longest, run[i]);
    }
    List<Match.Pair> strays = new ArrayList<>();
    for (int i = run.length - 1; i >= 0; i--) {
      if (run[i] == longest) {
        longest--;
      } else {
        strays.add(pairs.get(i));
      }
    }
    return strays;
  }

  private static Optional<Fault> lostRank(List<Match.Pair> pairs) {
    List<Match.Pair> level =
        pairs.stream()
            .filter(
                pair -> pair.model().shape().chord().x() > LEVEL * pair.model().shape().length())
            .toList();
    for (Match.Pair shorter : level) {
      for (Match.Pair longer : level) {
        StrokeShape small = shorter.model().shape();
        StrokeShape large = longer.model().shape();
        boolean stacked = Math.abs(small.centre().x() - large.centre().x()) < small.length() / 4;
        if (stacked
            && Math.abs(shorter.model().first() - longer.model().first()) <= RANKED_APART
            && large.length() > RANKED_LENGTHS * small.length()
            && shorter.aligned().length() > LOST_RANK * longer.aligned().length()) {
          return Optional.of(fault(Reason.TOO_LONG, shorter));
        }
      }
    }
    return Optional.empty();
  }

  private static List<Fault> missing(List<Match.Pair> pairs, Model model) {
    return unpaired(model.strokes().size(), pairs, Match.Pair::model)
        .mapToObj(stroke -> new Fault(Reason.MISSING, stroke, stroke))
        .toList();
  }

  /** The numbers, from 1, of the strokes on one side that are in no pair. */
  private static IntStream unpaired(
      int count, List<Match.Pair> pairs, Function<Match.Pair, Glyph.Part> side) {
    BitSet paired = new BitSet();
    pairs.stream().map(side).forEach(part -> paired.set(part.first(), part.last() + 1));
    return IntStream.rangeClosed(1, count).filter(stroke -> !paired.get(stroke - 1));
  }

  private static Fault fault(Reason reason, Match.Pair pair) {
    return new Fault(reason, pair.written().first() + 1, pair.model().first() + 1);
  }

  private static double meanSquare(List<Match.Pair> pairs, ToDoubleFunction<Match.Pair> error) {
    return pairs.stream().mapToDouble(error).map(each -> each * each).average().orElse(0);
  }

  private static int score(double paired, double meanSquare, double half) {
    return (int) Math.round(100 * paired * Math.pow(0.5, meanSquare / (half * half)));
  }
}
