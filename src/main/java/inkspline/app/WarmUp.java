package inkspline.app;

import inkspline.app.controls.Icon;
import inkspline.app.controls.Themes;
import inkspline.app.text.Messages;
import java.text.MessageFormat;
import java.util.ResourceBundle;
import java.util.concurrent.CompletableFuture;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;

/**
 * Loads and initialises slow classes that the first frame needs, on a spare core, while JavaFX
 * waits for the graphics driver. Controls are left out: they need the toolkit to be running.
 */
final class WarmUp {
  /** The first comparison of records builds code for each kind of field. */
  private record Fields(double x, double y, Object first, Object second, boolean flag) {}

  private WarmUp() {}

  /** Join it before making any node: two threads that initialise JavaFX's classes can deadlock. */
  static CompletableFuture<Void> start() {
    return CompletableFuture.runAsync(
        WarmUp::run,
        work -> {
          Thread thread = new Thread(work, "inkspline-warm-up");
          thread.setDaemon(true);
          thread.start();
        });
  }

  @SuppressWarnings({"ReturnValueIgnored", "CheckReturnValue"})
  private static void run() {
    FallbackFonts.install();
    System.getLogger("javafx.css");
    new MessageFormat("{0,number}").format(new Object[] {1});
    new Fields(0, 0, "", "", true).equals(new Fields(0, 0, "", "", true));
    Messages.SHELL.has("export");
    ResourceBundle.getBundle("controlsfx");
    KeyCombination.valueOf("Shortcut+N");
    Themes.warmUpParser();
    // This waits until the driver is loaded, so it comes after all that need not.
    Text text = new Text("Inkspline");
    Group nodes = new Group(text, Icon.PEN.node(), new Canvas(), new ImageView());
    nodes.getChildren().addAll(new HBox(), new VBox(), new StackPane(), new GridPane());
    nodes.getChildren().forEach(Node::getCssMetaData);
    nodes.getLayoutBounds();
  }
}
