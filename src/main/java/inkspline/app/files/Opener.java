package inkspline.app.files;

import inkspline.app.controls.Dialogs.Answer;
import inkspline.app.controls.NumberSlider;
import inkspline.app.files.FilePicker.Kind;
import inkspline.app.journal.Original;
import inkspline.app.pages.PageList;
import inkspline.app.settings.RecentFiles;
import inkspline.app.tasks.TaskRunner;
import inkspline.app.text.Messages;
import inkspline.fit.DocumentFitter;
import inkspline.format.Formats;
import inkspline.format.InkFiles;
import inkspline.format.Opened;
import inkspline.format.io.Contents;
import inkspline.format.io.ImportOptions;
import inkspline.format.io.InputFormat;
import inkspline.ink.Document;
import inkspline.ink.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Brings documents into the window. A file is read before anything is asked or replaced, so a bad
 * one leaves the open document as it was.
 */
public final class Opener {
  private static final Messages TEXT = Messages.SHELL;

  /** Formats whose ink depends on no other file, nor on the file's name. */
  private static final Set<String> SELF_CONTAINED = Set.of("ink", "knots", "csv");

  private record Read(
      Contents contents, Origin origin, @Nullable Original original, List<String> notes) {}

  private final Desk desk;
  private final OpenDocument current;

  public Opener(Desk desk, OpenDocument current) {
    this.desk = desk;
    this.current = current;
  }

  /** Opens a file named on the command line, where an {@code .ink} need not exist yet. */
  public void openOrBegin(Path file) {
    if (Formats.extensionOf(file).equals("ink") && Files.notExists(file)) {
      current.load(Contents.of(Document.blank()), Origin.of(file));
    } else {
      open(file);
    }
  }

  public void open(Path file) {
    read(file, null, read -> replaceWith(file, read));
  }

  /** Adds a file's pages after the page in view, as one undo step. */
  public void importPages(Path file) {
    read(file, null, this::addPages);
  }

  void begin() {
    current.whenSafe(() -> current.load(Contents.of(Document.blank()), Origin.named("")));
  }

  void openSample(String label, TaskRunner.Work<Contents> reading) {
    desk.tasks()
        .compute(
            TEXT.get("open.running", label),
            reading,
            contents -> current.whenSafe(() -> current.load(contents, Origin.named(label))),
            desk.complaint("open.failed", label));
  }

  /** Asks how a table is to be read before reading it. */
  void openTable(Path file) {
    askHow(file, new TableForm(), "", read -> replaceWith(file, read));
  }

  Optional<Path> pick(String titleKey) {
    List<Kind> kinds = new ArrayList<>();
    List<String> all = new ArrayList<>();
    for (InputFormat format : Formats.inputs()) {
      kinds.add(
          new Kind(FormatNames.of(format.extensions().get(0), format.name()), format.extensions()));
      all.addAll(format.extensions());
    }
    all.add("gz");
    kinds.add(0, new Kind(TEXT.get("kind.ink"), all.stream().distinct().toList()));
    return desk.picker().toOpen(TEXT.get(titleKey), kinds);
  }

  private void read(Path file, @Nullable TableForm form, Consumer<Read> then) {
    ImportOptions options = form == null ? ImportOptions.DEFAULT : form.options();
    desk.tasks()
        .compute(
            TEXT.get("open.running", Desk.nameOf(file)),
            progress -> readNow(file, options, progress),
            then,
            failure -> refused(file, form, Desk.reason(failure), then));
  }

  private static Read readNow(Path file, ImportOptions options, Progress progress)
      throws IOException {
    Origin origin = Origin.of(file);
    Opened opened = InkFiles.open(file, options, progress);
    // Save writes by extension, so it may replace only what is .ink in both name and content.
    boolean own = opened.isNative() && Formats.extensionOf(file).equals("ink");
    Document document = opened.document();
    Document ready = document.withFitSettings(DocumentFitter.settingsFor(document));
    FileTime stamp = origin.stamp();
    boolean repeatable =
        options.equals(ImportOptions.DEFAULT)
            && SELF_CONTAINED.contains(opened.format().extensions().get(0))
            && Files.isRegularFile(file);
    return new Read(
        opened.contents().withDocument(ready),
        own ? origin : Origin.named(origin.name()),
        repeatable && stamp != null ? new Original(file, stamp, ready.pages()) : null,
        opened.notes());
  }

  private void refused(Path file, @Nullable TableForm form, String reason, Consumer<Read> then) {
    if (form != null || TableForm.canSettle(reason)) {
      askHow(file, form == null ? new TableForm() : form, reason, then);
    } else {
      desk.dialogs().tell(TEXT.get("open.failed", Desk.nameOf(file)), reason);
    }
  }

  private void askHow(Path file, TableForm form, String reason, Consumer<Read> then) {
    desk.dialogs()
        .ask(
            TEXT.get("table.heading", Desk.nameOf(file)),
            form.under(reason),
            Answer.accept("open", () -> read(file, form, then)),
            Answer.CANCEL);
  }

  private void replaceWith(Path file, Read read) {
    current.whenSafe(
        () -> {
          if (read.original() == null) {
            current.load(read.contents(), read.origin());
          } else {
            current.load(read.contents(), read.origin(), read.original());
          }
          new RecentFiles(desk.settings()).add(file);
          desk.settings().put(SystemFilePicker.FOLDER, file.toAbsolutePath().resolveSibling(""));
          if (!read.notes().isEmpty()) {
            desk.report(TEXT.get("open.done", read.origin().name()), read.notes());
          }
        });
  }

  private void addPages(Read read) {
    Document added = read.contents().document();
    String name = read.origin().name();
    if (added.strokes().findAny().isEmpty()) {
      desk.dialogs().tell(TEXT.get("open.failed", name), TEXT.get("import.empty"));
      return;
    }
    double scale = new PageList(desk.workspace()).insert(added);
    List<String> notes = new ArrayList<>(read.notes());
    if (scale != 1) {
      notes.add(TEXT.get("import.scaled", NumberSlider.format(scale)));
    }
    desk.report(TEXT.get("import.done", name, added.pages().size()), notes);
  }
}
