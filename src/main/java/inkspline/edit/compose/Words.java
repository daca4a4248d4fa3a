package inkspline.edit.compose;

import inkspline.geometry.Box;
import inkspline.geometry.numeric.Ranks;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the lines of a page and the words of each. Where it is in doubt it leaves them joined,
 * since a missed gap costs only size, and a false one breaks a word. The limits for writing without
 * a label were tuned on UNIPEN's sentences and words; the others are by eye.
 */
final class Words {
  /** Two lines overlap by less than this fraction of the lower one's height, or the upper one's. */
  private static final double LINE_OVERLAP = 0.3;

  /** The least gap between words, in heights of their line, with a label to count them... */
  private static final double LABELLED_GAP = 0.12;

  /** ...and without one. */
  private static final double UNLABELLED_GAP = 0.35;

  /** It is also this many times the widest gap that a label leaves within words... */
  private static final double OVER_WIDEST = 1.15;

  /** ...or, without a label, the median gap beside a letter. */
  private static final double OVER_MEDIAN = 2.8;

  /** Ink that is narrower than this many heights of its line may be one letter. */
  private static final double LETTER_WIDTH = 0.8;

  /** Dots and bars, which may be added late, are lower than this fraction of the median stroke. */
  private static final double MARK_HEIGHT = 0.5;

  /** Strokes, by their indexes on the page, and the box around them. */
  record Word(List<Integer> strokes, Box box) {
    Word plus(Word other) {
      return new Word(
          Stream.concat(strokes.stream(), other.strokes.stream()).toList(), box.union(other.box));
    }
  }

  private final List<Box> boxes;
  private final double medianHeight;

  private Words(Page page) {
    boxes = page.strokes().stream().map(Stroke::bounds).toList();
    medianHeight = Ranks.median(boxes.stream().mapToDouble(Box::height).toArray());
  }

  /** The lines of a page with ink from the top, each with its words in the order of writing. */
  static List<List<Word>> of(Page page) {
    Words words = new Words(page);
    List<List<Word>> lines = words.lines();
    double least =
        page.label().isBlank()
            ? leastUnlabelledGap(lines)
            : leastLabelledGap(lines, page.label().strip().split("(?U)\\s+").length);
    return lines.stream().map(line -> words.inOrder(joined(line, least * height(line)))).toList();
  }

  static Box box(List<Word> words) {
    return words.stream().map(Word::box).reduce(Box::union).orElseThrow();
  }

  /** A line ends where all later strokes lie below it. Each comes as its pieces, from the left. */
  private List<List<Word>> lines() {
    List<Box> later = new ArrayList<>(boxes);
    for (int i = later.size() - 2; i >= 0; i--) {
      later.set(i, later.get(i).union(later.get(i + 1)));
    }
    List<List<Word>> lines = new ArrayList<>();
    int first = 0;
    Box line = boxes.get(0);
    for (int i = 1; i < boxes.size(); i++) {
      double height = Math.min(line.height(), later.get(i).height());
      if (height >= medianHeight && line.maxY() - later.get(i).minY() < LINE_OVERLAP * height) {
        lines.add(pieces(first, i));
        first = i;
      }
      line = first == i ? boxes.get(i) : line.union(boxes.get(i));
    }
    lines.add(pieces(first, boxes.size()));
    return lines;
  }

  private List<Word> pieces(int from, int to) {
    return joined(
        IntStream.range(from, to)
            .mapToObj(i -> new Word(List.of(i), boxes.get(i)))
            .sorted(Comparator.comparingDouble(piece -> piece.box.minX()))
            .toList(),
        0);
  }

  /** Joins neighbours, from the left, that are no further apart than a gap. */
  private static List<Word> joined(List<Word> pieces, double gap) {
    List<Word> words = new ArrayList<>();
    for (Word piece : pieces) {
      int last = words.size() - 1;
      if (last >= 0 && piece.box.minX() - words.get(last).box.maxX() <= gap) {
        words.set(last, words.get(last).plus(piece));
      } else {
        words.add(piece);
      }
    }
    return words;
  }

  private static double leastLabelledGap(List<List<Word>> lines, int words) {
    double[] gaps = gaps(lines, Double.POSITIVE_INFINITY);
    int within = gaps.length - Math.max(0, words - lines.size());
    return Math.max(LABELLED_GAP, within > 0 ? OVER_WIDEST * gaps[within - 1] : 0);
  }

  private static double leastUnlabelledGap(List<List<Word>> lines) {
    double[] gaps = gaps(lines, LETTER_WIDTH);
    return Math.max(UNLABELLED_GAP, gaps.length > 0 ? OVER_MEDIAN * Ranks.median(gaps) : 0);
  }

  /** The gaps beside a piece of at most some width, ascending; all in heights of their lines. */
  private static double[] gaps(List<List<Word>> lines, double widest) {
    List<Double> gaps = new ArrayList<>();
    for (List<Word> line : lines) {
      double height = height(line);
      for (int i = 1; i < line.size(); i++) {
        Box left = line.get(i - 1).box;
        Box right = line.get(i).box;
        if (Math.min(left.width(), right.width()) / height <= widest) {
          gaps.add((right.minX() - left.maxX()) / height);
        }
      }
    }
    return gaps.stream().mapToDouble(Double::doubleValue).sorted().toArray();
  }

  private static double height(List<Word> line) {
    return box(line).height();
  }

  /**
   * The words from the left or from the right, whichever they were written in. Otherwise the gaps
   * may run through several lines that were not told apart, and all is one word.
   */
  private List<Word> inOrder(List<Word> fromLeft) {
    List<Word> fromRight = new ArrayList<>(fromLeft);
    Collections.reverse(fromRight);
    return Stream.of(fromLeft, fromRight)
        .filter(this::wereWrittenInTurn)
        .findFirst()
        .orElseGet(() -> List.of(fromLeft.stream().reduce(Word::plus).orElseThrow()));
  }

  private boolean wereWrittenInTurn(List<Word> words) {
    int last = -1;
    for (Word word : words) {
      IntSummaryStatistics indexes =
          word.strokes.stream()
              .mapToInt(Integer::intValue)
              .filter(i -> boxes.get(i).height() >= MARK_HEIGHT * medianHeight)
              .summaryStatistics();
      if (indexes.getMin() < last) {
        return false;
      }
      last = Math.max(last, indexes.getMax());
    }
    return true;
  }
}
