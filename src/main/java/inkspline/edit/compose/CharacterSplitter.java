package inkspline.edit.compose;

import inkspline.brush.kai.Kai;
import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Divides a page's strokes among characters that are written in squares.
 *
 * <p>One character is finished before the next is begun, so each is a run of the strokes, and the
 * runs are in the order of reading, whether that is by rows or by columns. Dynamic programming
 * finds the runs that are shortest for their number and, where the characters are known, nearest to
 * their counts of strokes. If those overlap, the strokes are taken along the page's longer side
 * instead, and then there is no answer.
 */
final class CharacterSplitter {
  /** More than any character has. */
  private static final int MAX_STROKES = 64;

  /** More than any seal has. It bounds the work. */
  private static final int MAX_CHARACTERS = 400;

  /** Neighbours may share this fraction of the smaller one's box. */
  private static final double MAX_OVERLAP = 0.25;

  /** Ink is one line if it is less broad than this many characters, and this oblong. */
  private static final double LINE_BREADTH = 1.8;

  private static final double LINE_ASPECT = 1.3;

  // A run of length a, in characters' sizes, costs a² - LENGTH_CREDIT × a, and CHARACTER_COST more.
  // These and the next two were set on lines of the corpus's kanji.
  private static final double LENGTH_CREDIT = 0.6;
  private static final double CHARACTER_COST = 0.85;

  /** The cost of a stroke too many or too few, on a page that has just as many as its text. */
  private static final double EXACT_STROKE_COST = 0.3;

  /** The same where the writer has joined or broken some. */
  private static final double LOOSE_STROKE_COST = 0.08;

  private final Box ink;
  private final double side;
  private final boolean isLine;

  /** For each character, or none if their number is unknown. 0 is an unknown count. */
  private final int[] usualStrokes;

  private CharacterSplitter(Page page, int[] usualStrokes) {
    this.usualStrokes = usualStrokes;
    ink = page.inkBounds().orElseThrow();
    double breadth = Math.min(ink.width(), ink.height());
    double estimate =
        usualStrokes.length > 0
            ? Math.sqrt(breadth * ink.longerSide() / usualStrokes.length)
            : Kai.characterSize(Document.of(List.of(page)));
    isLine = breadth <= LINE_BREADTH * estimate && ink.longerSide() > LINE_ASPECT * breadth;
    side = isLine && breadth > 0 ? breadth : Math.max(estimate, ink.longerSide() / MAX_CHARACTERS);
  }

  /**
   * The characters of a page with ink, if it can be divided.
   *
   * @param usualStrokes how many strokes each character has, or 0 where that is not known; empty to
   *     find as many characters as there are
   */
  static Optional<List<Page>> split(Page page, int[] usualStrokes) {
    List<Stroke> strokes = page.strokes();
    int most =
        usualStrokes.length > 0 ? usualStrokes.length : Math.min(MAX_CHARACTERS, strokes.size());
    if (most > MAX_CHARACTERS || strokes.size() > most * MAX_STROKES) {
      return Optional.empty();
    }
    CharacterSplitter splitter = new CharacterSplitter(page, usualStrokes);
    Comparator<Stroke> alongPage =
        Comparator.comparingDouble(
            s -> splitter.isRow() ? s.bounds().centre().x() : s.bounds().centre().y());
    return splitter
        .runs(strokes, most)
        .or(() -> splitter.runs(strokes.stream().sorted(alongPage).toList(), most));
  }

  private boolean isRow() {
    return ink.width() > ink.height();
  }

  private Optional<List<Page>> runs(List<Stroke> strokes, int most) {
    int usualTotal = Arrays.stream(usualStrokes).sum();
    boolean allKnown = usualTotal > 0 && Arrays.stream(usualStrokes).allMatch(count -> count > 0);
    double joining = allKnown ? (double) strokes.size() / usualTotal : 1;
    double strokeCost = usualTotal == strokes.size() ? EXACT_STROKE_COST : LOOSE_STROKE_COST;
    // By count of runs, then of strokes in them: the least cost, and where the last run starts.
    double[][] costs = new double[most + 1][strokes.size() + 1];
    int[][] starts = new int[most + 1][strokes.size() + 1];
    Arrays.stream(costs).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    costs[0][0] = 0;
    for (int end = 1; end <= strokes.size(); end++) {
      Box box = strokes.get(end - 1).bounds();
      for (int start = end - 1; start >= Math.max(0, end - MAX_STROKES); start--) {
        box = box.union(strokes.get(start).bounds());
        double ofLength = cost(box);
        for (int count = 1; count <= most; count++) {
          int usual = usualStrokes.length > 0 ? usualStrokes[count - 1] : 0;
          double surplus = usual > 0 ? Math.abs(end - start - joining * usual) : 0;
          double cost = costs[count - 1][start] + ofLength + strokeCost * surplus;
          if (cost < costs[count][end]) {
            costs[count][end] = cost;
            starts[count][end] = start;
          }
        }
      }
    }
    int end = strokes.size();
    int best = most;
    for (int count = 1; count < most && usualStrokes.length == 0; count++) {
      best = costs[count][end] < costs[best][end] ? count : best;
    }
    if (Double.isInfinite(costs[best][end])) {
      return Optional.empty();
    }
    List<Page> characters = new ArrayList<>();
    for (int count = best; count > 0; end = starts[count--][end]) {
      characters.add(Page.of(strokes.subList(starts[count][end], end)));
    }
    Collections.reverse(characters);
    return Optional.of(characters).filter(CharacterSplitter::standApart);
  }

  private double cost(Box run) {
    double length = (isLine ? (isRow() ? run.width() : run.height()) : run.longerSide()) / side;
    return length * length - LENGTH_CREDIT * length + CHARACTER_COST;
  }

  private static boolean standApart(List<Page> characters) {
    List<Box> boxes = characters.stream().map(page -> page.inkBounds().orElseThrow()).toList();
    for (int i = 0; i < boxes.size(); i++) {
      for (Box other : boxes.subList(0, i)) {
        Box one = boxes.get(i);
        double across = shared(one.minX(), one.maxX(), other.minX(), other.maxX());
        double down = shared(one.minY(), one.maxY(), other.minY(), other.maxY());
        if (across * down > MAX_OVERLAP) {
          return false;
        }
      }
    }
    return true;
  }

  /** The fraction of the shorter of two ranges that lies in the other. */
  private static double shared(double from, double to, double otherFrom, double otherTo) {
    double common = Math.min(to, otherTo) - Math.max(from, otherFrom);
    double shorter = Math.min(to - from, otherTo - otherFrom);
    return common < 0 ? 0 : shorter == 0 ? 1 : common / shorter;
  }
}
