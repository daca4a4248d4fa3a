package inkspline.edit.compose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.geometry.Box;
import inkspline.geometry.Similarity;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.ink.Tracing;
import inkspline.testing.Ink;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InscriptionTest {
  private static final Page KING =
      page("王", "5 0, 95 0; 10 50, 90 50; 50 0, 50 100; 0 100, 100 100");
  private static final Page RIVER = page("川", "10 0, 0 100; 50 10, 50 80; 95 0, 95 100");
  private static final Page FIELD =
      page("田", "0 0, 0 100; 0 0, 100 0!, 100 100; 50 0, 50 100; 0 50, 100 50; 0 100, 100 100");
  private static final Page WORD = page("", "0 100, 40 0, 60 100, 100 40, 130 100, 200 0, 300 100");
  private static final Map<String, Integer> STROKES = Map.of("一", 1, "二", 2);

  @ParameterizedTest
  @CsvSource({"false, 0", "true, 0", "false, 2", "true, 2"})
  void findsTheCharactersOfAComposedTextInAnyLayout(boolean vertical, int lineLength) {
    Layout layout = new Layout(vertical, 300, 0, lineLength);
    Document text = Composer.compose(document(KING, RIVER, FIELD), "田川王川", layout).document();
    Inscription inscription = of(text);
    assertEquals(List.of(5, 3, 4, 3), strokeCounts(inscription));
    assertEquals(
        List.of("田", "川", "王", "川"), inscription.parts().stream().map(Page::label).toList());
    assertEquals(0, inscription.guessed());
  }

  @Test
  void takesPagesInOrderAndSkipsBlankOnes() {
    Page two = row(FIELD, RIVER).withTracing(new Tracing.Text("田川"));
    assertEquals(List.of(4, 5, 3), strokeCounts(of(document(KING, Page.blank(), two))));
    assertEquals(List.of(), of(Document.blank()).parts());
  }

  @Test
  void usualStrokeCountsSettleWhatPlacesCannot() {
    String lines = "0 0, 100 0; 0 70, 100 70; 0 140, 100 140";
    assertEquals(List.of(1, 2), strokeCounts(of(document(page("一二", lines)))));
    assertEquals(List.of(2, 1), strokeCounts(of(document(page("二一", lines)))));
  }

  @Test
  void dividesStrokesThatWereWrittenInNoOrder() {
    List<Stroke> strokes = new ArrayList<>(row(KING, FIELD).strokes());
    Collections.rotate(strokes, 2);
    assertEquals(List.of(4, 5), strokeCounts(of(document(Page.of(strokes).withLabel("王田")))));
  }

  @Test
  void keepsAPageWholeAndSaysSoWhereItsLabelCannotBeRight() {
    Inscription inscription = of(document(page("王田", "0 0, 100 100; 100 0, 0 100")));
    assertEquals(List.of(2), strokeCounts(inscription));
    assertEquals(List.of("王田"), inscription.undivided());
  }

  @Test
  void guessesAtAnUnlabelledLineOfCharactersButNotAtOneOrAtCapitals() {
    Inscription line = of(document(row(FIELD, KING, FIELD)));
    assertEquals(List.of(5, 4, 5), strokeCounts(line));
    assertEquals(3, line.guessed());
    assertEquals(1, of(document(RIVER.withLabel(""))).parts().size());
    Page tee = page("", "0 0, 80 0; 40 0, 40 100");
    Document capitals = document(row(tee, tee, tee));
    assertEquals(List.of(6), strokeCounts(of(capitals)));
    assertEquals(List.of(2, 2, 2), strokeCounts(Inscription.inColumns(capitals, any -> 0)));
  }

  @Test
  void aWordStaysAsWrittenAndSeveralStandInRows() {
    assertEquals(WORD.strokes(), of(document(WORD.withLabel("Ann"))).parts().get(0).strokes());
    List<Page> parts = of(document(WORD, WORD)).parts();
    assertEquals(1, parts.size());
    Box first = parts.get(0).strokes().get(0).bounds();
    Box second = parts.get(0).strokes().get(1).bounds();
    assertTrue(first.maxY() < second.minY());
    assertEquals(first.centre().x(), second.centre().x(), 1e-9);
  }

  @Test
  void lettersOnPagesOfTheirOwnReadFromTheLeft() {
    Page ell = page("L", "0 0, 0 100!, 60 100");
    Page vee = page("V", "0 0, 40 100!, 80 0");
    List<Stroke> strokes = of(document(ell, vee, ell)).parts().get(0).strokes();
    assertTrue(strokes.get(0).bounds().centre().x() < strokes.get(1).bounds().minX());
    assertEquals(strokes.get(0).bounds().maxY(), strokes.get(2).bounds().maxY(), 1e-6);
  }

  @Test
  void aCommaKeepsItsSize() {
    Page comma = page("", "10 85, 20 100");
    List<Page> parts = of(document(row(KING, comma, FIELD).withLabel("王、田"))).parts();
    assertNull(parts.get(0).sheet());
    assertNotNull(parts.get(1).sheet());
    assertEquals(75, parts.get(1).frame().width(), 1e-9);
  }

  private static Inscription of(Document document) {
    return Inscription.of(document, character -> STROKES.getOrDefault(character, 0));
  }

  private static List<Integer> strokeCounts(Inscription inscription) {
    return inscription.parts().stream().map(part -> part.strokes().size()).toList();
  }

  private static Document document(Page... pages) {
    return Document.of(List.of(pages));
  }

  private static Page row(Page... characters) {
    List<Stroke> strokes = new ArrayList<>();
    for (int i = 0; i < characters.length; i++) {
      Similarity move = Similarity.moving(120 * i, 0);
      characters[i].strokes().forEach(stroke -> strokes.add(stroke.transformed(move)));
    }
    return Page.of(strokes);
  }

  private static Page page(String label, String strokes) {
    return Page.of(
            Arrays.stream(strokes.split(";")).map(s -> Ink.drawn(s, Ink.evenPen(4))).toList())
        .withLabel(label);
  }
}
