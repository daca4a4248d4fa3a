package inkspline.edit.compose;

import inkspline.geometry.Box;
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
 * finds the runs with the least sum of their squares' areas. If those overlap, the strokes are
 * taken along the page's longer side instead, and then there is no answer.
 */
final class CharacterSplitter {
  /** More than any character has. */
  private static final int MAX_STROKES = 64;

  /** More than any seal has. It bounds the work. */
  private static final int MAX_CHARACTERS = 400;

  /** Neighbours may share this fraction of the smaller one's box. */
  private static final double MAX_OVERLAP = 0.25;

  /** The weight of a box's shorter side, which decides between runs of one length. */
  private static final double SHORTER_SIDE_WEIGHT = 0.2;

  private CharacterSplitter() {}

  /** So many characters, if the page can be divided so. */
  static Optional<List<Page>> into(Page page, int count) {
    return split(page, count, count, 0);
  }

  /** As many characters as there are, if they are about so large. */
  static Optional<List<Page>> bySize(Page page, double side) {
    return split(page, 1, Math.min(MAX_CHARACTERS, page.strokes().size()), side);
  }

  private static Optional<List<Page>> split(Page page, int fewest, int most, double side) {
    if (most > MAX_CHARACTERS || page.strokes().size() > most * MAX_STROKES) {
      return Optional.empty();
    }
    Box ink = page.inkBounds().orElseThrow();
    Comparator<Stroke> alongPage =
        Comparator.comparingDouble(
            s -> ink.width() > ink.height() ? s.bounds().centre().x() : s.bounds().centre().y());
    return runs(page.strokes(), fewest, most, side)
        .or(() -> runs(page.strokes().stream().sorted(alongPage).toList(), fewest, most, side));
  }

  private static Optional<List<Page>> runs(
      List<Stroke> strokes, int fewest, int most, double side) {
    // By count of runs, then of strokes in them: the least cost, and where the last run starts.
    double[][] costs = new double[most + 1][strokes.size() + 1];
    int[][] starts = new int[most + 1][strokes.size() + 1];
    Arrays.stream(costs).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    costs[0][0] = 0;
    for (int end = 1; end <= strokes.size(); end++) {
      Box box = strokes.get(end - 1).bounds();
      for (int start = end - 1; start >= Math.max(0, end - MAX_STROKES); start--) {
        box = box.union(strokes.get(start).bounds());
        double cost = cost(box, side);
        for (int count = 1; count <= most; count++) {
          if (costs[count - 1][start] + cost < costs[count][end]) {
            costs[count][end] = costs[count - 1][start] + cost;
            starts[count][end] = start;
          }
        }
      }
    }
    int end = strokes.size();
    int best = fewest;
    for (int count = fewest; count <= most; count++) {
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

  private static double cost(Box box, double side) {
    double longer = Math.max(side, box.longerSide());
    double shorter = Math.min(box.width(), box.height());
    return longer * longer + SHORTER_SIDE_WEIGHT * shorter * shorter;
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
