package inkspline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.geometry.Box;
import inkspline.ink.Page;
import inkspline.scan.SyntheticPage;
import inkspline.testing.Photograph;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class TraceTest extends WindowTest {
  @Test
  void tracesThePictureUnderThePageAsOneStep() throws IOException {
    BufferedImage picture = place("十木");
    Node page = find("#page");
    fire("#trace-offer");
    awaitTasks();
    answer("trace");
    awaitTasks();

    assertEquals(6, strokes().size());
    assertEquals(
        new Box(0, 0, picture.getWidth(), picture.getHeight()),
        onFx(() -> workspace.page().sheet()));
    assertNull(onFx(() -> page.getScene().lookup("#trace-offer")));
    menu("menu-edit-undo");
    assertEquals(List.of(), strokes());
    assertTrue(onFx(find("#trace-offer")::isVisible));
  }

  @Test
  void aMismatchIsShownAndMendedBeforeTheHandIsMade() throws IOException {
    place("永日月");
    addStroke("1 1 0, 5 5 50");
    menu("menu-trace-find");
    awaitTasks();
    enter("#trace-text", "永日月龍");
    awaitRemark("No ink was found for: 龍");
    enter("#trace-text", "永日月");
    awaitRemark("All 3 characters are found");

    Node view = find("#trace-picture-view");
    runFx(
        () -> {
          mouse(view, MouseEvent.MOUSE_PRESSED, 0.42, 0);
          mouse(view, MouseEvent.MOUSE_RELEASED, 1, 1);
        });
    awaitRemark("No ink was found for");
    enter("#trace-text", "永明");
    awaitRemark("All 2 characters are found");
    fire("#trace-split");
    answer("trace");
    awaitTasks();

    assertEquals(1, strokes().size());
    menu("menu-trace-find");
    awaitTasks();
    awaitRemark("All 2 characters are found");
    answer("cancel");
    use(onFx(() -> studio.windows().get(1)));
    assertEquals(
        List.of("永", "明"),
        onFx(() -> workspace.document().pages().stream().map(Page::label).toList()));
  }

  private void awaitRemark(String start) {
    Labeled remark = find("#trace-remark");
    await(start, () -> remark.getText().startsWith(start));
  }

  private static void mouse(Node node, EventType<MouseEvent> type, double across, double down) {
    Point2D at =
        node.localToScene(
            across * node.getLayoutBounds().getWidth(), down * node.getLayoutBounds().getHeight());
    node.fireEvent(
        new MouseEvent(
            type,
            at.getX(),
            at.getY(),
            0,
            0,
            MouseButton.PRIMARY,
            1,
            false,
            false,
            false,
            false,
            true,
            false,
            false,
            false,
            false,
            false,
            null));
  }

  private BufferedImage place(String text) throws IOException {
    start(null);
    BufferedImage picture =
        SyntheticPage.of(text, 3, false).photograph(Photograph.Setup.of(1, 5)).image();
    Path file = folder.resolve("photograph.png");
    ImageIO.write(picture, "png", file.toFile());
    picks.add(file);
    menu("menu-file-open");
    awaitTasks();
    return picture;
  }
}
