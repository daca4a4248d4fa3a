package inkspline.edit.compose;

import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.geometry.numeric.Ranks;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A document's labelled pages, as a font whose variants take turns. */
final class Hand {
  /** The side bearing of a letter or a word, as a fraction of the character size. */
  private static final double BEARING = 0.04;

  /** The ratio of a character's square to its ink, for a page without a sheet. */
  private static final double SQUARE_OVER_INK = 1.2;

  // Two runs of Unicode blocks.
  private static final int CJK_RADICALS_START = 0x2e80;
  private static final int HANGUL_END = 0xd7af;
  private static final int CJK_FORMS_START = 0xfe30;
  private static final int FULLWIDTH_FORMS_END = 0xff60;

  /**
   * A page ready to be set.
   *
   * @param box the room that it takes
   * @param size the side of its square, in its own units
   */
  record Glyph(List<Stroke> strokes, Box box, double size) {}

  private final Map<String, Deque<Page>> variants = new HashMap<>();
  private final int longestLabel;
  private final double usualSize;

  Hand(Document document) {
    List<Page> pages =
        document.pages().stream()
            .flatMap(Hand::characters)
            .filter(page -> !page.label().isBlank() && !page.strokes().isEmpty())
            .toList();
    if (pages.isEmpty()) {
      throw new IllegalArgumentException(
          "no page with ink has a label, so it is not a hand; label each page with its character");
    }
    for (Page page : pages) {
      variants.computeIfAbsent(labelOf(page), label -> new ArrayDeque<>()).add(page);
    }
    longestLabel = variants.keySet().stream().mapToInt(String::length).max().orElseThrow();
    usualSize = Ranks.median(pages.stream().mapToDouble(Hand::ownSize).toArray());
  }

  /** The side of a typical page's square. */
  double usualSize() {
    return usualSize;
  }

  /** The longest label that matches the text at an index, or the empty string. */
  String longestLabelAt(String text, int index) {
    int end = Math.min(text.length(), index + longestLabel);
    while (end > index && !variants.containsKey(text.substring(index, end))) {
      end--;
    }
    return text.substring(index, end);
  }

  Glyph next(String label) {
    Deque<Page> pages = Objects.requireNonNull(variants.get(label));
    Page page = pages.remove();
    pages.add(page);
    Box ink = inkOf(page);
    Box sheet = page.sheet();
    // Without sheets one size serves the whole hand, so that small characters stay small.
    double size = sheet == null ? usualSize : ownSize(page);
    if (isSquare(label) && sheet != null) {
      return new Glyph(page.strokes(), sheet, size);
    }
    Point centre = new Point(ink.centre().x(), (sheet == null ? ink : sheet).centre().y());
    double inkHalfWidth = ink.width() / 2 + BEARING * size;
    double halfWidth = isSquare(label) ? Math.max(size / 2, inkHalfWidth) : inkHalfWidth;
    double halfHeight = Math.max(size, ink.height()) / 2;
    Box box =
        new Box(
            centre.x() - halfWidth,
            centre.y() - halfHeight,
            centre.x() + halfWidth,
            centre.y() + halfHeight);
    return new Glyph(page.strokes(), box, size);
  }

  /** Whether text is of a script that is written in squares, or is its punctuation. */
  static boolean isSquare(String text) {
    int first = text.codePointAt(0);
    return Character.isIdeographic(first)
        || (first >= CJK_RADICALS_START && first <= HANGUL_END)
        || (first >= CJK_FORMS_START && first <= FULLWIDTH_FORMS_END);
  }

  /** A page of several characters in as many squares gives one for each; any other, itself. */
  private static Stream<Page> characters(Page page) {
    Box sheet = page.sheet();
    List<String> labels = labelOf(page).codePoints().mapToObj(Character::toString).toList();
    int count = labels.size();
    if (sheet == null
        || count < 2
        || !labels.stream().allMatch(Hand::isSquare)
        || Math.round(sheet.longerSide() / ownSize(page)) != count) {
      return Stream.of(page);
    }
    boolean row = sheet.width() > sheet.height();
    double side = sheet.longerSide() / count;
    Map<Integer, List<Stroke>> squares = new HashMap<>();
    for (Stroke stroke : page.strokes()) {
      Point centre = stroke.bounds().centre();
      double along = row ? centre.x() - sheet.minX() : centre.y() - sheet.minY();
      int square = Math.max(0, Math.min(count - 1, (int) (along / side)));
      squares.computeIfAbsent(square, key -> new ArrayList<>()).add(stroke);
    }
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              double left = sheet.minX() + (row ? i * side : 0);
              double top = sheet.minY() + (row ? 0 : i * side);
              Box square =
                  new Box(
                      left, top, row ? left + side : sheet.maxX(), row ? sheet.maxY() : top + side);
              return Page.of(squares.getOrDefault(i, List.of()))
                  .withSheet(square)
                  .withLabel(labels.get(i));
            });
  }

  private static String labelOf(Page page) {
    return Normalizer.normalize(page.label().strip(), Normalizer.Form.NFC);
  }

  private static double ownSize(Page page) {
    Box sheet = page.sheet();
    if (sheet != null) {
      return Math.min(sheet.width(), sheet.height());
    }
    String label = labelOf(page);
    boolean single = label.codePointCount(0, label.length()) == 1;
    return SQUARE_OVER_INK * (single ? inkOf(page).longerSide() : inkOf(page).height());
  }

  private static Box inkOf(Page page) {
    return page.strokes().stream().map(Stroke::reach).reduce(Box::union).orElseThrow();
  }
}
