package inkspline.app.files;

import inkspline.app.controls.Dialogs.Answer;
import inkspline.app.controls.NumberSlider;
import inkspline.app.files.FilePicker.Kind;
import inkspline.app.journal.BaseFile;
import inkspline.app.model.PageList;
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
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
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
      Contents contents, DocumentOrigin origin, @Nullable BaseFile original, List<String> notes) {}

  private final WindowContext context;
  private Predicate<Path> diverted = file -> false;
  private final OpenDocument current;

  public Opener(WindowContext context, OpenDocument current) {
    this.context = context;
    this.current = current;
  }

  /** Opens a file named on the command line, where an {@code .ink} need not exist yet. */
  public void openOrBegin(Path file) {
    if (Formats.extensionOf(file).equals("ink") && Files.notExists(file)) {
      current.load(Contents.of(context.workspace().document()), DocumentOrigin.of(file));
    } else {
      open(file);
    }
  }

  /** Offers each file first to a handler, which says whether it took it. */
  public void divert(Predicate<Path> handler) {
    diverted = handler;
  }

  public void open(Path file) {
    if (!diverted.test(file)) {
      read(file, null, read -> replaceWith(file, read));
    }
  }

  /** Adds a file's pages after the page in view, as one undo step. */
  public void importPages(Path file) {
    if (!diverted.test(file)) {
      read(file, null, this::addPages);
    }
  }

  /** Replaces the document by a new one and runs {@code then}, unless the user keeps the old. */
  public void begin(Document fresh, Runnable then) {
    current.whenSafe(
        () -> {
          current.load(Contents.of(fresh), DocumentOrigin.named(""));
          then.run();
        });
  }

  void openSample(String label, TaskRunner.Work<Contents> reading) {
    context
        .tasks()
        .compute(
            TEXT.get("open.running", label),
            reading,
            contents -> current.whenSafe(() -> current.load(contents, DocumentOrigin.named(label))),
            context.complaint("open.failed", label));
  }

  /** Asks how a table is to be read before reading it. */
  void openTable(Path file) {
    askHow(file, new TableForm(), "", read -> replaceWith(file, read));
  }

  public Optional<Path> pick(String titleKey) {
    List<Kind> kinds = new ArrayList<>();
    List<String> all = new ArrayList<>();
    for (InputFormat format : Formats.inputs()) {
      // By name, since many formats share an extension. Most names are programs', and need no text.
      String key = "input." + format.name().toLowerCase(Locale.ROOT).replace(' ', '_');
      kinds.add(new Kind(TEXT.getOr(key, format.name()), format.extensions()));
      all.addAll(format.extensions());
    }
    all.add("gz");
    kinds.sort(Comparator.comparing(Kind::name, String.CASE_INSENSITIVE_ORDER));
    kinds.add(0, new Kind(TEXT.get("kind.ink"), all.stream().distinct().toList()));
    return context.picker().toOpen(TEXT.get(titleKey), kinds);
  }

  private void read(Path file, @Nullable TableForm form, Consumer<Read> then) {
    ImportOptions options = form == null ? ImportOptions.DEFAULT : form.options();
    context
        .tasks()
        .compute(
            TEXT.get("open.running", WindowContext.nameOf(file)),
            progress -> readNow(file, options, progress),
            then,
            failure -> refused(file, form, WindowContext.reason(failure), then));
  }

  private static Read readNow(Path file, ImportOptions options, Progress progress)
      throws IOException {
    DocumentOrigin origin = DocumentOrigin.of(file);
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
        own ? origin : DocumentOrigin.named(origin.name()),
        repeatable && stamp != null ? new BaseFile(file, stamp, ready.pages()) : null,
        opened.notes());
  }

  private void refused(Path file, @Nullable TableForm form, String reason, Consumer<Read> then) {
    if (form != null || TableForm.canSettle(reason)) {
      askHow(file, form == null ? new TableForm() : form, reason, then);
    } else {
      context.dialogs().tell(TEXT.get("open.failed", WindowContext.nameOf(file)), reason);
    }
  }

  private void askHow(Path file, TableForm form, String reason, Consumer<Read> then) {
    context
        .dialogs()
        .ask(
            TEXT.get("table.heading", WindowContext.nameOf(file)),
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
          new RecentFiles(context.settings()).add(file);
          context.settings().put(SystemFilePicker.FOLDER, file.toAbsolutePath().resolveSibling(""));
          if (!read.notes().isEmpty()) {
            context.report(TEXT.get("open.done", read.origin().name()), read.notes());
          }
        });
  }

  private void addPages(Read read) {
    Document added = read.contents().document();
    String name = read.origin().name();
    if (added.strokes().findAny().isEmpty()) {
      context.dialogs().tell(TEXT.get("open.failed", name), TEXT.get("import.empty"));
      return;
    }
    double scale = new PageList(context.workspace()).insert(added);
    List<String> notes = new ArrayList<>(read.notes());
    if (scale != 1) {
      notes.add(TEXT.get("import.scaled", NumberSlider.format(scale)));
    }
    context.report(TEXT.get("import.done", name, added.pages().size()), notes);
  }
}
