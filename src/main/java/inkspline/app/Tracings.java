package inkspline.app;

import inkspline.app.actions.Actions;
import inkspline.app.controls.Icon;
import inkspline.app.files.Desk;
import inkspline.app.files.FilePicker.Kind;
import inkspline.app.model.Workspace;
import inkspline.app.text.Messages;
import inkspline.format.Formats;
import inkspline.format.tracing.TracingPictures;
import java.nio.file.Path;
import java.util.List;

/** Puts a picture under the page. It declares the {@code trace} actions. */
final class Tracings {
  private static final Messages TEXT = Messages.SHELL;
  private static final List<String> EXTENSIONS = List.of("png", "jpg", "jpeg");

  private final Desk desk;

  Tracings(Desk desk, Actions actions) {
    this.desk = desk;
    Workspace workspace = desk.workspace();
    actions.add("trace.picture", this::pick).icon(Icon.PICTURE);
    actions
        .add("trace.remove", () -> workspace.editPage(page -> page.withTracing(null)))
        .enabledWhen(
            () -> workspace.pageProperty().get().tracing() != null, workspace.pageProperty());
  }

  static boolean isPicture(Path file) {
    return EXTENSIONS.contains(Formats.extensionOf(file));
  }

  void place(Path file) {
    String name = String.valueOf(file.getFileName());
    desk.tasks()
        .compute(
            TEXT.get("open.running", name),
            progress -> TracingPictures.read(file),
            picture -> desk.workspace().editPage(page -> TracingPictures.placeUnder(page, picture)),
            desk.complaint("open.failed", name));
  }

  private void pick() {
    desk.picker()
        .toOpen(TEXT.get("trace.title"), List.of(new Kind(TEXT.get("kind.picture"), EXTENSIONS)))
        .ifPresent(this::place);
  }
}
