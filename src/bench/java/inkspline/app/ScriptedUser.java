package inkspline.app;

import static inkspline.app.FxTest.await;
import static inkspline.app.FxTest.onFx;
import static inkspline.app.FxTest.runFx;

import inkspline.app.model.PageList;
import inkspline.app.model.Tool;
import inkspline.app.model.Workspace;
import inkspline.app.page.PagePane;
import inkspline.format.SampleInk;
import inkspline.geometry.Point;
import inkspline.ink.Page;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.scene.robot.Robot;

/** Uses a window through the X server's pointer, at a person's pace and without a rest. */
final class ScriptedUser {
  /** A common mouse reports 125 times a second. */
  private static final Duration REPORT_INTERVAL = Duration.ofMillis(8);

  private static final Duration BETWEEN_GESTURES = Duration.ofMillis(200);
  private static final int CHARACTERS_PER_PAGE = 3;
  private static final int ERASER_REPORTS = 100;
  private static final int TURN_REPORTS = 500;

  private final Workspace workspace;
  private final PagePane page;
  private final Region solid;
  private final Robot robot = onFx(Robot::new);
  private int characters;
  private int strokesWritten;

  ScriptedUser(StudioWindow window) {
    workspace = window.context().workspace();
    await("the window", () -> window.stage().isFocused() && window.stage().getScene().getY() > 0);
    page = onFx(() -> (PagePane) window.stage().getScene().lookup("#page"));
    solid = onFx(() -> (Region) window.stage().getScene().lookup("#solid-pane"));
  }

  /**
   * Writes synthetic samples on a fresh page, erases across each and undoes that, and turns each.
   */
  void fillPage() throws IOException {
    runFx(() -> new PageList(workspace).add());
    for (int i = 0; i < CHARACTERS_PER_PAGE; i++) {
      write(SampleInk.all().get(characters++ % SampleInk.all().size()).open().pages().get(0));
      erase(Tool.SPLITTER);
      erase(Tool.ERASER);
      turnSolid();
    }
  }

  int strokesWritten() {
    return strokesWritten;
  }

  static void pause(Duration length) {
    LockSupport.parkNanos(length.toNanos());
  }

  private void write(Page model) {
    runFx(() -> workspace.options().tool().set(Tool.PEN));
    double width = model.frame().width();
    double height = model.frame().height();
    for (Stroke stroke : model.strokes()) {
      Samples samples = stroke.samples();
      drag(samples.size(), i -> onPage(samples.x(i) / width, samples.y(i) / height));
      strokesWritten++;
    }
  }

  private void erase(Tool eraser) {
    runFx(() -> workspace.options().tool().set(eraser));
    long revision = onFx(() -> workspace.revisionProperty().get());
    drag(ERASER_REPORTS, i -> onPage(1.0 * i / ERASER_REPORTS, 0.5));
    if (onFx(() -> workspace.revisionProperty().get()) != revision) {
      runFx(workspace::undo);
    }
  }

  private void turnSolid() {
    drag(
        TURN_REPORTS,
        i -> {
          double angle = 2 * Math.PI * i / TURN_REPORTS;
          return solid.localToScreen(
              solid.getWidth() * (0.5 + 0.4 * Math.sin(angle)),
              solid.getHeight() * (0.5 + 0.05 * Math.cos(angle)));
        });
  }

  /** The place on the screen at these fractions of the sheet. */
  private Point2D onPage(double across, double down) {
    Point at =
        page.toPane(
            new Point(
                across * workspace.page().frame().width(),
                down * workspace.page().frame().height()));
    return page.localToScreen(at.x(), at.y());
  }

  private void drag(int reports, IntFunction<Point2D> path) {
    List<Point2D> places = onFx(() -> IntStream.range(0, reports).mapToObj(path).toList());
    runFx(() -> robot.mouseMove(places.get(0)));
    runFx(() -> robot.mousePress(MouseButton.PRIMARY));
    long start = System.nanoTime();
    // A hand does not wait for a slow frame.
    for (int due = 0; due < reports - 1; ) {
      pause(REPORT_INTERVAL);
      due = (int) Math.min(reports - 1, (System.nanoTime() - start) / REPORT_INTERVAL.toNanos());
      Point2D place = places.get(due);
      runFx(() -> robot.mouseMove(place));
    }
    runFx(() -> robot.mouseRelease(MouseButton.PRIMARY));
    pause(BETWEEN_GESTURES);
    await("the gesture's end", () -> !page.isWriting());
  }
}
