package inkspline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.stage.Screen;
import org.junit.jupiter.api.Test;

class DialogsTest extends WindowTest {
  @Test
  void aDialogTakesTheKeysGivesThemBackAndLeavesTheWindowMaximised() {
    start();
    runFx(() -> stage.setMaximized(true));
    double screen = onFx(() -> Screen.getPrimary().getVisualBounds().getWidth());
    await("the maximised window", () -> stage.getScene().getWidth() > screen - 20);
    addStroke("100 100 0, 300 120 200");
    keys(KeyCode.CONTROL, KeyCode.N);
    assertTrue(dialogText().contains("Save the changes"));
    keys(KeyCode.CONTROL, KeyCode.Z);
    keys(KeyCode.ESCAPE);
    await("the dialog to go", () -> dialog() == null);
    assertEquals(1, strokes().size());
    assertTrue(onFx(this.<Node>find("#page")::isFocused));

    keys(KeyCode.CONTROL, KeyCode.G);
    enter("#pages-find", "永");
    keys(KeyCode.ENTER);
    assertTrue(notice().contains("永"));
    assertTrue(onFx(() -> stage.isMaximized() && stage.getScene().getWidth() > screen - 20));
  }

  @Test
  void aWindowAsLargeAsTheScreenStaysOnIt() throws IOException {
    Files.createDirectories(home().root());
    Files.writeString(home().settings(), "window.width=940\nwindow.height=99999\n");
    start();
    Rectangle2D screen = onFx(() -> Screen.getPrimary().getVisualBounds());
    double bottom =
        onFx(() -> stage.getY() + stage.getScene().getY() + stage.getScene().getHeight());
    assertTrue(bottom <= screen.getMaxY(), bottom + " on " + screen);
  }
}
