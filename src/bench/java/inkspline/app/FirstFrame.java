package inkspline.app;

import inkspline.Main;
import inkspline.app.page.PagePane;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Opens the studio or an empty window, and ends the process once that is drawn and ready. */
final class FirstFrame {
  static final String READY = "ready";

  private static int frames;

  private FirstFrame() {}

  public static void main(String[] args) {
    boolean studio = args[0].equals("studio");
    Window.getWindows()
        .addListener((ListChangeListener<Window>) change -> watch(change.getList().get(0), studio));
    if (studio) {
      Main.main(new String[0]);
    } else {
      Platform.startup(FirstFrame::showEmpty);
    }
  }

  private static void showEmpty() {
    Stage stage = new Stage();
    stage.setScene(new Scene(new Pane(), 1280, 720));
    stage.setMinWidth(1280);
    stage.setMinHeight(720);
    stage.show();
  }

  private static void watch(Window window, boolean studio) {
    Scene scene = window.getScene();
    // Something to redraw in each frame, so that no pulse is skipped.
    Rectangle speck = new Rectangle(1, 1);
    speck.setManaged(false);
    ((Pane) scene.getRoot()).getChildren().add(speck);
    scene.addPostLayoutPulseListener(
        () -> {
          boolean complete =
              !studio || (scene.lookup("#page") instanceof PagePane page && page.isPainted());
          // A frame is drawn on another thread; the pulse after it waits for that to end.
          if (complete && ++frames == 3) {
            System.out.println(READY);
            Runtime.getRuntime().halt(0);
          }
          speck.setX(frames);
          Platform.runLater(Platform::requestNextPulse);
        });
  }
}
