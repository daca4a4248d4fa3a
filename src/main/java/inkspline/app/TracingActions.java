package inkspline.app;

import static java.util.stream.Collectors.joining;

import inkspline.app.actions.Actions;
import inkspline.app.controls.Icon;
import inkspline.app.files.FilePicker.Kind;
import inkspline.app.files.WindowContext;
import inkspline.app.model.Workspace;
import inkspline.app.text.Messages;
import inkspline.edit.lift.LiftException;
import inkspline.edit.lift.Lifter;
import inkspline.edit.lift.Lifter.Lifted;
import inkspline.format.Formats;
import inkspline.format.tracing.TracingPictures;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Tracing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Puts a picture under the page, and lifts its ink onto the strokes. It declares the {@code trace}
 * actions.
 */
final class TracingActions {
  private static final Messages TEXT = Messages.SHELL;
  private static final List<String> EXTENSIONS = List.of("png", "jpg", "jpeg");

  private final WindowContext context;

  TracingActions(WindowContext context, Actions actions) {
    this.context = context;
    Workspace workspace = context.workspace();
    actions.add("trace.picture", this::pick).icon(Icon.PICTURE);
    actions
        .add("trace.lift", this::lift)
        .keys("Shortcut+L")
        .enabledWhen(
            () -> workspace.pageProperty().get().tracing() instanceof Tracing.Picture,
            workspace.pageProperty());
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
    context
        .tasks()
        .compute(
            TEXT.get("open.running", name),
            progress -> TracingPictures.read(file),
            picture ->
                context.workspace().editPage(page -> TracingPictures.placeUnder(page, picture)),
            context.complaint("open.failed", name));
  }

  private void lift() {
    Workspace workspace = context.workspace();
    workspace.commitPreview();
    Page page = workspace.page();
    int index = workspace.pageIndex();
    long revision = workspace.revisionProperty().get();
    if (page.tracing() instanceof Tracing.Picture picture) {
      context
          .tasks()
          .compute(
              TEXT.get("lift.running"),
              progress -> lift(page, picture, progress),
              lifted -> apply(lifted, index, revision),
              context.complaint("lift.failed", ""));
    }
  }

  private static Lifted lift(Page page, Tracing.Picture picture, Progress progress)
      throws IOException {
    try {
      return Lifter.lift(page, TracingPictures.decode(picture, Lifter.WORKING_SIZE), progress);
    } catch (LiftException e) {
      throw new IOException(TEXT.get(Messages.key("lift", e.reason())), e);
    }
  }

  private void apply(Lifted lifted, int index, long revision) {
    Workspace workspace = context.workspace();
    workspace.commitPreview();
    // The lifted page would overwrite whatever was written meanwhile.
    if (workspace.revisionProperty().get() != revision) {
      workspace.notices().warn(TEXT.get("lift.stale"));
      return;
    }
    workspace.showPage(index);
    workspace.editPage(page -> lifted.page());
    String missed = lifted.missed().stream().map(i -> String.valueOf(i + 1)).collect(joining(", "));
    context.report(
        TEXT.get("lift.done"),
        missed.isEmpty() ? List.of() : List.of(TEXT.get("lift.missed", missed)));
  }

  private void pick() {
    context
        .picker()
        .toOpen(TEXT.get("trace.title"), List.of(new Kind(TEXT.get("kind.picture"), EXTENSIONS)))
        .ifPresent(this::place);
  }
}
