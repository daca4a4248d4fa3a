package inkspline.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.app.controls.Themes;
import inkspline.app.model.Theme;
import inkspline.app.model.Workspace;
import inkspline.app.page.PagePane;
import inkspline.geometry.Point;
import inkspline.ink.Paper;
import inkspline.ink.Samples;
import inkspline.testing.Ink;
import inkspline.testing.Jvm;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.image.PixelReader;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** What takes a process of its own: the screen's scaling, native code that is missing, a stop. */
@EnabledIfEnvironmentVariable(named = "VIRTUAL_TABLET", matches = ".+")
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PenProcessTest extends FxTest {
  private static final double CENTRE = 300;
  private static final double RADIUS = 150;
  private static final int CIRCLE_MS = 1500;
  private static final int STOP_MS = 300;

  private Process process;
  private BufferedReader output;

  @AfterEach
  void stop() throws InterruptedException {
    process.destroyForcibly().waitFor();
  }

  @Test
  void inkLandsUnderThePenAtDoubleScale() throws Exception {
    start("-Dglass.gtk.uiScale=2");
    VirtualTablet.play(Ink.samples("400 500 0 0.5, 700 500 300 0.5"));
    assertEquals("writing", output.readLine());
    assertEquals("PRESSURE", output.readLine());
    assertEquals(500, inkedRowAt(550), 1.5);
  }

  @Test
  void withoutItsNativePartThePenWritesAsAMouseAndTheStatusSaysSo() throws Exception {
    start("-Djna.nounpack=true", "-Djna.nosys=true");
    VirtualTablet.play(Ink.samples("200 300 0 0.5, 400 300 300 0.5"));
    assertEquals("writing", output.readLine());
    assertEquals("UNAVAILABLE", output.readLine());
    assertEquals(300, inkedRowAt(300), 1.5);
  }

  @Test
  void aCircleKeepsItsShapeAndTimesThoughTheProcessIsStoppedThreeTimes() throws Exception {
    start();
    for (String device : List.of("mouse", "pen")) {
      FutureTask<Void> stops = new FutureTask<>(this::stopThreeTimes);
      new Thread(stops).start();
      // At this rate the server's history holds the whole stroke.
      VirtualTablet.play(device, 150, circle());
      stops.get();
      assertEquals(device.equals("pen") ? "PRESSURE" : "MOUSE", output.readLine());
      Samples ink = Ink.samples(output.readLine());
      double offCircle = 0;
      for (int i = 0; i < ink.size(); i++) {
        double radius = Math.hypot(ink.x(i) - CENTRE, ink.y(i) - CENTRE);
        offCircle = Math.max(offCircle, Math.abs(radius - RADIUS));
      }
      assertEquals(0, offCircle, 2, device + ", pixels");
      assertEquals(0, timeError(ink), 25, device + ", milliseconds");
    }
  }

  /** From the left, nearly once round, and three times as fast in the middle as at the ends. */
  private static Samples circle() {
    Samples.Builder circle = new Samples.Builder(true, true);
    for (int ms = 0; ms <= CIRCLE_MS; ms += 5) {
      double even = 2 * Math.PI * ms / CIRCLE_MS;
      double angle = 0.95 * (even - Math.sin(even) / 2 - Math.PI);
      circle.add(CENTRE + RADIUS * Math.cos(angle), CENTRE + RADIUS * Math.sin(angle), ms, 0.5);
    }
    return circle.build();
  }

  private Void stopThreeTimes() throws Exception {
    assertEquals("writing", output.readLine());
    for (int i = 0; i < 3; i++) {
      signal("-STOP");
      Thread.sleep(STOP_MS);
      signal("-CONT");
      Thread.sleep(STOP_MS / 3);
    }
    return null;
  }

  private void signal(String name) throws Exception {
    assertEquals(
        0, new ProcessBuilder("sh", "-c", "kill " + name + " " + process.pid()).start().waitFor());
  }

  /**
   * The spread of the differences between when the server and the ink have the pointer at a place.
   * Where a busy server itself stalled, its stamps are bunched or far apart, and are left out.
   */
  private static double timeError(Samples ink) {
    List<MotionHistory.Entry> all = MotionHistory.lastDrag();
    List<Double> differences = new ArrayList<>();
    for (int i = 1; i + 1 < all.size(); i++) {
      MotionHistory.Entry move = all.get(i);
      double angle = angleOf(move.x(), move.y());
      if (isUsualGap(all.get(i - 1), move) && isUsualGap(move, all.get(i + 1))) {
        int at = 0;
        while (at + 1 < ink.size() && angleOf(ink.x(at), ink.y(at)) < angle - 1 / RADIUS) {
          at++;
        }
        differences.add(ink.timeMs(at) - move.timeMs());
      }
    }
    assertTrue(differences.size() > 20, "the server kept too few moves: " + differences.size());
    differences.sort(null);
    return differences.get(differences.size() - 1) - differences.get(0);
  }

  private static boolean isUsualGap(MotionHistory.Entry from, MotionHistory.Entry to) {
    long gapMs = to.timeMs() - from.timeMs();
    return gapMs >= 4 && gapMs <= 10;
  }

  private static double angleOf(double x, double y) {
    return Math.atan2(y - CENTRE, x - CENTRE);
  }

  private void start(String... options) throws IOException {
    List<String> command = new ArrayList<>(List.of(Jvm.JAVA, "-XX:TieredStopAtLevel=1"));
    command.addAll(Arrays.asList(options));
    command.addAll(List.of("-cp", Jvm.CLASS_PATH, Writer.class.getName()));
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    output = process.inputReader(UTF_8);
    assertEquals("ready", output.readLine());
  }

  /** The middle of the dark rows in a column of the screen, once the page shows with ink on it. */
  private double inkedRowAt(int x) throws Exception {
    while (true) {
      assertFalse(process.waitFor(20, TimeUnit.MILLISECONDS));
      PixelReader column =
          onFx(() -> new Robot().getScreenCapture(null, x, 0, 1, 540)).getPixelReader();
      int[] rows =
          IntStream.range(260, 540).filter(y -> (column.getArgb(0, y) & 0xff) < 128).toArray();
      // The window is black until its first frame arrives.
      if (rows.length > 0 && rows.length < 60) {
        return (rows[0] + rows[rows.length - 1] + 1) / 2.0;
      }
    }
  }

  /** Shows a page at the screen's top left, and tells of each stroke. */
  static final class Writer {
    public static void main(String[] args) {
      Platform.startup(() -> {});
      Workspace workspace = onFx(Workspace::new);
      PagePane pane = onFx(() -> new PagePane(workspace));
      // JavaFX learns of a frame late and then resizes the scene, which moves the page under the
      // pen.
      Stage stage = onFx(() -> new Stage(StageStyle.UNDECORATED));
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
          "the window",
          () ->
              stage.isFocused()
                  && pane.getHeight() == 560
                  && !pane.isNeedsLayout()
                  && pane.isPainted());
      VirtualTablet.awaitNativeInput();
      System.out.println("ready");
      for (int i = 0; ; i++) {
        int done = i;
        await("a press", () -> pane.isWriting() || workspace.page().strokes().size() > done);
        System.out.println("writing");
        await("a stroke", () -> workspace.page().strokes().size() > done);
        System.out.println(onFx(() -> workspace.options().penStatus().get()));
        System.out.println(
            onFx(() -> onScreen(workspace.page().strokes().get(done).samples(), pane)));
      }
    }

    private static String onScreen(Samples samples, PagePane pane) {
      return IntStream.range(0, samples.size())
          .mapToObj(
              i -> {
                Point inPane = pane.toPane(new Point(samples.x(i), samples.y(i)));
                Point2D at = pane.localToScreen(inPane.x(), inPane.y());
                return at.getX() + " " + at.getY() + " " + samples.timeMs(i);
              })
          .collect(Collectors.joining(", "));
    }
  }
}
