package inkspline.app.files;

import inkspline.app.controls.Dialogs;
import inkspline.app.controls.Dialogs.Answer;
import inkspline.app.controls.Dialogs.Role;
import inkspline.app.files.FilePicker.Kind;
import inkspline.app.journal.AbandonedJournal;
import inkspline.app.journal.BaseFile;
import inkspline.app.journal.Draft;
import inkspline.app.journal.Journal;
import inkspline.app.model.Workspace;
import inkspline.app.settings.RecentFiles;
import inkspline.app.text.Messages;
import inkspline.format.InkFiles;
import inkspline.format.io.Contents;
import inkspline.format.io.ExportOptions;
import inkspline.ink.Document;
import inkspline.solid.SmsSurface;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Tracks the document's file and unsaved state, saves it, and keeps its journal. */
public final class OpenDocument {
  private static final Messages TEXT = Messages.SHELL;
  private static final long NEVER = -1;

  private final WindowContext context;
  private final Workspace workspace;
  private final Journal journal;
  private final ObjectProperty<DocumentOrigin> origin =
      new SimpleObjectProperty<>(DocumentOrigin.named(""));
  private final ObjectProperty<List<SmsSurface>> surfaces = new SimpleObjectProperty<>(List.of());
  private final LongProperty savedRevision;
  private final BooleanBinding unsaved;
  private List<SmsSurface> loadedSurfaces = List.of();
  private final LongProperty loads = new SimpleLongProperty();
  private boolean journalPaused;

  public OpenDocument(WindowContext context, Path journalFolder) {
    this.context = context;
    workspace = context.workspace();
    savedRevision = new SimpleLongProperty(workspace.revisionProperty().get());
    unsaved = workspace.revisionProperty().isNotEqualTo(savedRevision);
    journal =
        new Journal(
            journalFolder, failure -> Platform.runLater(() -> warnOfJournalFailure(failure)));
    workspace.revisionProperty().addListener((property, old, revision) -> record());
    workspace.revisionProperty().addListener((property, old, revision) -> showSurfaces());
  }

  /** The window's title, with a mark while there is unsaved work. */
  public StringBinding title() {
    return Bindings.createStringBinding(
        () -> (unsaved.get() ? "• " : "") + name() + " — " + TEXT.get("app.name"),
        unsaved,
        origin,
        Messages.language());
  }

  /** The surfaces of an opened SMS file, shown as the solid until the user writes; else none. */
  public ReadOnlyObjectProperty<List<SmsSurface>> surfacesProperty() {
    return surfaces;
  }

  /** Counts the documents that have been opened or begun in this window. */
  public ReadOnlyLongProperty loadsProperty() {
    return loads;
  }

  /** Whether this is the blank document that a window starts with. */
  public boolean isPristine() {
    return loads.get() == 0 && !unsaved.get();
  }

  /** Asks about any unsaved work, then runs {@code then}, unless the user cancels. */
  public void whenSafe(Runnable then) {
    workspace.commitPreview();
    if (!unsaved.get()) {
      then.run();
      return;
    }
    context
        .dialogs()
        .ask(
            TEXT.get("unsaved.heading", name()),
            Dialogs.paragraph(TEXT.get("unsaved.text")),
            // Asks again, should more have been written while the save was running.
            Answer.accept("save", () -> save(() -> whenSafe(then))),
            new Answer("discard", Role.DISCARD, then),
            Answer.CANCEL);
  }

  /** Deletes the journal: its work has been saved or discarded. */
  public void close() {
    journalPaused = true;
    journal.discard();
  }

  /** Runs an action on the FX thread once the journal has caught up. */
  public void whenJournalled(Runnable action) {
    Runnable later = () -> Platform.runLater(action);
    journal.whenWritten(later, later);
  }

  /** Takes a document that is in no file yet. */
  public void adopt(Document document) {
    replace(Contents.of(document), DocumentOrigin.named(""), false);
  }

