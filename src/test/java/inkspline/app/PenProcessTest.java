package inkspline.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.app.controls.Themes;
import inkspline.app.model.Theme;
import inkspline.app.model.Workspace;
import inkspline.app.page.PagePane;
import inkspline.ink.Paper;
import inkspline.testing.Ink;
import inkspline.testing.Jvm;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.image.PixelReader;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/**
 * What is fixed when a process starts: the screen's scaling, and whether the pen's driver loads.
 */
@EnabledIfEnvironmentVariable(named = "VIRTUAL_TABLET", matches = ".+")
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PenProcessTest extends FxTest {

  private Process process;
  private BufferedReader output;

  @AfterEach
  void stop() throws InterruptedException {
    process.destroyForcibly().waitFor();
  }

  @Test
  void inkLandsUnderThePenAtDoubleScale() throws Exception {
    start(2, Jvm.CLASS_PATH);
    VirtualTablet.play(Ink.samples("400 500 0 0.5, 700 500 300 0.5"));
    assertEquals("1 stroke, PRESSURE, scale 2.0", output.readLine());
    int[] rows = inkedRowsAt(550);
    assertEquals(500, (rows[0] + rows[rows.length - 1] + 1) / 2.0, 1.5);
  }

  @Test
  void withoutItsNativePartThePenWritesAsAMouseAndTheStatusSaysSo() throws Exception {
    start(
        1,
        Arrays.stream(Jvm.CLASS_PATH.split(File.pathSeparator))
            .filter(entry -> !entry.matches(".*stylus-[^/]*-linux[^/]*"))
            .collect(Collectors.joining(File.pathSeparator)));
    VirtualTablet.play(Ink.samples("200 300 0 0.5, 400 300 300 0.5"));
    assertEquals("1 stroke, UNAVAILABLE, scale 1.0", output.readLine());
    assertTrue(Arrays.stream(inkedRowsAt(300)).anyMatch(row -> row == 300));
  }

  private void start(int scale, String classPath) throws IOException {

    process =
        new ProcessBuilder(
                Jvm.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-Dglass.gtk.uiScale=" + scale,
                "-cp",
                classPath,
                Writer.class.getName())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    output = process.inputReader(UTF_8);
    assertEquals("ready", output.readLine());
  }

  /** The dark rows of a column of the screen, within the page, once there are any. */
  private int[] inkedRowsAt(int x) throws Exception {
    int[] rows = {};
    while (rows.length == 0) {
      assertFalse(process.waitFor(20, TimeUnit.MILLISECONDS));
      PixelReader column =
          onFx(() -> new Robot().getScreenCapture(null, x, 0, 1, 540)).getPixelReader();
      rows = IntStream.range(260, 540).filter(y -> (column.getArgb(0, y) & 0xff) < 128).toArray();
    }
    return rows;
  }

  /** Shows a page at the screen's top left, and says what became of the first stroke. */
  static final class Writer {
    public static void main(String[] args) {
      Platform.startup(() -> {});
      Workspace workspace = onFx(Workspace::new);
      PagePane pane = onFx(() -> new PagePane(workspace));
      Stage stage = onFx(Stage::new);
      runFx(
          () -> {
            workspace.editPage(page -> page.withPaper(Paper.PLAIN));
            stage.setScene(new Scene(pane, 560, 560));
            Themes.apply(stage.getScene(), Theme.LIGHT);
            stage.setMinWidth(560);
            stage.setMinHeight(560);
            stage.setX(20);
            stage.setY(20);
            stage.show();
          });
      await(
          "the window", () -> stage.isFocused() && stage.getScene().getY() > 0 && pane.isPainted());
      System.out.println("ready");
      await(
          "a stroke",
          () ->
              !workspace.page().strokes().isEmpty() && !workspace.isFitting() && pane.isPainted());
      System.out.println(
          onFx(
              () ->
                  "%s stroke, %s, scale %s"
                      .formatted(
                          workspace.page().strokes().size(),
                          workspace.options().penStatus().get(),
                          stage.getOutputScaleX())));
    }
  }
}
