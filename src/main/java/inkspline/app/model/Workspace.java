package inkspline.app.model;

import inkspline.brush.kai.Kai;
import inkspline.fit.DocumentFitter;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/**
 * The open document with its undo history, and where in it the writer is. For the FX thread only.
 *
 * <p>Strokes are fitted in the background. A fit that arrives replaces its stroke at the same index
 * and is no undo step. The plain getters agree with each other at all times, also inside a
 * listener.
 */
@SuppressWarnings("ReferenceEquality")
public final class Workspace {
  private static final long MERGE_NANOS = TimeUnit.MILLISECONDS.toNanos(1500);

  private final Options options = new Options();
  private final Notices notices = new Notices();
  private final PageClock clock = new PageClock();
  private final BackgroundFitter fitter;
  private final List<FitBatch> deferredFits = new ArrayList<>();

  private Document document = Document.blank();
  private final History history = new History(document);
  private UnaryOperator<Stroke> reviser = UnaryOperator.identity();
  private int pageIndex;
  private List<Integer> selection = List.of();
  private Page inkedFrom = page();
  private Page inked = inkedFrom;
  private long turns;
  private int unfitted;
  private boolean previewing;
  private @Nullable String lastControl;
  private long lastAdjustedNanos;

  private final SimpleObjectProperty<Document> shownDocument = new SimpleObjectProperty<>(document);
  private final SimpleObjectProperty<Page> shownPage = new SimpleObjectProperty<>(page());
  private final SimpleIntegerProperty shownIndex = new SimpleIntegerProperty();
  private final SimpleObjectProperty<List<Integer>> shownSelection =
      new SimpleObjectProperty<>(selection);
  private final SimpleLongProperty shownTurns = new SimpleLongProperty();
  private final SimpleLongProperty revision = new SimpleLongProperty(history.current().revision());
  private final SimpleBooleanProperty canUndo = new SimpleBooleanProperty();
  private final SimpleBooleanProperty canRedo = new SimpleBooleanProperty();
  private final SimpleIntegerProperty shownUnfitted = new SimpleIntegerProperty();
  private final ObjectProperty<@Nullable ReplayPoint> replay = new SimpleObjectProperty<>();

  /** A workspace with one blank page. */
  public Workspace() {
    this(Workers.serial("fit"), Platform::runLater);
  }

  /** Fits on {@code worker}, and takes the results in through {@code fxThread}. */
  public Workspace(Executor worker, Executor fxThread) {
    fitter = new BackgroundFitter(worker, fxThread, this::takeFits);
  }

  public Options options() {
    return options;
  }

  public Notices notices() {
    return notices;
  }

  /** The document as shown, a preview included. It always has fit settings. */
  public Document document() {
    return document;
  }

  public ReadOnlyObjectProperty<Document> documentProperty() {
    return shownDocument;
  }

  /** The document without any preview: what is saved. */
  public Document committed() {
    return history.current().document();
  }

  /** Changes with each edit, undo and load, but not with a fit or a preview. */
  public ReadOnlyLongProperty revisionProperty() {
    return revision;
  }

  public Page page() {
    return document.pages().get(pageIndex);
  }

  /**
   * {@link #page()} as it is inked, stroke for stroke: what is shown, hit and replayed. A kai
   * stroke has other knots here than those that are stored and edited.
   */
  public Page inkedPage() {
    if (inkedFrom != page()) {
      inkedFrom = page();
      inked = Kai.shape(inkedFrom);
    }
    return inked;
  }

  public ReadOnlyObjectProperty<Page> pageProperty() {
    return shownPage;
  }

  public int pageIndex() {
    return pageIndex;
  }

  public ReadOnlyIntegerProperty pageIndexProperty() {
    return shownIndex;
  }

  /** Counts the times that another page or document came into view, as opposed to an edit. */
  public ReadOnlyLongProperty turnsProperty() {
    return shownTurns;
  }

  /** The ascending indices of the selected strokes in {@link #page()}. */
  public List<Integer> selection() {
    return selection;
  }

  public ReadOnlyObjectProperty<List<Integer>> selectionProperty() {
    return shownSelection;
  }

  /** Selects strokes until the page is turned, a stroke is removed or a step is undone. */
  public void select(Collection<Integer> indices) {
    int count = page().strokes().size();
    selection = indices.stream().filter(i -> i >= 0 && i < count).distinct().sorted().toList();
    publish();
  }

  /** Where the replay stands, or null while the whole page shows. Any edit ends a replay. */
  public ObjectProperty<@Nullable ReplayPoint> replayProperty() {
    return replay;
  }

  /** Replaces the document, forgets the history, and shows the first page that has ink. */
  public void load(Document loaded) {
    dropPreview();
    history.reset(loaded.withFitSettings(DocumentFitter.settingsFor(loaded)));
    lastControl = null;
    countPageTurn();
    List<Page> pages = loaded.pages();
    show(
        IntStream.range(0, pages.size())
            .filter(i -> !pages.get(i).strokes().isEmpty())
            .findFirst()
            .orElse(0));
  }

  /** Shows a page, or the nearest that exists. */
  public void showPage(int index) {
    commitPreview();
    if (clamped(index) != pageIndex) {
      show(index);
    }
  }

