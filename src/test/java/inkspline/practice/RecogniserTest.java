package inkspline.practice;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inkspline.format.InkFiles;
import inkspline.ink.Page;
import inkspline.practice.model.BuiltInModels;
import inkspline.practice.model.Models;
import inkspline.practice.model.StrokePath;
import inkspline.testing.SharedInk;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RecogniserTest {
  @Test
  void findsACharacterInAnyOrderAndDirectionAndWithAJoin() {
    Recogniser recogniser = new Recogniser(Models.of(Characters.HAND));
    Random random = new Random(1);
    for (Page page : Characters.HAND.pages()) {
      for (Mistake mistake : List.of(Mistake.SWAPPED, Mistake.REVERSED, Mistake.JOINED)) {
        Page written =
            Characters.page("", mistake.makeIn(StrokePath.allOf(page), random).strokes());
        assertEquals(page.label(), recogniser.candidates(written).get(0), mistake.name());
      }
    }
  }

  @Test
  void hasNoCandidatesForAnEmptyPageOrAPageOfWriting() {
    Recogniser recogniser = new Recogniser(Models.of(Characters.HAND));
    assertEquals(List.of(), recogniser.candidates(Page.blank()));
    List<StrokePath> many = Collections.nCopies(200, Characters.YONG.get(1));
    assertEquals(List.of(), recogniser.candidates(Characters.page("", many)));
    assertEquals(4, recogniser.candidates(Characters.page("", Characters.paths("1 1"))).size());
  }

  @Test
  void knowsRealKanjiAmongAllJapaneseModels() throws IOException {
    Recogniser recogniser = new Recogniser(Characters.packed(BuiltInModels.JAPANESE));
    List<Page> pages = InkFiles.open(SharedInk.path("labelled/kanji.csv.gz")).document().pages();
    for (int i = 3; i < pages.size(); i += 23) {
      assertEquals(pages.get(i).label(), recogniser.candidates(pages.get(i)).get(0));
    }
  }
}
