package inkspline.app.canvas;

import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.app.FxTest;
import inkspline.app.page.PagePane;
import org.junit.jupiter.api.Test;

class RepainterTest extends FxTest {
  @Test
  void aPagePaintedInLayoutNeedsNoFurtherFrame() {
    PagePane pane = show(() -> new PagePane(workspace), 400, 400);
    runFx(
        () -> {
          pane.resize(300, 300);
          pane.layout();
          assertTrue(pane.isPainted());
        });
  }
}
