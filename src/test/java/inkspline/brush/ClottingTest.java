package inkspline.brush;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.format.style.BrushPresets;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import inkspline.testing.SharedInk;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClottingTest {
  private static final Style BRUSH = BrushPresets.builtIn("brush").style();

  @Test
  void smallLoopsStayOpenThoughTheyAreNarrowerThanTheBrush() {
    Samples.Builder samples = new Samples.Builder(true, true);
    for (int i = 0; i <= 400; i++) {
      samples.add(0.4 * i + 10.5 * Math.sin(i / 10.0), 14 * Math.cos(i / 10.0), 5 * i, 1);
    }
    Page page = Page.of(List.of(Stroke.recorded(samples.build(), BRUSH)));
    assertEquals(new Loops(6, 0), Loops.widerThan(BRUSH.width() / 2, page));
    Page even = page.mapStrokes(stroke -> stroke.withStyle(BRUSH.withThinning(0)));
    assertEquals(new Loops(6, 6), Loops.widerThan(BRUSH.width() / 2, even));
  }

  @Test
  void aLargeStrokeWithACornerKeepsItsFullWidth() {
    Stroke corner = Stroke.recorded(Ink.samples("0 0 0 1, 200 0 300 1, 200 200 600 1"), BRUSH);
    for (double position = 0; position <= 2; position += 0.125) {
      assertEquals(BRUSH.width(), Widths.of(corner).at(position), 1e-9);
    }
  }

  @Test
  void aShortStrokeIsThinnerUnlessTheStyleLeavesThatToTheHand() {
    Stroke dab = Stroke.recorded(Ink.samples("0 0 0 1, 20 0 100 1"), BRUSH);
    assertTrue(Widths.of(dab).at(0.5) < 0.75 * BRUSH.width());
    assertEquals(BRUSH.width(), Widths.of(dab.withStyle(BRUSH.withThinning(0.97))).at(0.5), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"brush", "pen"})
  void everyRealLoopThatIsWiderThanThePenIsOpen(String preset) {
    for (String set : List.of("words", "sentences")) {
      Document all = SharedInk.corpus(set);
      int every = all.pages().size() / 8;
      for (Loops loops :
          List.of(
              Loops.of(Loops.imported(all, preset, every), 1),
              Loops.of(Loops.onNewPages(all, preset, every), 1))) {
        assertTrue(loops.count() >= 3, set + " has only " + loops);
        assertEquals(0, loops.closed(), set);
      }
    }
  }
}
