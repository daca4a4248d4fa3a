package inkspline.app.files;

import inkspline.app.settings.Settings;
import inkspline.app.text.Messages;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.input.MouseEvent;
import javafx.stage.FileChooser;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The system's file dialogs, starting in the folder last used. */
public final class SystemFilePicker implements FilePicker {
  static final String FOLDER = "folder";

  private final Window owner;
  private final Settings settings;

  public SystemFilePicker(Window owner, Settings settings) {
    this.owner = owner;
    this.settings = settings;
  }

  @Override
  public Optional<Path> toOpen(String title, List<Kind> kinds) {
    FileChooser chooser = chooser(title, kinds);
    chooser.getExtensionFilters().add(new ExtensionFilter(Messages.SHELL.get("kind.any"), "*"));
    return show(chooser::showOpenDialog);
  }

  @Override
  public Optional<Path> toSave(String title, Kind kind, String suggestedName) {
    FileChooser chooser = chooser(title, List.of(kind));
    chooser.setInitialFileName(suggestedName);
    return show(chooser::showSaveDialog);
  }

  private FileChooser chooser(String title, List<Kind> kinds) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    File folder = new File(settings.get(FOLDER, ""));
    if (folder.isDirectory()) {
      chooser.setInitialDirectory(folder);
    }
    for (Kind kind : kinds) {
      // GTK matches a pattern's case exactly.
      List<String> patterns =
          kind.extensions().stream()
              .flatMap(each -> Stream.of("*." + each, "*." + each.toUpperCase(Locale.ROOT)))
              .toList();
      chooser.getExtensionFilters().add(new ExtensionFilter(kind.name(), patterns));
    }
    return chooser;
  }

  /**
   * JavaFX on Linux fixes the size of a dialog's owner, at which Openbox un-maximises it. So over a
   * maximised window the dialog has no owner, and the window's input is held off here.
   */
  private Optional<Path> show(Function<@Nullable Window, @Nullable File> dialog) {
    if (!(owner instanceof Stage stage
        && stage.isMaximized()
        && System.getProperty("os.name").equals("Linux"))) {
      return chosen(dialog.apply(owner));
    }
    EventHandler<Event> block =
        event -> {
          event.consume();
          // The click has raised the window over the dialog.
          if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
            stage.toBack();
          }
        };
    stage.addEventFilter(Event.ANY, block);
    try {
      return chosen(dialog.apply(null));
    } finally {
      stage.removeEventFilter(Event.ANY, block);
    }
  }

  private Optional<Path> chosen(@Nullable File file) {
    if (file != null && file.getParent() != null) {
      settings.put(FOLDER, file.getParent());
    }
    return Optional.ofNullable(file).map(File::toPath);
  }
}
