package inkspline.edit;

import static inkspline.testing.Ink.stroke;
import static org.junit.jupiter.api.Assertions.assertEquals;

import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import java.util.List;
import org.junit.jupiter.api.Test;

class PastingTest {
  private static final Box VIEW = new Box(0, 0, 600, 600);
  private static final List<Stroke> COPIED = List.of(stroke("10 10 1000, 50 10 1200"));

  @Test
  void keepsItsPlaceOnAnotherPageAndStartsItsClock() {
    assertEquals(
        List.of(stroke("10 10 0, 50 10 200")),
        Pasting.onto(Page.blank(), COPIED, VIEW, 16).strokes());
  }

  @Test
  void stepsAsideFromEachTwinAndIsWrittenLast() {
    Page page = Pasting.onto(Pasting.onto(Page.of(COPIED), COPIED, VIEW, 16), COPIED, VIEW, 16);
    assertEquals(stroke("26 26 1700, 66 26 1900"), page.strokes().get(1));
    assertEquals(stroke("42 42 2400, 82 42 2600"), page.strokes().get(2));
  }

  @Test
  void comesIntoViewFromOutside() {
    Page page = Pasting.onto(Page.blank(), COPIED, new Box(1000, 1000, 1200, 1200), 16);
    assertEquals(new Point(1100, 1100), page.strokes().get(0).bounds().centre());
  }
}
