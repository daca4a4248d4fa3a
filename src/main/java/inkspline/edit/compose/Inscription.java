package inkspline.edit.compose;

import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.geometry.Polyline;
import inkspline.geometry.numeric.Ranks;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.ink.Tracing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A document's writing as the parts that a seal sets in its cells, in the order of reading.
 *
 * <p>A part's sheet, if it has one, is the least box that stands for it: a comma or a small kana
 * must not grow to the size of its neighbours.
 *
 * @param parts a page for each character, or one for all the writing; none if there is no ink
 * @param undivided the labels of pages that have several characters, but could not be divided
 * @param guessed how many of the parts come from dividing a page that has no label
 * @param guessedWords whether rows were broken without a label to count their words
 */
public record Inscription(
    List<Page> parts, List<String> undivided, int guessed, boolean guessedWords) {
  private static final Pattern CHARACTER =
      Pattern.compile("(?!\\s)\\X", Pattern.UNICODE_CHARACTER_CLASS);

  /** An unlabelled page may hold several characters from this length over its breadth. */
  private static final double ROW_ASPECT = 1.5;

  /** One character, such as 言, is tall more often than it is wide. */
  private static final double COLUMN_ASPECT = 1.75;

  /** Its characters then have this many strokes on average, which printed capitals lack. */
  private static final double FEWEST_STROKES = 4;

  /**
   * Of the corpus, 99% of the kanji climb for less than this of their length, and 97% of words
   * more.
   */
  private static final double MAX_CLIMB = 0.18;

  /** A character's box is at least this fraction of its neighbours' on the page. */
  private static final double LEAST_SIZE = 0.75;

  /**
   * In columns if most of the pages are in a script that is written in squares, else in rows, which
   * are broken between words where that makes the writing clearly larger.
   *
   * @param usualStrokes of a character, or 0 if that is not known. It helps to divide a page
   */
  public static Inscription of(Document document, ToIntFunction<String> usualStrokes) {
    List<Page> pages = inked(document);
    long square = pages.stream().filter(Inscription::isSquare).count();
    if (2 * square > pages.size()) {
      return characters(pages, usualStrokes, false);
    }
    List<Page> written = inRows(document).parts;
    List<Page> broken = written.stream().map(RowBreaks::of).toList();
    return new Inscription(
        broken, List.of(), 0, !broken.equals(written) && written.get(0).label().isBlank());
  }

  /** Character by character, whatever the script. */
  public static Inscription inColumns(Document document, ToIntFunction<String> usualStrokes) {
    return characters(inked(document), usualStrokes, true);
  }

  /** As one block, in which each page stays as it was written. */
  public static Inscription inRows(Document document) {
    List<Page> pages = inked(document);
    return new Inscription(
        pages.isEmpty() ? List.of() : List.of(Rows.of(document.withPages(pages))),
        List.of(),
        0,
        false);
  }

  private static List<Page> inked(Document document) {
    return document.pages().stream().filter(page -> !page.strokes().isEmpty()).toList();
  }

  private static Inscription characters(
      List<Page> pages, ToIntFunction<String> usualStrokes, boolean asked) {
    List<Page> parts = new ArrayList<>();
    List<String> undivided = new ArrayList<>();
    int guessed = 0;
    for (Page page : pages) {
      List<String> text = textOf(page);
      Optional<List<Page>> split =
          switch (text.size()) {
            case 0 -> unlabelled(page, asked);
            case 1 -> Optional.empty();
            default ->
                CharacterSplitter.split(page, text.stream().mapToInt(usualStrokes).toArray());
          };
      if (split.isEmpty() && text.size() > 1) {
        undivided.add(String.join("", text));
      }
      List<Page> found = split.orElse(List.of(Page.of(page.strokes())));
      guessed += text.isEmpty() && found.size() > 1 ? found.size() : 0;
      double usual = Ranks.median(found.stream().mapToDouble(Inscription::sizeOf).toArray());
      for (int i = 0; i < found.size(); i++) {
        String label = found.size() == text.size() ? text.get(i) : "";
        parts.add(framed(found.get(i), LEAST_SIZE * usual).withLabel(label));
      }
    }
    return new Inscription(parts, undivided, guessed, false);
  }

  /** The characters of its label or, without one, of the text that was written over. */
  private static List<String> textOf(Page page) {
    String text =
        page.label().isBlank() && page.tracing() instanceof Tracing.Text traced
            ? traced.text()
            : page.label();
    return CHARACTER.matcher(text).results().map(MatchResult::group).toList();
  }

  /** Unless that is asked for, only what is clearly a line of characters is divided. */
  private static Optional<List<Page>> unlabelled(Page page, boolean asked) {
    Box ink = page.inkBounds().orElseThrow();
    if (!asked
        && ink.width() < ROW_ASPECT * ink.height()
        && ink.height() < COLUMN_ASPECT * ink.width()) {
      return Optional.empty();
    }
    return CharacterSplitter.split(page, new int[0])
        .filter(found -> asked || page.strokes().size() >= FEWEST_STROKES * found.size());
  }

  private static boolean isSquare(Page page) {
    List<String> text = textOf(page);
    if (!text.isEmpty()) {
      return 2 * text.stream().filter(Scripts::isSquare).count() > text.size();
    }
    return climb(page) <= MAX_CLIMB;
  }

  /** How far the pen climbs, as a fraction of its travel. CJK strokes run down or across. */
  private static double climb(Page page) {
    double up = 0;
    double all = 0;
    for (Stroke stroke : page.strokes()) {
      Polyline line = stroke.skeleton().curve().flattenEvenly(1);
      for (int i = 1; i < line.size(); i++) {
        up += Math.max(0, line.y(i - 1) - line.y(i));
      }
      all += line.length();
    }
    return all == 0 ? 0 : up / all;
  }

  private static double sizeOf(Page page) {
    return page.inkBounds().orElseThrow().longerSide();
  }

  private static Page framed(Page character, double least) {
    if (sizeOf(character) >= least) {
      return character;
    }
    Point middle = character.inkBounds().orElseThrow().centre();
    return character.withSheet(
        new Box(middle.x(), middle.y(), middle.x(), middle.y()).grownBy(least / 2));
  }
}
