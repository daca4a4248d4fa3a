package inkspline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.app.model.Options;
import inkspline.app.model.Strokes;
import inkspline.edit.StrokeCapture;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.testing.Ink;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class CalligraphyTest extends WindowTest {
  private static final String ACROSS = "110 305 0, 300 295 200, 490 305 400";

  @Test
  void theSteadyHandCalmsNewStrokesAndSelectedOnes() {
    String shaky =
        IntStream.range(0, 200)
            .mapToObj(i -> 2 * i + " " + (100 + 4 * Math.sin(i * 0.4)) + " " + 5 * i)
            .collect(Collectors.joining(","));
    start(null);
    addStroke(shaky);
    fire("#section-brush");
    enter("#brush-steady-field", "0.7");
    Samples reports = Ink.samples(shaky);
    runFx(
        () -> {
          Options options = workspace.options();
          StrokeCapture capture =
              new StrokeCapture(
                  reports.get(0),
                  new StrokeCapture.Settings(
                      options.style().get(), 5, options.steadiness().get(), 1),
                  sample -> {});
          IntStream.range(1, reports.size()).mapToObj(reports::get).forEach(capture::add);
          workspace.addStroke(capture.finish());
        });
    assertEquals(4, shake(strokes().get(0)), 0.1);
    assertTrue(shake(strokes().get(1)) < 0.5);
    runFx(() -> workspace.select(List.of(0)));
    menu("menu-edit-steady");
    assertTrue(shake(strokes().get(0)) < 0.5);

    Node load = this.<Node>find("#brush-load").getParent();
    assertFalse(onFx(load::isVisible));
    choose("#brush-preset", "Hairy brush");
    assertTrue(onFx(load::isVisible));
    enter("#brush-load-field", "0.3");
    assertEquals(0.3, strokes().get(0).style().inkLoad());
  }

  @Test
  void liftsInkAsOneStepAndNeverOverAStrokeWrittenMeanwhile() throws IOException {
    start(null);
    fire("#section-page");
    trace(Color.WHITE);
    addStroke(ACROSS);
    addStroke("100 550 0, 200 560 100");
    fire("#trace-lift");
    assertTrue(dialogText().contains("The picture is blank"));
    answer("close");

    trace(Color.BLACK);
    ButtonBase lift = find("#trace-lift");
    runFx(
        () -> {
          lift.fire();
          Strokes.write(workspace, "20 20 0, 40 40 50");
        });
    assertTrue(notice().contains("Lift it again"));
    assertEquals(3, strokes().size());

    fire("#trace-lift");
    awaitTasks();
    assertTrue(notice().endsWith("as they were: 2, 3"), notice());
    assertNotNull(strokes().get(0).skeleton().bristles());
    menu("menu-edit-undo");
    assertNull(strokes().get(0).skeleton().bristles());
  }

  @Test
  void composesInANewWindowAndListsWhatIsMissing() {
    start(null);
    fire("#section-page");
    addStroke(ACROSS);
    menu("menu-page-compose");
    assertTrue(dialogText().contains("not a hand yet"));
    answer("close");

    enter("#page-label", "一");
    menu("menu-page-compose");
    enter("#pages-text", "一二一\n一");
    choose("#compose-direction", "Columns, right to left");
    ButtonBase compose = find("#button-compose");
    await("the preview", () -> !compose.isDisabled());
    assertTrue(textOf("#compose-remark").endsWith("二"));
    answer("compose");
    assertEquals(1, strokes().size());

    use(onFx(() -> studio.windows().get(1)));
    assertEquals("• Untitled — Inkspline", title());
    assertEquals("This hand has no page for: 二", notice());
    List<Stroke> set = strokes();
    assertEquals(600, set.get(1).bounds().minY() - set.get(0).bounds().minY(), 2);
    assertEquals(-300, set.get(2).bounds().minX() - set.get(0).bounds().minX(), 2);
  }

  private void trace(Color ink) throws IOException {
    BufferedImage scan = new BufferedImage(200, 200, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = scan.createGraphics();
    pen.fillRect(0, 0, 200, 200);
    pen.setColor(ink);
    pen.fillRect(33, 94, 134, 12);
    Path file = folder.resolve("scan.png");
    ImageIO.write(scan, "png", file.toFile());
    picks.add(file);
    fire("#trace-picture");
    awaitTasks();
  }

  private static double shake(Stroke stroke) {
    Samples samples = stroke.samples();
    return IntStream.range(50, 150).mapToDouble(i -> Math.abs(samples.y(i) - 100)).max().orElse(0);
  }
}
