package inkspline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.app.model.Overlay;
import inkspline.app.model.ReplayPoint;
import inkspline.app.model.Theme;
import inkspline.geometry.Point;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Skeleton;
import inkspline.ink.Tracing;
import inkspline.testing.Ink;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PageViewTest extends PageTestBase {
  @Test
  void zoomsAboutThePointerPansAndStillWritesUnderIt() {
    load();
    Point2D before = onScreen(150, 200);
    double fitted = pixel();
    hover(150, 200);
    press(KeyCode.CONTROL);
    robotContext().getMouseRobot().scrollNoWait(-4);
    await(
        "the zoom",
        () -> pane.toPane(new Point(1, 0)).x() - pane.toPane(new Point(0, 0)).x() > 1.9 / fitted);
    release(KeyCode.CONTROL);
    assertEquals(0, onScreen(150, 200).distance(before), 1.5);

    button(MouseButton.MIDDLE, true);
    hover(170, 230);
    button(MouseButton.MIDDLE, false);
    assertEquals(before.getY() + 30 / pixel(), onScreen(150, 200).getY(), 2);
    press(KeyCode.SPACE);
    dragAlong(170, 230, 170, 200);
    release(KeyCode.SPACE);
    assertEquals(before.getY(), onScreen(150, 200).getY(), 3);
    assertEquals(List.of(), strokes());

    dragAlong(200, 250);
    assertEquals(
        0, strokes().get(0).bounds().centre().distanceTo(new Point(200, 250)), 2 * pixel());
    runFx(pane::zoomToFit);
    assertEquals(fitted, pixel(), 1e-3);
  }

  @Test
  void aReplayShowsTheStrokesSoFar() {
    load(drawn("100 100, 500 100"), drawn("100 300, 500 300"), drawn("100 500, 500 500"));
    for (double position : new double[] {0.75, 0.25, -1}) {
      runFx(() -> workspace.replayProperty().set(new ReplayPoint(0, 1, position)));
      BufferedImage picture = painted();
      assertTrue(isInked(picture, 480, 100));
      assertEquals(position > 0, isInked(picture, 150, 300));
      assertEquals(position > 0.5, isInked(picture, 300, 300));
      assertFalse(isInked(picture, 450, 300));
      assertFalse(isInked(picture, 150, 500));
    }
    runFx(() -> workspace.replayProperty().set(null));
    assertTrue(isInked(450, 300));
  }

  @Test
  void eachFigureIsDrawnWhereItBelongs() {
    Skeleton arch = Skeleton.of(Ink.curve("100 500, 300 100, 500 500"));
    load(Ink.stroke("100 560, 300 560").edited(arch));
    runFx(() -> workspace.options().overlays().add(Overlay.HIDE_INK));
    int paper = colourAt(painted(), 300, 100);
    assertMarks(Overlay.SAMPLES, new Point(300, 560), new Point(300, 100), paper);
    assertMarks(Overlay.KNOTS, new Point(300, 100), arch.curve().point(0.5), paper);
    assertMarks(Overlay.RECONSTRUCTION, arch.curve().point(0.5), new Point(300, 560), paper);
    assertMarks(
        Overlay.STROKE_NUMBERS,
        new Point(95 + 6 * pixel(), 500 + 12 * pixel()),
        new Point(500, 500),
        paper);

    runFx(() -> workspace.options().overlays().clear());
    BufferedImage smooth = painted();
    runFx(() -> workspace.options().overlays().add(Overlay.FIVE_POINTS));
    assertTrue(differences(smooth, painted(), 100) > 100);
  }

  @Test
  void papersAndTracingsLieFaintlyUnderTheInkInBothThemes() throws IOException {
    load(drawn("50 40, 550 40"));
    Page plain = onFx(workspace::page);
    BufferedImage previous = painted();
    int paper = colourAt(previous, 300, 300);
    for (Paper ruling : List.of(Paper.TIAN, Paper.MI, Paper.NINE_SQUARES, Paper.RULED)) {
      load(plain.withPaper(ruling));
      BufferedImage ruled = painted();
      assertTrue(differences(previous, ruled, 20) > 300, ruling.toString());
      previous = ruled;
    }
    load(plain.withTracing(new Tracing.Text("I")));
    assertNotEquals(paper, colourAt(painted(), 300, 300));
    assertFalse(isInked(300, 300));

    ByteArrayOutputStream black = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png", black);
    load(plain.withTracing(new Tracing.Picture(black.toByteArray())));
    await(
        "the picture",
        () ->
            stage
                    .getScene()
                    .snapshot(null)
                    .getPixelReader()
                    .getColor((int) inScene(20, 580).getX(), (int) inScene(20, 580).getY())
                    .getBrightness()
                < 0.8);
    assertFalse(isInked(20, 580));
    assertTrue(isInked(300, 40));

    load(plain);
    runFx(() -> workspace.options().theme().set(Theme.DARK));
    assertNotEquals(paper, colourAt(painted(), 300, 300));
    assertTrue(isInked(300, 40));
  }

  private void assertMarks(Overlay overlay, Point marked, Point bare, int paper) {
    runFx(() -> workspace.options().overlays().add(overlay));
    BufferedImage picture = painted();
    assertNotEquals(paper, colourAt(picture, marked.x(), marked.y()), overlay.toString());
    assertEquals(paper, colourAt(picture, bare.x(), bare.y()), overlay.toString());
    runFx(() -> workspace.options().overlays().remove(overlay));
  }
}
