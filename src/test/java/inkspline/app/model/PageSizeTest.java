package inkspline.app.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.app.model.PageSize.Standard;
import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.FitSettings;
import inkspline.ink.Page;
import inkspline.testing.Ink;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class PageSizeTest {
  private static final Page A4_NOTES = notes(Standard.A4);

  @Test
  void notesFollowTheCountryAndHaveAboutTwentyFiveLines() {
    assertEquals(Standard.LETTER, Standard.of(Locale.CANADA_FRENCH));
    assertEquals(Standard.A4, Standard.of(Locale.CHINA));
    assertEquals(Standard.A4, Standard.of(Locale.ENGLISH));
    assertEquals(26, lineCount(A4_NOTES));
    assertEquals(25, lineCount(notes(Standard.LETTER)));
    assertEquals(1, lineCount(Template.SIGNATURE.document(Standard.A4.size()).pages().get(0)));
  }

  @Test
  void aShorterSheetCutsNoInkOff() {
    Page full = A4_NOTES.plus(Ink.stroke("20 820, 580 820"));
    Page letter = Standard.LETTER.size().applyTo(full);
    assertEquals("Letter", PageSize.of(letter).orElseThrow().title());
    assertTrue(letter.sheet().maxY() >= 820);
    assertEquals(full.strokes(), letter.strokes());
  }

  @Test
  void importedPagesKeepTheirRealSizeWhenTheirUnitsAreScaled() {
    Workspace workspace = new Workspace(job -> {}, job -> {});
    Page inMetres =
        A4_NOTES.withSheet(new Box(0, 0, 0.21, 0.297)).withMmPerUnit(1000.0).withLineSpacing(0.011);
    Document other = Document.of(List.of(inMetres)).withFitSettings(FitSettings.bounded(1e-3));
    assertEquals(1000, new PageList(workspace).insert(other));
    assertEquals("A4", PageSize.of(workspace.page()).orElseThrow().title());
    assertEquals(26, lineCount(workspace.page()));
  }

  private static Page notes(Standard paper) {
    return Template.NOTES.document(paper.size()).pages().get(0);
  }

  private static int lineCount(Page page) {
    double height = page.frame().height();
    return Ruling.positions(0, height, Ruling.spacingOf(page), height, 1).length;
  }
}
