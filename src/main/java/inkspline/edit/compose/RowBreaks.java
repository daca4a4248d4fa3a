package inkspline.edit.compose;

import inkspline.edit.compose.Words.Word;
import inkspline.geometry.Box;
import inkspline.geometry.Similarity;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import java.util.ArrayList;
import java.util.List;

/** Breaks long lines between their words into centred rows, so that they fill a seal's face. */
final class RowBreaks {
  /** Writing is rearranged only if that makes it this many times larger. By eye. */
  private static final double LEAST_GAIN = 1.2;

  /** Each width of row that is tried is this fraction of the last. */
  private static final double NARROWING = 0.95;

  private static final int WIDTHS_TRIED = 50;

  /** A row that is narrower or lower, in heights of a line, is a lone letter or a mark. */
  private static final double NARROWEST_ROW = 1.1;

  private static final double LOWEST_ROW = 0.25;

  private RowBreaks() {}

  /** The page with its strokes in their old order; the same page if breaks would gain little. */
  static Page of(Page page) {
    List<List<Word>> lines = Words.of(page);
    Box ink = page.inkBounds().orElseThrow();
    double height =
        lines.stream().mapToDouble(line -> Words.box(line).height()).average().orElseThrow();
    double gap = Rows.ROW_GAP * height;
    long scraps = scraps(wrapped(lines, Double.POSITIVE_INFINITY), height);
    List<Word> best = List.of();
    double least = Math.hypot(ink.width(), ink.height()) / LEAST_GAIN;
    for (int i = 1; i <= WIDTHS_TRIED; i++) {
      List<Word> rows = wrapped(lines, ink.width() * Math.pow(NARROWING, i));
      double diagonal = diagonal(rows, gap);
      if (rows.size() > lines.size() && diagonal < least && scraps(rows, height) <= scraps) {
        best = rows;
        least = diagonal;
      }
    }
    return best.isEmpty() ? page : stacked(page, best, gap);
  }

  /** A row takes words while they fit, and ends where its line does. */
  private static List<Word> wrapped(List<List<Word>> lines, double width) {
    List<Word> rows = new ArrayList<>();
    for (List<Word> line : lines) {
      Word row = line.get(0);
      for (Word word : line.subList(1, line.size())) {
        if (row.box().union(word.box()).width() > width) {
          rows.add(row);
          row = word;
        } else {
          row = row.plus(word);
        }
      }
      rows.add(row);
    }
    return rows;
  }

  /** How many rows are too slight to stand alone. No break may add to them. */
  private static long scraps(List<Word> rows, double height) {
    return rows.stream()
        .map(Word::box)
        .filter(box -> box.width() < NARROWEST_ROW * height || box.height() < LOWEST_ROW * height)
        .count();
  }

  /** Of the stacked rows. On a face of either shape, the writing grows as this shrinks. */
  private static double diagonal(List<Word> rows, double gap) {
    return Math.hypot(
        rows.stream().mapToDouble(row -> row.box().width()).max().orElseThrow(),
        rows.stream().mapToDouble(row -> row.box().height() + gap).sum() - gap);
  }

  private static Page stacked(Page page, List<Word> rows, double gap) {
    List<Stroke> strokes = new ArrayList<>(page.strokes());
    double top = 0;
    for (Word row : rows) {
      Similarity move = Similarity.moving(-row.box().centre().x(), top - row.box().minY());
      row.strokes().forEach(i -> strokes.set(i, strokes.get(i).transformed(move)));
      top += row.box().height() + gap;
    }
    return page.withStrokes(strokes);
  }
}
