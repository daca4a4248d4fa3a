package inkspline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import inkspline.app.model.Tool;
import inkspline.geometry.Box;
import inkspline.ink.Stroke;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PageSelectingTest extends PageTestBase {
  private final Stroke slant = drawn("150 200, 350 300");
  private final Stroke other = drawn("100 550, 500 550");

  @BeforeEach
  void lassoTheSlant() {
    load(slant, other);
    choose(Tool.SELECT);
    dragAlong(100, 150, 400, 150, 400, 350, 100, 350);
    assertEquals(List.of(0), selection());
  }

  @Test
  void movesScalesAndTurnsByTheFrame() {
    double padding = 5 + 4 * pixel();
    dragAlong(200, 280, 230, 260, 250, 240);
    assertBounds(new Box(200, 160, 400, 260), 2);
    assertNotEquals(colourAt(painted(), 20, 20), colourAt(painted(), 300, 210));
    assertFalse(isInked(160, 205));
    undo();

    dragAlong(250, 250);
    dragAlong(350 + padding, 300 + padding, 550 + 3 * padding, 400 + 3 * padding);
    assertBounds(new Box(150 + padding, 200 + padding, 550 + padding, 400 + padding), 3);
    assertEquals(20, strokes().get(0).style().width(), 0.2);
    undo();

    dragAlong(250, 250);
    dragAlong(250, 200 - padding - 24 * pixel(), 400, 200, 450, 250);
    assertBounds(new Box(200, 150, 300, 350), 3);
    assertEquals(other, strokes().get(1));
    undo();
    assertEquals(List.of(slant, other), strokes());
  }

  @Test
  void copiesCutsPastesNudgesAndDeletes() {
    keys(KeyCode.CONTROL, KeyCode.C);
    keys(KeyCode.CONTROL, KeyCode.V);
    await("the paste", () -> workspace.selection().equals(List.of(2)));
    assertEquals(150 + 16 * pixel(), strokes().get(2).bounds().minX(), 0.01);
    keys(KeyCode.DELETE);
    await("the deletion", () -> workspace.page().strokes().equals(List.of(slant, other)));

    keys(KeyCode.CONTROL, KeyCode.A);
    keys(KeyCode.CONTROL, KeyCode.X);
    await("the cut", () -> workspace.page().strokes().isEmpty());
    keys(KeyCode.CONTROL, KeyCode.V);
    await("the paste", () -> workspace.page().strokes().equals(List.of(slant, other)));
    keys(KeyCode.SHIFT, KeyCode.RIGHT);
    await("the nudge", () -> !workspace.page().strokes().get(0).equals(slant));
    assertEquals(150 + 10 * pixel(), strokes().get(0).bounds().minX(), 0.01);
  }

  @Test
  void shiftAddsEscapeAbandonsADragAndATapOnPaperClears() {
    press(KeyCode.SHIFT);
    dragAlong(300, 550);
    release(KeyCode.SHIFT);
    assertEquals(List.of(0, 1), selection());
    pressAlong(300, 450, 350, 400);
    await("the preview", () -> !workspace.page().strokes().get(0).equals(slant));
    keys(KeyCode.ESCAPE);
    await("the drag's end", () -> !pane.isWriting());
    lift();
    assertEquals(List.of(slant, other), strokes());
    dragAlong(550, 60);
    assertEquals(List.of(), selection());
  }

  private void assertBounds(Box expected, double error) {
    Box box = strokes().get(0).bounds();
    assertEquals(expected.minX(), box.minX(), error);
    assertEquals(expected.minY(), box.minY(), error);
    assertEquals(expected.maxX(), box.maxX(), error);
    assertEquals(expected.maxY(), box.maxY(), error);
  }
}
