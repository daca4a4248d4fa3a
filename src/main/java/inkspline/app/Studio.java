package inkspline.app;

import inkspline.app.files.FilePicker;
import inkspline.app.files.OpenDocument;
import inkspline.app.files.Recovery;
import inkspline.app.files.SystemFilePicker;
import inkspline.app.model.Theme;
import inkspline.app.pen.NativeInput;
import inkspline.app.settings.Settings;
import inkspline.app.settings.UserFolder;
import inkspline.app.text.Language;
import inkspline.app.text.Messages;
import inkspline.ink.Document;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The running program: its windows, and what they share. */
public final class Studio {
  private final UserFolder folder;
  private final Settings settings;
  private final BiFunction<Window, Settings, FilePicker> pickers;
  private final List<StudioWindow> windows = new ArrayList<>();
  private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

  Studio(UserFolder folder, BiFunction<Window, Settings, FilePicker> pickers) {
    this.folder = folder;
    this.pickers = pickers;
    settings = new Settings(folder.settings());
  }

  /**
   * Opens the window, on a file if one is given, and returns when the last window has closed.
   *
   * @throws UnsupportedOperationException if there is no display
   */
  public static void launch(@Nullable Path file) {
    ToolkitSetup.prepare();
    CompletableFuture<Void> warm = WarmUp.start();
    Studio studio = new Studio(UserFolder.standard(), SystemFilePicker::new);
    Platform.setImplicitExit(false);
    Platform.startup(
        () -> {
          try {
            warm.join();
            studio.start(file);
            Thread.setDefaultUncaughtExceptionHandler(studio::reportBug);
          } catch (RuntimeException | Error e) {
            studio.ended.completeExceptionally(e);
          }
        });
    try {
      studio.ended.join();
    } finally {
      Platform.exit();
    }
  }

  /** Opens the first window, and offers any work that a crash left behind. */
  StudioWindow start(@Nullable Path file) {
    Messages.language().set(settings.choice("language", Language.of(Locale.getDefault())));
    settings.rememberChoice("theme", theme);
    settings.rememberFlag("nativeInput", NativeInput.SHARED.enabled());
    StudioWindow window = openWindow();
    if (file != null) {
      window.opener().openOrBegin(file);
    }
    new Recovery(window.context(), this::freeDocument).offerAll(folder.recovery());
    return window;
  }

  StudioWindow openWindow() {
    StudioWindow window = new StudioWindow(this);
    if (!windows.isEmpty()) {
      WindowSize.cascade(window.stage(), windows.get(windows.size() - 1).stage());
    }
    windows.add(window);
    window.show();
    return window;
  }

  /** Opens a window on unsaved work, with a warning unless that is empty. */
  void openNew(Document document, String warning) {
    StudioWindow window = openWindow();
    window.document().adopt(document);
    if (!warning.isEmpty()) {
      window.context().workspace().notices().warn(warning);
    }
  }

  List<StudioWindow> windows() {
    return List.copyOf(windows);
  }

  UserFolder folder() {
    return folder;
  }

  Settings settings() {
    return settings;
  }

  ObjectProperty<Theme> theme() {
    return theme;
  }

  FilePicker pickerFor(Window owner) {
    return pickers.apply(owner, settings);
  }

  /** Closes the windows one by one, and stops at any that the user keeps. */
  void quit() {
    if (!windows.isEmpty()) {
      windows.get(windows.size() - 1).requestClose(this::quit);
    }
  }

  void closed(StudioWindow window) {
    windows.remove(window);
    if (windows.isEmpty()) {
      settings.flush();
      ended.complete(true);
    }
  }

  private OpenDocument freeDocument() {
    return windows.stream()
        .map(StudioWindow::document)
        .filter(OpenDocument::isPristine)
        .findFirst()
        .orElseGet(() -> openWindow().document());
  }

  private void reportBug(Thread thread, Throwable failure) {
    System.getLogger("inkspline").log(System.Logger.Level.ERROR, thread.getName(), failure);
    Platform.runLater(
        () -> {
          String text = Messages.SHELL.get("error.unexpected", failure.toString());
          windows.forEach(window -> window.context().workspace().notices().warn(text));
        });
  }
}
