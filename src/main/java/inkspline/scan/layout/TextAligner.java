package inkspline.scan.layout;

import inkspline.ink.Progress;
import inkspline.scan.layout.Runs.Run;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each character of a text a run of fragments, by a beam search for the alignment of least
 * cost. A character may go without ink, and ink without a character, so there is always a result,
 * and a mismatch stays where it is instead of shifting every later label.
 */
final class TextAligner {
  /** The index of the character for ink that has none. */
  static final int EXTRA = -1;

  private static final double MISSING_COST = 10;

  /** A text often has punctuation that its copy lacks. */
  private static final double MISSING_SIGN_COST = 3;

  private static final double EXTRA_COST = 5;

  /**
   * An excerpt is in one piece: ink around it costs this fraction, and ink within it this much
   * more.
   */
  private static final double OUTSIDE_EXCERPT = 0.2;

  private static final double INSIDE_EXCERPT_COST = 8;

  /** What a person marks is probably in the text. */
  private static final double MARKED_EXTRA_COST = 15;

  /** Extra ink is cut into characters too: this much for each model square beyond a width. */
  private static final double EXTRA_WIDTH_COST = 12;

  private static final double EXTRA_WIDTH = 0.9;

  /** Ink shorter than this many character sizes is a speck, which needs no character. */
  private static final double SPECK_LENGTH = 0.25;

  private static final double SPECK_COST = 5;

  /** For a line break in the text where the ink's line goes on. */
  private static final double BREAK_COST = 3;

  /** A run whose size costs more than this is not that character, unless it is marked. */
  private static final double HOPELESS = 20;

  private static final int BEAM = 48;

  /**
   * A character with its run, or either alone, and all the steps before it.
   *
   * @param read how many characters of the text are used up
   */
  record Step(@Nullable Step before, int character, @Nullable Run run, int read, double cost) {
    /** From the first on. */
    List<Step> path() {
      Deque<Step> path = new ArrayDeque<>();
      for (Step step = this; step.before != null; step = step.before) {
        path.addFirst(step);
      }
      return List.copyOf(path);
    }
  }

  /** A character of the text, and whether a line break follows it. */
  record Letter(String label, Prior prior, boolean endsLine) {}

  private final Runs runs;
  private final List<Letter> text;
  private final Size scale;
  private final boolean excerpt;

  /** By the number of fragments used up, then of characters: the cheapest way there. */
  private final List<NavigableMap<Integer, Step>> best = new ArrayList<>();

  private TextAligner(Runs runs, List<Letter> text, Size scale, boolean excerpt) {
    this.excerpt = excerpt;
    this.runs = runs;
    this.text = text;
    this.scale = scale;
    IntStream.rangeClosed(0, runs.fragmentCount()).forEach(i -> best.add(new TreeMap<>()));
  }

  /**
   * The last step. {@code scale} takes a model's unit square to this writing, and {@code excerpt}
   * says that there is far more ink than the text needs.
   */
  static Step align(Runs runs, List<Letter> text, Size scale, boolean excerpt, Progress progress) {
    TextAligner aligner = new TextAligner(runs, text, scale, excerpt);
    aligner.offer(0, new Step(null, EXTRA, null, 0, 0));
    for (int fragment = 0; fragment < runs.fragmentCount(); fragment++) {
      progress.report((double) fragment / runs.fragmentCount());
      List<Step> beam =
          aligner.withSkips(fragment).values().stream()
              .sorted(Comparator.comparingDouble(Step::cost))
              .limit(BEAM)
              .toList();
      aligner.best.get(fragment).clear();
      for (Run run : runs.startingAt(fragment)) {
        beam.forEach(step -> aligner.extend(step, run));
      }
    }
    return aligner.withSkips(runs.fragmentCount()).lastEntry().getValue();
  }

  static boolean isSpeck(Run run, Runs runs) {
    return !run.isMarked() && run.size.length() < SPECK_LENGTH * runs.characterSize();
  }

  /** The steps that end before a fragment, with those that then pass over characters. */
  private NavigableMap<Integer, Step> withSkips(int fragment) {
    NavigableMap<Integer, Step> steps = best.get(fragment);
    if (!steps.isEmpty()) {
      int limit =
          fragment == runs.fragmentCount()
              ? text.size()
              : Math.min(text.size(), steps.lastKey() + BEAM);
      for (int read = steps.firstKey(); read < limit; read++) {
        Step step = Objects.requireNonNull(steps.get(read));
        boolean sign = !Character.isLetterOrDigit(text.get(read).label().codePointAt(0));
        offer(
            fragment,
            new Step(
                step, read, null, read + 1, step.cost + (sign ? MISSING_SIGN_COST : MISSING_COST)));
      }
    }
    return steps;
  }

  private void extend(Step step, Run run) {
    offer(run.to, new Step(step, EXTRA, run, step.read, step.cost + extraCost(run, step.read)));
    if (step.read < text.size()) {
      Letter letter = text.get(step.read);
      double size = letter.prior().sizeCost(run.size, scale);
      if (size < HOPELESS || run.isMarked()) {
        double cost =
            step.cost
                + run.cutCost()
                + size
                + letter.prior().shapeCost(run.shape())
                + (letter.endsLine() && !run.endsLine() ? BREAK_COST : 0);
        offer(run.to, new Step(step, step.read, run, step.read + 1, cost));
      }
    }
  }

  private double extraCost(Run run, int read) {
    double cost =
        run.cutCost()
            + (isSpeck(run, runs)
                ? SPECK_COST
                : EXTRA_COST
                    + EXTRA_WIDTH_COST
                        * Math.max(0, run.size.along() / scale.along() - EXTRA_WIDTH));
    if (excerpt) {
      cost = read == 0 || read == text.size() ? OUTSIDE_EXCERPT * cost : cost + INSIDE_EXCERPT_COST;
    }
    return cost + (run.isMarked() ? MARKED_EXTRA_COST : 0);
  }

  private void offer(int fragment, Step step) {
    best.get(fragment).merge(step.read, step, (old, other) -> other.cost < old.cost ? other : old);
  }
}
