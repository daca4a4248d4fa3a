package inkspline.app.model;

import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Tracing;
import inkspline.practice.model.Models;
import java.util.List;
import java.util.Objects;

/** The kinds of new document. Every sheet is as many units wide as {@link Page#DEFAULT_SHEET}. */
public enum Template {
  CHARACTERS,
  NOTES,
  SIGNATURE,
  FONT;

  private static final PageSize CHARACTER_SQUARE = new PageSize(150, 150);

  /** Gives 26 lines on A4 and 25 on Letter. */
  private static final double NOTES_LINE_MM = 11;

  private static final PageSize SIGNATURE_STRIP = new PageSize(100, 40);

  /** Over half the strip's height, so that there is one line, with room for descenders. */
  private static final double SIGNATURE_BASELINE_MM = 28;

  /** Whether a page is in the units of the window's own, which are about a pixel. */
  public static boolean isInPixels(Page page) {
    return page.sheet() != null && page.sheet().width() == Page.DEFAULT_SHEET.width();
  }

  /** One empty page, or a font's Basic Latin. {@code notePaper} is the size of {@link #NOTES}. */
  public Document document(PageSize notePaper) {
    return switch (this) {
      case CHARACTERS -> withPage(CHARACTER_SQUARE.applyTo(Page.blank()));
      case NOTES -> withPage(ruled(notePaper, NOTES_LINE_MM));
      case SIGNATURE -> withPage(ruled(SIGNATURE_STRIP, SIGNATURE_BASELINE_MM));
      case FONT -> font(CharacterSet.BASIC_LATIN.characters());
    };
  }

  /** A page on font guides for each different character of a text, which must have one. */
  public static Document font(String text) {
    Page blank = CHARACTER_SQUARE.applyTo(Page.blank()).withPaper(Paper.LATIN);
    List<Page> pages =
        Models.charactersOf(text).stream()
            .distinct()
            .map(each -> blank.withLabel(each).withTracing(new Tracing.Text(each)))
            .toList();
    return withPages(pages);
  }

  private static Document withPage(Page page) {
    return withPages(List.of(page));
  }

  private static Document withPages(List<Page> pages) {
    return Document.blank().withPages(pages);
  }

  private static Page ruled(PageSize size, double spacingMm) {
    Page page = size.applyTo(Page.blank());
    return page.withPaper(Paper.RULED)
        .withLineSpacing(spacingMm / Objects.requireNonNull(page.mmPerUnit()));
  }
}
