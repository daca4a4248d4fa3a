package inkspline.app.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import inkspline.app.FxTest;
import inkspline.app.model.Strokes;
import inkspline.app.model.Tool;
import inkspline.app.pen.PenPoint;
import inkspline.geometry.Point;
import javafx.scene.input.PickResult;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ScrollEvent.HorizontalTextScrollUnits;
import javafx.scene.input.ScrollEvent.VerticalTextScrollUnits;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Devices that the test's X server does not have: a pen's eraser end, and a touch screen. */
class PagePaneTest extends FxTest {
  private PagePane pane;

  @BeforeEach
  void open() {
    pane = show(() -> new PagePane(workspace), 400, 400);
  }

  @Test
  void thePensEraserEndWorksAsTheEraserChosenLast() {
    runFx(
        () -> {
          Strokes.write(workspace, "100 300, 500 300");
          eraseAcross();
          assertEquals(0, workspace.page().strokes().size());
          workspace.undo();
          workspace.options().tool().set(Tool.SPLITTER);
          workspace.options().tool().set(Tool.PEN);
          eraseAcross();
          assertEquals(2, workspace.page().strokes().size());
        });
  }

  @Test
  void twoFingersPanButNeitherOneFingerNorAWritingPenDoes() {
    runFx(
        () -> {
          Point origin = pane.toPane(new Point(0, 0));
          swipe(1);
          pane.tools().down(at(300, 300), false);
          swipe(2);
          pane.tools().cancel();
          assertEquals(origin, pane.toPane(new Point(0, 0)));
          swipe(2);
          assertNotEquals(origin, pane.toPane(new Point(0, 0)));
        });
  }

  private void eraseAcross() {
    pane.tools().down(at(300, 200), true);
    pane.tools().move(at(300, 400));
    pane.tools().up(at(300, 400));
  }

  private void swipe(int fingers) {
    pane.fireEvent(
        new ScrollEvent(
            ScrollEvent.SCROLL,
            0,
            0,
            0,
            0,
            false,
            false,
            false,
            false,
            true,
            false,
            0,
            30,
            0,
            30,
            HorizontalTextScrollUnits.NONE,
            0,
            VerticalTextScrollUnits.NONE,
            0,
            fingers,
            new PickResult(pane, 0, 0)));
  }

  private PenPoint at(double x, double y) {
    Point inPane = pane.toPane(new Point(x, y));
    return new PenPoint(inPane.x(), inPane.y(), 0, 0.5);
  }
}
