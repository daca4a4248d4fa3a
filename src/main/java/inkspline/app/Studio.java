package inkspline.app;

import inkspline.app.controls.Themes;
import inkspline.app.model.Workspace;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Starts the window. */
public final class Studio {
  private Studio() {}

  /** Opens the window, on a file if one is given, and returns when it has closed. */
  public static void launch(@Nullable Path file) {
    // JavaFX has no 3D on Mesa's software GL without this.
    System.getProperties().putIfAbsent("prism.forceGPU", "true");
    CompletableFuture<Boolean> closed = new CompletableFuture<>();
    Platform.startup(
        () -> {
          Workspace workspace = new Workspace();
          Stage stage = new Stage();
          stage.setTitle(file == null ? "Inkspline" : file.toString());
          stage.setScene(new Scene(new BorderPane(), 1280, 720));
          Themes.apply(stage.getScene(), workspace.options().theme().get());
          stage.setOnHidden(event -> closed.complete(true));
          stage.show();
        });
    closed.join();
  }
}