  /** Loads abandoned work. Its journal is deleted only once this window's journal has the work. */
  void recover(Draft draft, AbandonedJournal abandoned) {
    replace(Contents.of(draft.document()), DocumentOrigin.of(draft.heading()), false);
    workspace.showPage(draft.page());
    journal.whenWritten(abandoned::discard, abandoned::release);
  }

  void load(Contents contents, DocumentOrigin from) {
    replace(contents, from, true);
  }

  /** Loads what a file gave, and lets the journal start from a copy of that file. */
  void load(Contents contents, DocumentOrigin from, BaseFile original) {
    journal.startFrom(original);
    load(contents, from);
  }

  /** The document as it is now, with whatever else its file held. */
  Contents contents() {
    return new Contents(workspace.committed(), surfaces.get());
  }

  String baseName() {
    String base = origin.get().baseName();
    return base.isBlank() ? TEXT.get("untitled") : base;
  }

  String name() {
    return origin.get().name().isEmpty() ? TEXT.get("untitled") : origin.get().name();
  }

  void save(Runnable then) {
    Path file = origin.get().file();
    if (file == null) {
      saveAs(then);
    } else if (!context.tasks().isBusy() && origin.get().hasChangedOnDisk()) {
      context
          .dialogs()
          .ask(
              TEXT.get("changed.heading", name()),
              Dialogs.paragraph(TEXT.get("changed.text")),
              Answer.accept("saveAs", () -> saveAs(then)),
              new Answer("replace", Role.DISCARD, () -> write(file, then)),
              Answer.CANCEL);
    } else {
      write(file, then);
    }
  }

  void saveAs(Runnable then) {
    Kind ink = new Kind(TEXT.get("format.ink"), List.of("ink"));
    context.askWhere(TEXT.get("save.title"), ink, baseName(), file -> write(file, then));
  }

  private void write(Path file, Runnable then) {
    workspace.commitPreview();
    Contents contents = contents();
    long revision = workspace.revisionProperty().get();
    long load = loads.get();
    context
        .tasks()
        .write(
            TEXT.get("save.running", WindowContext.nameOf(file)),
            progress -> InkFiles.save(contents, file, ExportOptions.DEFAULT, progress),
            notes -> {
              new RecentFiles(context.settings()).add(file);
              if (load == loads.get()) {
                origin.set(DocumentOrigin.of(file));
                savedRevision.set(revision);
                record();
              }
              if (!notes.isEmpty()) {
                context.report(TEXT.get("save.done", WindowContext.nameOf(file)), notes);
              }
              then.run();
            },
            failure ->
                context
                    .dialogs()
                    .ask(
                        TEXT.get("save.failed", WindowContext.nameOf(file)),
                        Dialogs.paragraph(
                            WindowContext.reason(failure) + "\n\n" + TEXT.get("save.kept")),
                        Answer.accept("saveAs", () -> saveAs(then)),
                        Answer.CLOSE));
  }

  private void replace(Contents contents, DocumentOrigin from, boolean saved) {
    journalPaused = true;

    origin.set(from);
    workspace.notices().clear();
    workspace.load(contents.document());
    loadedSurfaces = contents.surfaces();
    showSurfaces();
    savedRevision.set(saved ? workspace.revisionProperty().get() : NEVER);
    journalPaused = false;
    loads.set(loads.get() + 1);
    // Now, so that the first stroke does not wait for a large document to be written.
    record();
  }

  private void showSurfaces() {
    boolean written = workspace.committed().strokes().findAny().isPresent();
    surfaces.set(written ? List.of() : loadedSurfaces);
  }

  private void record() {
    if (!journalPaused) {
      boolean isUnsaved = workspace.revisionProperty().get() != savedRevision.get();
      Draft.Heading heading = origin.get().heading(isUnsaved);
      journal.record(new Draft(workspace.committed(), heading, workspace.pageIndex()));
    }
  }

  private void warnOfJournalFailure(Throwable failure) {
    workspace.notices().warn(TEXT.get("journal.failed", WindowContext.reason(failure)));
  }
}