  /**
   * Adds what the pen wrote as one undo step. Its times may be on any steady clock. It is on the
   * page when this returns, and is fitted soon after.
   */
  public void addStroke(Stroke stroke) {
    editPage(page -> page.plus(clock.place(reviser.apply(stroke), page)));
  }

  /** Has each new stroke pass through a change on its way to the page. */
  public void reviseStrokes(UnaryOperator<Stroke> change) {
    reviser = change;
  }

  /** Changes the page in view as one undo step; no step if nothing changes. */
  public void editPage(UnaryOperator<Page> change) {
    edit(old -> old.withPage(pageIndex, change.apply(old.pages().get(pageIndex))));
  }

  /** Changes the document as one undo step; no step if nothing changes. */
  public void edit(UnaryOperator<Document> change) {
    commitPreview();
    push(change.apply(document), pageIndex, null);
  }

  /** Adds, removes or moves pages as one undo step, and shows the given one of the new list. */
  public void editPages(List<Page> pages, int pageToShow) {
    commitPreview();
    countPageTurn();
    push(document.withPages(pages), pageToShow, null);
  }

  /** An edit from a slider or a field: a quick run of them from one control is one undo step. */
  public void adjust(String control, UnaryOperator<Document> change) {
    commitPreview();
    push(change.apply(document), pageIndex, control);
  }

  /** As {@link #adjust}, for the page in view. */
  public void adjustPage(String control, UnaryOperator<Page> change) {
    adjust(
        control + "@" + pageIndex,
        old -> old.withPage(pageIndex, change.apply(old.pages().get(pageIndex))));
  }

  /**
   * Shows a drag in progress. The change is given the page as it was before the drag, and no fit
   * disturbs that page until {@link #commitPreview} or {@link #cancelPreview}.
   */
  public void previewPage(UnaryOperator<Page> change) {
    Document base = committed();
    Document changed = base.withPage(pageIndex, change.apply(base.pages().get(pageIndex)));
    previewing = true;
    replay.set(null);
    setDocument(changed);
    publish();
  }

  /** Makes the preview, if there is one, a single undo step. */
  public void commitPreview() {
    if (previewing) {
      previewing = false;
      push(document, pageIndex, null);
    }
  }

  public void cancelPreview() {
    if (previewing) {
      previewing = false;
      show(pageIndex);
    }
  }

  public ReadOnlyBooleanProperty canUndoProperty() {
    return canUndo;
  }

  public ReadOnlyBooleanProperty canRedoProperty() {
    return canRedo;
  }

  /** Steps back, and shows the page where that step was made. Does nothing during a drag. */
  public void undo() {
    if (!previewing && history.canUndo()) {
      showStep(history.undo());
    }
  }

  public void redo() {
    if (!previewing && history.canRedo()) {
      showStep(history.redo());
    }
  }

  /** How many strokes the last round of fitting left for later. */
  public ReadOnlyIntegerProperty unfittedProperty() {
    return shownUnfitted;
  }

  /** Whether a fit may still change the document. */
  public boolean isFitting() {
    return fitter.isBusy() || !deferredFits.isEmpty();
  }

  private void push(Document changed, int page, @Nullable String control) {
    if (!changed.equals(committed())) {
      long now = System.nanoTime();
      boolean merge =
          control != null && control.equals(lastControl) && now - lastAdjustedNanos < MERGE_NANOS;
      history.push(changed, page, pageIndex, merge);
      lastControl = control;
      lastAdjustedNanos = now;
      if (control == null) {
        replay.set(null);
      }
    }
    show(page);
  }

  private void showStep(int page) {
    lastControl = null;
    selection = List.of();
    replay.set(null);
    if (committed().pages().size() != document.pages().size()) {
      countPageTurn();
    }
    show(page);
  }

  private void countPageTurn() {
    turns++;
    selection = List.of();
    clock.reset();
    replay.set(null);
  }

  private void dropPreview() {
    previewing = false;
    deferredFits.clear();
  }

  /** Brings the present step into view, with any fits that waited for a drag to end. */
  private void show(int page) {
    deferredFits.forEach(batch -> history.amend(batch::applyTo));
    deferredFits.clear();
    if (clamped(page) != pageIndex) {
      countPageTurn();
      document = committed();
      pageIndex = clamped(page);
    }
    setDocument(committed());
    fitter.request(document, pageIndex);
    publish();
  }

  private void setDocument(Document changed) {
    if (changed.pages().get(pageIndex).strokes().size() < page().strokes().size()) {
      selection = List.of();
    }
    document = changed;
  }

  private int clamped(int page) {
    return Math.max(0, Math.min(page, committed().pages().size() - 1));
  }

  private void takeFits(FitBatch batch, int remaining) {
    unfitted = remaining;
    if (!batch.isEmpty()) {
      deferredFits.add(batch);
      if (!previewing) {
        show(pageIndex);
      }
    }
    publish();
  }

  private void publish() {
    shownDocument.set(document);
    shownPage.set(page());
    shownIndex.set(pageIndex);
    shownTurns.set(turns);
    shownSelection.set(selection);
    canUndo.set(history.canUndo());
    canRedo.set(history.canRedo());
    shownUnfitted.set(unfitted);
    revision.set(history.current().revision());
  }
}
