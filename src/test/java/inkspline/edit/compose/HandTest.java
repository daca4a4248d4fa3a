package inkspline.edit.compose;

import static inkspline.testing.SyntheticHand.DOCUMENT;
import static inkspline.testing.SyntheticHand.letter;
import static inkspline.testing.SyntheticHand.square;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.format.InkFiles;
import inkspline.geometry.Box;
import inkspline.geometry.Similarity;
import inkspline.ink.Document;
import inkspline.ink.LatinGuides;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Stroke;
import inkspline.testing.SharedInk;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HandTest {
  @Test
  void guidesGiveTheBaselineAndTheSize() {
    assertHeights(0, 700, DOCUMENT, "H", 1e-6);
    assertHeights(-225, 450, DOCUMENT, "g", 10);
    Page stem = letter("n", "5 80, 5 100").withSheet(LatinGuides.sheet(0, 10, 100, 20));
    assertHeights(0, 450, Document.of(List.of(stem)), "n", 1e-6);
  }

  @Test
  void withoutGuidesEachLetterFindsItsLinesWhateverItsPlaceAndSize() {
    List<Page> pages = new ArrayList<>();
    for (Page page : DOCUMENT.pages()) {
      int i = pages.size();
      double scale = Map.of("H", 0.7, "o", 1.4, ".", 3.0).getOrDefault(page.label(), 1.0);
      Similarity move = new Similarity(scale, 0, 900 * i, -700 * i);
      pages.add(page.withSheet(null).mapStrokes(s -> s.transformed(move).withStyle(s.style())));
    }
    Document loose = Document.of(pages);
    assertHeights(0, 710, loose, "H", 20);
    assertHeights(0, 450, loose, "o", 10);
    assertHeights(-250, 450, loose, "g", 10);
    assertHeights(0, 700, loose, "f", 10);
    assertHeights(0, 0, loose, ".", 1e-6);
    assertHeights(0, 625, loose, "i", 30);
    assertEquals(strokes(loose, "o").get(0).style(), strokes(loose, "H").get(0).style());
  }

  @Test
  void eachScriptIsScaledOnItsOwn() {
    Document mixed =
        Document.of(
                List.of(
                    square("十", "0 50, 100 50", "50 0, 50 100"),
                    square("く", "900 0, 0 1000!, 900 2000"),
                    square("п", "0 9, 0 0!, 7 0!, 7 9")))
            .mapPages(page -> page.withPaper(Paper.PLAIN));
    assertEquals(820, bounds(mixed, "十").height(), 1);
    assertEquals(700, bounds(mixed, "く").height(), 1);
    assertHeights(0, 450, mixed, "п", 15);
  }

  @Test
  void theCursiveFAndZOfARealHandDescend() throws IOException {
    Document real = InkFiles.open(SharedInk.path("labelled/latin.csv.gz")).document();
    Hand hand = new Hand(real, 1);
    hand.glyphs()
        .forEach(
            (label, alternates) -> {
              for (Glyph glyph : alternates) {
                double depth = glyph.boundsIn(real).maxY();
                assertTrue("fgjpqyz".contains(label) ? depth > 200 : depth < 80, label + depth);
              }
            });
  }

  @Test
  void anAccentStandsClearOverItsLetterAndTakesTheDotsPlace() {
    List<Stroke> acute = strokes(DOCUMENT, "í");
    assertEquals(2, acute.size());
    assertEquals(acute.get(0).bounds().centre().x(), acute.get(1).bounds().centre().x(), 1);
    assertEquals(60, acute.get(0).reach().minY() - acute.get(1).reach().maxY(), 1);
    assertTrue(bounds(DOCUMENT, "Á").minY() < -Em.CAP_HEIGHT - 100);
    assertTrue(bounds(DOCUMENT, "Ţ").maxY() > 100);
    assertFalse(new Hand(DOCUMENT, 1).glyphs().containsKey("ö"));
  }

  @Test
  void noPairOfLettersTouches() {
    Hand hand = new Hand(DOCUMENT, 1.8);
    List<Glyph> glyphs =
        "TAVHonreifg.í"
            .chars()
            .mapToObj(c -> hand.glyphs().get(Character.toString(c)).get(0))
            .toList();
    for (Glyph first : glyphs) {
      int advance = first.advance();
      double[] right = SideProfile.of(first.strokesIn(DOCUMENT)).whiteTo(advance);
      for (Glyph second : glyphs) {
        int kerning = hand.kerning().between(first, second);
        double[] left = SideProfile.of(second.strokesIn(DOCUMENT)).whiteFrom(-kerning);
        for (int band = 0; band < left.length; band++) {
          assertTrue(right[band] + left[band] > 20, first.label() + second.label());
        }
      }
    }
  }

  @Test
  void aLongVowelTurnsAndACommaRisesInAColumn() {
    Hand hand = new Hand(DOCUMENT, 1);
    Box bar = hand.verticalForm(hand.glyphs().get("ー").get(0)).orElseThrow().boundsIn(DOCUMENT);
    assertEquals(0, bar.width(), 1e-6);
    Box comma = hand.verticalForm(hand.glyphs().get("、").get(0)).orElseThrow().boundsIn(DOCUMENT);
    assertTrue(comma.minX() > Em.SQUARE_MIDDLE_X && comma.maxY() < Em.SQUARE_MIDDLE_Y);
  }

  @Test
  void aLineBreaksBetweenWords() {
    Layout narrow = new Layout(false, 100, 0, 3);
    List<Stroke> set = Composer.compose(DOCUMENT, "ooo ooo", narrow).document().strokes().toList();
    assertEquals(set.get(0).bounds().minX(), set.get(3).bounds().minX(), 1e-6);
    assertEquals(140, set.get(3).bounds().minY() - set.get(0).bounds().minY(), 1e-6);
  }

  private static void assertHeights(
      double bottom, double top, Document hand, String label, double within) {
    assertEquals(bottom, -bounds(hand, label).maxY(), within, label);
    assertEquals(top, -bounds(hand, label).minY(), within, label);
  }

  private static Box bounds(Document hand, String label) {
    return LetterBody.bounds(strokes(hand, label));
  }

  private static List<Stroke> strokes(Document hand, String label) {
    return new Hand(hand, 1).glyphs().get(label).get(0).strokesIn(hand);
  }
}
