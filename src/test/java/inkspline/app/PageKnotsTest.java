package inkspline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.app.model.Tool;
import inkspline.format.InkFiles;
import inkspline.geometry.Point;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Stroke;
import inkspline.testing.Ink;
import java.io.IOException;
import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

class PageKnotsTest extends PageTestBase {
  @Test
  void aDraggedKnotIsFollowedLiveAndOutlastsARefitAndASave() throws IOException {
    load(Ink.stroke("100 300 0 1, 300 300 200 1, 500 300 400 1").withStyle(EVEN_PEN));
    choose(Tool.KNOTS);
    Stroke fitted = strokes().get(0);
    Point end = curve().knot(curve().end());
    pressAlong(end.x(), end.y(), 500, 200, 500, 100);
    assertTrue(isInked(300, 200 + 4));
    lift();
    Stroke edited = strokes().get(0);
    assertEquals(0, curve().knot(curve().end()).distanceTo(new Point(500, 100)), 3);
    assertEquals(fitted.skeleton().timeMs(), edited.skeleton().timeMs());

    runFx(() -> workspace.edit(all -> all.withFitSettings(all.fitSettings().withTolerance(3))));
    awaitFits();
    assertEquals(List.of(edited), strokes());
    Stroke reopened =
        InkFiles.open(file("edited.knots", onFx(workspace::committed)))
            .document()
            .strokes()
            .findAny()
            .get();
    assertEquals(0, reopened.skeleton().curve().knot(1).distanceTo(curve().knot(1)), 0.2);

    menu("menu-edit-revert");
    awaitFits();
    assertEquals(300, strokes().get(0).bounds().minY(), 3);
  }

  @Test
  void knotsAreAddedMadeCornersAndDeleted() {
    load(drawn("100 300, 500 300"));
    choose(Tool.KNOTS);
    dragAlong(300, 300, 300, 200, 300, 100);
    assertEquals(3, curve().knotCount());
    assertEquals(0, curve().knot(1).distanceTo(new Point(300, 100)), 3);
    assertFalse(isInked(200, 204));

    doubleClick(curve().x(1), curve().y(1));
    assertTrue(curve().isCorner(1));
    assertTrue(isInked(200, 204));
    doubleClick(400, 200);
    assertEquals(4, curve().knotCount());
    keys(KeyCode.DELETE);
    await("the deletion", () -> workspace.page().strokes().get(0).skeleton().curve().end() == 2);
    keys(KeyCode.C);
    await("a smooth knot", () -> !workspace.page().strokes().get(0).skeleton().curve().isCorner(1));
    for (int step = 0; step < 5; step++) {
      undo();
    }
    assertEquals(List.of(drawn("100 300, 500 300")), strokes());
  }

  @Test
  void theWidthAtAKnotFollowsItsGripAndItsMenu() {
    load(drawn("100 300, 300 300, 500 300"));
    choose(Tool.KNOTS);
    dragAlong(300, 300);
    double grip = 300 + 5 + 14 * pixel();
    dragAlong(300, grip, 300, grip + 20);
    double factor = strokes().get(0).skeleton().widthFactor().at(1);
    assertEquals(5, factor, 0.4);
    assertTrue(isInked(310, 318));
    assertFalse(isInked(110, 310));

    hover(300, 300);
    runFx(() -> new Robot().mouseClick(MouseButton.SECONDARY));
    await("the menu", () -> Window.getWindows().size() > 1);
    clickOn("#page-narrower");
    await(
        "the change",
        () -> workspace.page().strokes().get(0).skeleton().widthFactor().at(1) < factor);
    assertNotEquals(List.of(), selection());
  }

  private SplineCurve curve() {
    return strokes().get(0).skeleton().curve();
  }
}
