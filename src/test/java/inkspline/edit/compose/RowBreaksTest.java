package inkspline.edit.compose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.geometry.Box;
import inkspline.geometry.Similarity;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.testing.Ink;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowBreaksTest {
  @ParameterizedTest
  @CsvSource({
    "Well done Anna, Well/done/Anna",
    "Anna Lee, Anna/Lee",
    "Be my dear one, Bemy/dear/one",
    "Dearest Annabel|warmest regards, Dearest/Annabel/warmest/regards",
    "Alexandra, Alexandra",
    "Anna B, AnnaB"
  })
  void breaksBetweenWordsWithALabelOrWithout(String text, String expected) {
    assertEquals(expected, rows(RowBreaks.of(written(text)), text));
    assertEquals(expected, rows(RowBreaks.of(written(text).withLabel("")), text));
  }

  @Test
  void rowsAreCentredAndKeepTheirLateDots() {
    Page page = written("Annie Lee").plus(Ink.drawn("230 10, 232 10", Ink.evenPen(4)));
    List<Stroke> strokes = RowBreaks.of(page).strokes();
    Box first = Page.of(strokes.subList(0, 5)).inkBounds().orElseThrow();
    Box second = Page.of(strokes.subList(5, 8)).inkBounds().orElseThrow();
    assertTrue(first.maxY() < second.minY());
    assertEquals(first.centre().x(), second.centre().x(), 1e-9);
    assertTrue(first.contains(strokes.get(8).bounds()));
  }

  @Test
  void writingFromTheRightKeepsItsOrder() {
    Page turned =
        written("Well done Anna").mapStrokes(s -> s.transformed(new Similarity(-1, 0, 0, 0)));
    assertEquals("Well/done/Anna", rows(RowBreaks.of(turned), "Well done Anna"));
  }

  @Test
  void oneLabelledWordAndAJoinedSignatureStayWhole() {
    Page word = written("Alex andra").withLabel("Alexandra");
    assertSame(word, RowBreaks.of(word));
    Page signature = written("Anna Lee").plus(Ink.drawn("0 120, 550 110", Ink.evenPen(4)));
    assertSame(signature, RowBreaks.of(signature));
  }

  @Test
  void aGapThroughTwoTangledLinesIsNoBreak() {
    List<Stroke> strokes = new ArrayList<>(written("Annabel Leeming").strokes());
    List.copyOf(strokes).forEach(s -> strokes.add(s.transformed(Similarity.moving(0, 50))));
    Page page = Page.of(strokes);
    assertSame(page, RowBreaks.of(page));
  }

  @Test
  void onlyTheAutomaticLayoutBreaksAndItOwnsToAGuess() {
    Page page = written("Well done Anna");
    Document document = Document.of(List.of(page));
    assertEquals(page.strokes(), Inscription.inRows(document).parts().get(0).strokes());
    assertFalse(Inscription.of(document, any -> 0).guessedWords());
    assertTrue(Inscription.of(Document.of(List.of(page.withLabel(""))), any -> 0).guessedWords());
  }

  /** A peak for each letter; a bar starts a new line. */
  private static Page written(String text) {
    Stroke peak = Ink.drawn("0 100, 30 0!, 60 100", Ink.evenPen(4));
    List<Stroke> strokes = new ArrayList<>();
    String[] lines = text.split("\\|", -1);
    for (int line = 0; line < lines.length; line++) {
      for (int i = 0; i < lines[line].length(); i++) {
        if (lines[line].charAt(i) != ' ') {
          strokes.add(peak.transformed(Similarity.moving(70 * i, 130 * line)));
        }
      }
    }
    return Page.of(strokes).withLabel(text.replace('|', ' '));
  }

  /** The letters of each row from the top, with slashes between the rows. */
  private static String rows(Page page, String text) {
    String letters = text.replaceAll("[ |]", "");
    TreeMap<Long, String> rows = new TreeMap<>();
    for (int i = 0; i < letters.length(); i++) {
      long top = Math.round(page.strokes().get(i).bounds().minY());
      rows.merge(top, letters.substring(i, i + 1), String::concat);
    }
    return String.join("/", rows.values());
  }
}
