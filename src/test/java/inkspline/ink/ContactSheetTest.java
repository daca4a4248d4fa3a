package inkspline.ink;

import static inkspline.testing.Ink.stroke;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;

import inkspline.geometry.Box;
import java.util.List;
import org.junit.jupiter.api.Test;

class ContactSheetTest {
  @Test
  void keepsEveryStrokeApartAndOnTheSheet() {
    Page plain = Page.of(List.of(stroke("0 0, 100 80")));
    Page far = Page.of(List.of(stroke("1000000 -500, 1000040 -300")));
    Page spilling = Page.blank().plus(stroke("-200 10, 900 20"));
    Page sheet = ContactSheet.of(Document.of(List.of(plain, far, Page.blank(), spilling, plain)));
    List<Box> boxes = sheet.strokes().stream().map(Stroke::bounds).toList();
    assertEquals(
        List.of(100L, 40L, 1100L, 100L), boxes.stream().map(b -> Math.round(b.width())).toList());
    for (int i = 0; i < boxes.size(); i++) {
      assertEquals(sheet.frame(), sheet.frame().union(boxes.get(i)));
      for (int k = 0; k < i; k++) {
        assertFalse(boxes.get(i).intersects(boxes.get(k)));
      }
    }
  }

  @Test
  void leavesASinglePageAlone() {
    Page page = Page.blank().plus(stroke("1 2, 3 4"));
    assertSame(page, ContactSheet.of(Document.of(List.of(page))));
  }
}
