package inkspline.app;

import inkspline.app.model.Tool;
import inkspline.app.page.PagePane;
import inkspline.geometry.Point;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import java.awt.image.BufferedImage;
import java.util.List;
import javafx.application.Platform;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.robot.Robot;
import org.junit.jupiter.api.BeforeEach;

/** Works the page with the X server's pointer, in page units, waiting for each event to arrive. */
abstract class PageTestBase extends WindowTest {
  static final Style EVEN_PEN = Ink.evenPen(10);

  PagePane pane;
  private Point2D pointer;
  private int clicks;

  @BeforeEach
  final void openPage() {
    start();
    pane = find("#page");
    runFx(() -> stage.getScene().addEventFilter(MouseEvent.ANY, this::note));
    awaitPainted();
  }

  private void note(MouseEvent event) {
    if (event.getEventType() == MouseEvent.MOUSE_MOVED
        || event.getEventType() == MouseEvent.MOUSE_DRAGGED) {
      pointer = new Point2D(event.getScreenX(), event.getScreenY());
    }
    if (event.getEventType() == MouseEvent.MOUSE_PRESSED
        || event.getEventType() == MouseEvent.MOUSE_RELEASED) {
      clicks++;
    }
  }

  static Stroke drawn(String knots) {
    return Ink.drawn(knots, EVEN_PEN);
  }

  void load(Stroke... strokes) {
    load(Page.blank().withPaper(Paper.PLAIN).withStrokes(List.of(strokes)));
  }

  void load(Page page) {
    runFx(() -> workspace.load(Document.of(List.of(page))));
    awaitFits();
    awaitPainted();
  }

  void choose(Tool tool) {
    keys(KeyCode.valueOf(String.valueOf("PEXSK".charAt(tool.ordinal()))));
    await("the tool", () -> workspace.options().tool().get() == tool);
  }

  void takeUp(Style style) {
    runFx(() -> workspace.options().style().set(style));
  }

  List<Integer> selection() {
    return onFx(workspace::selection);
  }

  void undo() {
    long before = onFx(() -> workspace.revisionProperty().get());
    keys(KeyCode.CONTROL, KeyCode.Z);
    await("the undo", () -> workspace.revisionProperty().get() != before);
  }

  Point2D onScreen(double x, double y) {
    return onFx(
        () -> {
          Point at = pane.toPane(new Point(x, y));
          return pane.localToScreen(at.x(), at.y());
        });
  }

  /** Page units a pixel. */
  double pixel() {
    return 1 / (onScreen(1, 0).getX() - onScreen(0, 0).getX());
  }

  void hover(double x, double y) {
    Point2D exact = onScreen(x, y);
    Point2D place = new Point2D(Math.round(exact.getX()), Math.round(exact.getY()));
    robotContext().getBaseRobot().moveMouse(place);
    int[] polls = {0};
    await(
        "the pointer at " + place,
        () -> {
          // JavaFX drops a move that follows another closely, and none comes if it was there
          // before.
          if (!place.equals(pointer) && ++polls[0] % 10 == 0) {
            new Robot().mouseMove(place.add(polls[0] % 20 == 0 ? 0 : 1, 0));
          }
          return place.equals(pointer);
        });
  }

  void button(MouseButton button, boolean down) {
    int before = onFx(() -> clicks);
    if (down) {
      robotContext().getMouseRobot().pressNoWait(button);
    } else {
      robotContext().getMouseRobot().releaseNoWait(button);
    }
    await("the button", () -> clicks > before);
  }

  /** Presses at the first of the x, y pairs and moves through the rest. */
  void pressAlong(double... path) {
    hover(path[0], path[1]);
    button(MouseButton.PRIMARY, true);
    for (int i = 2; i < path.length; i += 2) {
      // A hand's pace: a leg that took less than the sampling interval would be cut across.
      sleep(20);
      hover(path[i], path[i + 1]);
    }
  }

  void lift() {
    button(MouseButton.PRIMARY, false);
    await("the gesture's end", () -> !pane.isWriting());
  }

  void dragAlong(double... path) {
    pressAlong(path);
    lift();
  }

  /**
   * The second click is sent as the first arrives: two that are sent at once may arrive as one, and
   * polling between them could part them on a busy machine.
   */
  void doubleClick(double x, double y) {
    hover(x, y);
    int before = onFx(() -> clicks);
    Runnable click = () -> new Robot().mouseClick(MouseButton.PRIMARY);
    EventHandler<MouseEvent> again =
        release -> {
          if (clicks == before + 2) {
            Platform.runLater(click);
          }
        };
    // On the pane, so that the scene's filter has counted the release.
    runFx(() -> pane.addEventFilter(MouseEvent.MOUSE_RELEASED, again));
    runFx(click);
    await("both clicks", () -> clicks == before + 4);
    runFx(() -> pane.removeEventFilter(MouseEvent.MOUSE_RELEASED, again));
  }

  void awaitPainted() {
    awaitLayout();
    await("the painting", pane::isPainted);
  }

  BufferedImage painted() {
    awaitPainted();
    return picture(stage.getScene());
  }

  Point2D inScene(double x, double y) {
    Point inPane = pane.toPane(new Point(x, y));
    return pane.localToScene(inPane.x(), inPane.y());
  }

  /** The colour at a point of the page in a picture of the window. */
  int colourAt(BufferedImage picture, double x, double y) {
    Point2D at = onFx(() -> inScene(x, y));
    return picture.getRGB((int) at.getX(), (int) at.getY()) & 0xffffff;
  }

  boolean isInked(BufferedImage picture, double x, double y) {
    int rgb = colourAt(picture, x, y);
    return (rgb >> 16) + (rgb >> 8 & 0xff) + (rgb & 0xff) < 150;
  }

  boolean isInked(double x, double y) {
    return isInked(painted(), x, y);
  }

  /** How many of the pane's pixels differ in green by more than a threshold. */
  int differences(BufferedImage one, BufferedImage other, int threshold) {
    Bounds box = onFx(() -> pane.localToScene(pane.getLayoutBounds()));
    int count = 0;
    for (int y = (int) box.getMinY(); y < box.getMaxY(); y++) {
      for (int x = (int) box.getMinX(); x < box.getMaxX(); x++) {
        int change = (one.getRGB(x, y) >> 8 & 0xff) - (other.getRGB(x, y) >> 8 & 0xff);
        count += Math.abs(change) > threshold ? 1 : 0;
      }
    }
    return count;
  }
}
