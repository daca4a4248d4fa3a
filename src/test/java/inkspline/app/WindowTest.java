package inkspline.app;

import inkspline.app.files.FilePicker;
import inkspline.app.files.FilePicker.Kind;
import inkspline.app.model.Strokes;
import inkspline.app.settings.UserFolder;
import inkspline.format.InkFiles;
import inkspline.ink.Document;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import javafx.event.ActionEvent;
import javafx.event.Event;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.MouseButton;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** The real window on a temporary user folder. Only the system's file dialogs are stood in for. */
abstract class WindowTest extends FxTest {
  @TempDir Path folder;
  Studio studio;
  StudioWindow window;

  /** The answers to the next file dialogs; with none left, a dialog is cancelled. */
  final Queue<Path> picks = new ConcurrentLinkedQueue<>();

  /** The names that save dialogs have suggested. */
  final Queue<String> suggestions = new ConcurrentLinkedQueue<>();

  /** The kinds of file that the last open dialog listed. */
  volatile List<FilePicker.Kind> offered = List.of();

  private final FilePicker picker =
      new FilePicker() {
        @Override
        public Optional<Path> toOpen(String title, List<Kind> kinds) {
          offered = kinds;
          return Optional.ofNullable(picks.poll());
        }

        @Override
        public Optional<Path> toSave(String title, Kind kind, String suggestedName) {
          suggestions.add(suggestedName);
          return Optional.ofNullable(picks.poll());
        }
      };

  /** Leaves nothing writing into the temporary folder. */
  @AfterEach
  final void stopWriting() throws InterruptedException {
    if (studio != null) {
      List<StudioWindow> windows = onFx(studio::windows);
      CountDownLatch closed = new CountDownLatch(windows.size());
      runFx(() -> windows.forEach(each -> each.document().close()));
      runFx(() -> windows.forEach(each -> each.document().whenJournalled(closed::countDown)));
      closed.await();
      runFx(() -> windows.forEach(each -> each.stage().hide()));
      studio.settings().flush();
    }
  }

  final UserFolder home() {
    return new UserFolder(folder.resolve("home"));
  }

  final void start() {
    start(null);
    awaitShown();
  }

  /** Does not wait for the focus, which a dialog may have. */
  final void start(Path file) {
    studio = new Studio(home(), (owner, settings) -> picker);
    use(onFx(() -> studio.start(file)));
    awaitTasks();
  }

  final void use(StudioWindow other) {
    window = other;
    stage = window.stage();
    workspace = window.context().workspace();
  }

  final void awaitTasks() {
    await("the running work", () -> !window.context().tasks().isBusy());
  }

  final Path file(String name, Document document) throws IOException {
    Path file = folder.resolve(name);
    InkFiles.save(document, file);
    return file;
  }

  final void addStroke(String samples) {
    runFx(() -> Strokes.write(workspace, samples));
  }

  final List<Stroke> strokes() {
    return onFx(() -> workspace.page().strokes());
  }

  final Style style() {
    return onFx(() -> workspace.options().style().get());
  }

  final String title() {
    return onFx(stage::getTitle);
  }

  /** Drags the mouse through points given as fractions of the page pane's width and height. */
  final void dragOnPage(double... fractions) {
    Node page = find("#page");
    Bounds box = onFx(() -> page.localToScreen(page.getLayoutBounds()));
    for (int i = 0; i < fractions.length; i += 2) {
      moveTo(
          new Point2D(
              box.getMinX() + fractions[i] * box.getWidth(),
              box.getMinY() + fractions[i + 1] * box.getHeight()));
      if (i == 0) {
        press(MouseButton.PRIMARY);
      }
    }
    release(MouseButton.PRIMARY);
  }

  /** Waits for a node in the open dialog or else in the window. */
  @SuppressWarnings("unchecked")
  final <T extends Node> T find(String selector) {
    await(selector, () -> lookUp(selector) != null);
    return (T) onFx(() -> lookUp(selector));
  }

  final String textOf(String selector) {
    Labeled node = find(selector);
    return onFx(node::getText);
  }

  final void fire(String selector) {
    ButtonBase button = find(selector);
    runFx(button::fire);
  }

  final void enter(String selector, String text) {
    TextInputControl field = find(selector);
    runFx(
        () -> {
          field.setText(text);
          field.fireEvent(new ActionEvent());
        });
  }

  /** Opens a menu button, and chooses the item with this text. */
  final void choose(String selector, String text) {
    MenuButton button = find(selector);
    runFx(
        () -> {
          button.show();
          MenuItem item =
              button.getItems().stream()
                  .filter(each -> text.equals(each.getText()))
                  .findAny()
                  .get();
          button.hide();
          item.fire();
        });
  }

  /** Chooses the item with this id from the menu bar. */
  final void menu(String id) {
    MenuBar bar = find(".menu-bar");
    runFx(
        () -> {
          bar.getMenus().forEach(menu -> Event.fireEvent(menu, new Event(Menu.ON_SHOWING)));
          itemIn(bar.getMenus(), id).orElseThrow().fire();
        });
  }

  /** Waits for a dialog, and gives all its words. */
  final String dialogText() {
    await("a dialog", () -> dialog() != null);
    return onFx(
        () ->
            dialog().lookupAll(".paragraph").stream()
                .map(node -> ((Labeled) node).getText())
                .collect(Collectors.joining("\n")));
  }

  final void answer(String name) {
    fire("#button-" + name);
    // The answer runs after the dialog has closed.
    runFx(() -> {});
    awaitTasks();
  }

  /** The notice in sight or, if a busy machine has let it leave already, the last one shown. */
  final String notice() {
    Node bar = find(".notification-bar");
    await(
        "the notice to come into sight",
        () ->
            workspace.notices().latest().get() == null
                ? lookUp("#notice") != null
                : bar.isVisible()
                    && bar.getLayoutBounds().getWidth() > 100
                    && bar.getLayoutBounds().getHeight() > 20);
    awaitLayout();
    return textOf("#notice");
  }

  /** The dialog that is waiting for an answer in any window, or null. */
  static DialogPane dialog() {
    return Window.getWindows().stream()
        .flatMap(each -> each.getScene().getRoot().lookupAll(".dialog-pane").stream())
        .filter(pane -> !pane.isDisabled())
        .map(DialogPane.class::cast)
        .findFirst()
        .orElse(null);
  }

  private Node lookUp(String selector) {
    Node inDialog = dialog() == null ? null : dialog().lookup(selector);
    return inDialog != null ? inDialog : stage.getScene().lookup(selector);
  }

  private static Optional<MenuItem> itemIn(List<? extends MenuItem> items, String id) {
    for (MenuItem item : items) {
      Optional<MenuItem> found =
          item instanceof Menu menu
              ? itemIn(menu.getItems(), id)
              : Optional.of(item).filter(each -> id.equals(each.getId()));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }
}
