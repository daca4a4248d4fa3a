package inkspline.app.files;

import inkspline.app.controls.Dialogs;
import inkspline.app.controls.Dialogs.Answer;
import inkspline.app.files.FilePicker.Kind;
import inkspline.app.model.Workspace;
import inkspline.app.settings.Settings;
import inkspline.app.tasks.TaskRunner;
import inkspline.app.text.Messages;
import inkspline.format.FileException;
import inkspline.format.Formats;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** What one window's commands work with. */
public record WindowContext(
    Workspace workspace, TaskRunner tasks, Dialogs dialogs, FilePicker picker, Settings settings) {
  private static final Messages TEXT = Messages.SHELL;
  private static final int NOTES_SHOWN = 6;

  /** A failure in a user's words, without the file's name. */
  public static String reason(Throwable failure) {
    if (failure instanceof FileException named) {
      return named.reason();
    } else if (failure instanceof OutOfMemoryError) {
      return TEXT.get("error.memory", Runtime.getRuntime().maxMemory() >> 20);
    }
    return failure.getMessage() == null ? failure.toString() : failure.getMessage();
  }

  static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** Shows a failure under the heading that a key and a name give. */
  public Consumer<Throwable> complaint(String key, String name) {
    return failure -> dialogs.tell(TEXT.get(key, name), reason(failure));
  }

  /** Says what was done and, until they are dismissed, the notes that came of it. */
  public void report(String done, List<String> notes) {
    if (notes.isEmpty()) {
      workspace.notices().inform(done);
      return;
    }
    StringBuilder text = new StringBuilder(done);
    notes.stream().limit(NOTES_SHOWN).forEach(note -> text.append("\n• ").append(note));
    if (notes.size() > NOTES_SHOWN) {
      text.append('\n').append(TEXT.get("notes.more", notes.size() - NOTES_SHOWN));
    }
    workspace.notices().warn(text.toString());
  }

  /** Asks where to write. The name is given the kind's extension if it lacks it. */
  void askWhere(String title, Kind kind, String baseName, Consumer<Path> then) {
    String extension = kind.extensions().get(0);
    Path chosen = picker.toSave(title, kind, baseName + "." + extension).orElse(null);
    if (chosen == null) {
      return;
    }
    boolean complete = Formats.extensionOf(chosen).equals(extension);
    Path file = complete ? chosen : chosen.resolveSibling(nameOf(chosen) + "." + extension);
    if (complete || !Files.exists(file)) {
      then.accept(file);
    } else {
      dialogs.ask(
          TEXT.get("replace.heading", nameOf(file)),
          Dialogs.paragraph(TEXT.get("replace.text")),
          new Answer("replace", Dialogs.Role.DISCARD, () -> then.accept(file)),
          Answer.CANCEL);
    }
  }
}
