package inkspline.app.model;

import static inkspline.app.model.InkContrast.CHALK;
import static inkspline.app.model.InkContrast.visibleInk;
import static inkspline.ink.Style.INK_BLACK;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class InkContrastTest {
  private static final int BLACK = 0xff000000;

  @Test
  void changesOnlyInkThatTheNewPaperWouldHide() {
    int vermilion = 0xffc8372a;
    assertEquals(CHALK, visibleInk(INK_BLACK, null, BLACK));
    assertEquals(INK_BLACK, visibleInk(CHALK, BLACK, null));
    assertEquals(vermilion, visibleInk(vermilion, null, BLACK));
    assertEquals(CHALK, visibleInk(vermilion, null, vermilion));
    assertEquals(INK_BLACK, visibleInk(INK_BLACK, null, vermilion));
  }

  @Test
  void leavesMarkersAndWhiteoutAlone() {
    assertEquals(0x60ffee00, visibleInk(0x60ffee00, BLACK, null));
    assertEquals(0xffffffff, visibleInk(0xffffffff, null, 0xfff6ecd0));
  }
}
