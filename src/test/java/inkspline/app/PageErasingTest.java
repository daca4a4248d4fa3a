package inkspline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.app.model.Tool;
import inkspline.brush.kai.Kai;
import inkspline.format.style.BrushPresets;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.api.Test;

class PageErasingTest extends PageTestBase {
  private final Stroke top = drawn("100 100, 300 130, 500 100");
  private final Stroke middle = drawn("100 250, 500 250");
  private final Stroke upright = drawn("450 50, 450 550");

  @Test
  void theEraserTakesWholeStrokesAsItGoesInOneUndoStep() {
    load(top, middle, upright);
    choose(Tool.ERASER);
    pressAlong(300, 40, 300, 400);
    assertFalse(isInked(120, 250));
    lift();
    assertEquals(List.of(upright), strokes());
    assertTrue(isInked(450, 250));
    undo();
    assertEquals(List.of(top, middle, upright), strokes());
    assertTrue(isInked(120, 250));
  }

  @Test
  void aKaiStrokeIsShownAndCutInItsFormAndOneThatIsOnlyPassedStaysAsWritten() {
    Style kai = BrushPresets.builtIn("kai").style();
    Stroke corner = Ink.drawn("100 100, 500 100!, 500 500", kai);
    load(corner, Ink.drawn("100 300, 400 290", kai));
    BufferedImage shown = painted();
    load(Kai.shape(onFx(workspace::page)));
    assertEquals(0, differences(shown, painted(), 20));

    load(corner, Ink.drawn("100 300, 400 290", kai));
    choose(Tool.SPLITTER);
    dragAlong(250, 220, 250, 380);
    assertEquals(3, strokes().size());
    assertEquals(corner, strokes().get(0));
    assertEquals(Style.Tip.BRUSH, strokes().get(1).style().tip());
  }

  @Test
  void theSplittingEraserTakesOnlyWhatItPassesOver() {
    load(top, middle, upright);
    choose(Tool.SPLITTER);
    dragAlong(300, 40, 300, 400);
    assertEquals(5, strokes().size());
    assertEquals(upright, strokes().get(4));
    BufferedImage picture = painted();
    assertFalse(isInked(picture, 300, 250));
    assertFalse(isInked(picture, 300, 130));
    assertTrue(isInked(picture, 280, 250));
    assertTrue(isInked(picture, 320, 130));
    undo();
    assertEquals(List.of(top, middle, upright), strokes());
  }
}
