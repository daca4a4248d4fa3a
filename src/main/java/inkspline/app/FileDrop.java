package inkspline.app;

import inkspline.app.controls.Dialogs;
import inkspline.app.files.Opener;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.TransferMode;

/**
 * Files dropped on the window: one opens, several add their pages, a picture goes under the page.
 */
final class FileDrop {
  private FileDrop() {}

  static void install(Scene scene, Dialogs dialogs, Opener opener) {
    scene.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles() && !dialogs.isShowing()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    scene.setOnDragDropped(
        event -> {
          List<Path> files = event.getDragboard().getFiles().stream().map(File::toPath).toList();
          event.setDropCompleted(!files.isEmpty());
          // Later, so that a dialog does not hold up the program that the files came from.
          Platform.runLater(() -> open(files, opener));
        });
  }

  private static void open(List<Path> files, Opener opener) {
    for (Path file : files) {
      if (files.size() == 1) {
        opener.open(file);
      } else {
        opener.importPages(file);
      }
    }
  }
}
