package inkspline.edit.compose;

import inkspline.geometry.Box;
import inkspline.geometry.Similarity;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Joins pages of words into a block that is nearly square, to be read in centred rows. */
final class Rows {
  /** Between words and between rows, as fractions of the words' mean height. */
  private static final double WORD_GAP = 0.4;

  static final double ROW_GAP = 0.2;

  private Rows() {}

  /** One page without a sheet, of pages that all have ink. */
  static Page of(Document document) {
    List<Page> pages = document.pages();
    if (pages.size() == 1) {
      return Page.of(pages.get(0).strokes()).withLabel(pages.get(0).label());
    } else if (pages.stream().allMatch(Rows::isLetter)) {
      // Letters make one word, on the baseline that the hand's font would give them.
      String word = pages.stream().map(Page::label).collect(Collectors.joining());
      return of(Composer.compose(document, word, Layout.DEFAULT).document());
    }
    double height = pages.stream().mapToDouble(page -> ink(page).height()).average().orElseThrow();
    double area =
        pages.stream()
            .mapToDouble(page -> (ink(page).width() + WORD_GAP * height) * (1 + ROW_GAP) * height)
            .sum();
    double widest = pages.stream().mapToDouble(page -> ink(page).width()).max().orElseThrow();
    double rowWidth = Math.max(widest, Math.sqrt(area));
    List<Stroke> strokes = new ArrayList<>();
    double top = 0;
    for (int next = 0; next < pages.size(); ) {
      Page row = Page.of(List.of());
      double x = 0;
      do {
        Page word = pages.get(next++);
        row = joined(row, moved(word, x - ink(word).minX(), -ink(word).centre().y()));
        x += ink(word).width() + WORD_GAP * height;
      } while (next < pages.size() && x + ink(pages.get(next)).width() / 2 <= rowWidth);
      strokes.addAll(moved(row, -ink(row).centre().x(), top - ink(row).minY()).strokes());
      top += ink(row).height() + ROW_GAP * height;
    }
    List<String> labels = pages.stream().map(Page::label).toList();
    return Page.of(strokes)
        .withLabel(labels.stream().anyMatch(String::isBlank) ? "" : String.join(" ", labels));
  }

  private static boolean isLetter(Page page) {
    return Scripts.length(page.label()) == 1
        && !page.label().isBlank()
        && Scripts.isAlphabetic(page.label());
  }

  private static Box ink(Page page) {
    return page.inkBounds().orElseThrow();
  }

  private static Page moved(Page page, double dx, double dy) {
    return page.mapStrokes(stroke -> stroke.transformed(Similarity.moving(dx, dy)));
  }

  private static Page joined(Page first, Page second) {
    List<Stroke> strokes = new ArrayList<>(first.strokes());
    strokes.addAll(second.strokes());
    return Page.of(strokes);
  }
}
