package inkspline.app.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.fit.DocumentFitter;
import inkspline.ink.Document;
import inkspline.ink.Fit;
import inkspline.ink.FitSettings;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;

/** The two threads are queues here, so that each order of events can be played exactly. */
class WorkspaceTest {
  private static final String HOOK = "50 0 0, 50 40 50, 50 80 100, 44 74 150";
  private static final String BAR = "0 10 1000, 40 11 1050, 80 10 1100";

  private final Queue<Runnable> worker = new ArrayDeque<>();
  private final Queue<Runnable> window = new ArrayDeque<>();
  private final Workspace workspace = new Workspace(worker::add, window::add);

  @Test
  void aStrokeShowsAtOnceAndItsFitIsNoUndoStep() {
    write(HOOK);
    assertTrue(stroke(0).isRecordedOnly());
    long revision = workspace.revisionProperty().get();

    settle();
    assertFalse(stroke(0).isRecordedOnly());
    assertEquals(revision, workspace.revisionProperty().get());
    workspace.undo();
    assertEquals(List.of(), workspace.page().strokes());
    assertFalse(workspace.canUndoProperty().get());
  }

  @Test
  void aLateFitLosesNoStrokeWrittenMeanwhile() {
    write(HOOK);
    worker.remove().run();
    write(BAR);
    settle();
    assertEquals(List.of(4, 3), strokes().stream().map(each -> each.samples().size()).toList());
    assertTrue(strokes().stream().noneMatch(Stroke::isRecordedOnly));
  }

  @Test
  void aLateFitBringsNoUndoneStrokeBackAndKeepsTheRedo() {
    write(HOOK);
    worker.remove().run();
    workspace.undo();
    settle();
    assertEquals(List.of(), strokes());
    workspace.redo();
    assertFalse(stroke(0).isRecordedOnly(), "the step to redo has the fit too");
  }

  @Test
  void undoKeepsTheOtherStrokesIdentical() {
    write(HOOK);
    write(BAR);
    settle();
    Stroke first = stroke(0);
    workspace.undo();
    assertSame(first, stroke(0));
  }

  @Test
  void aLateFitDoesNotOverwriteAnEdit() {
    write(HOOK);
    worker.remove().run();
    workspace.editPage(page -> page.mapStrokes(each -> each.edited(each.skeleton())));
    Stroke edited = stroke(0);
    workspace.adjust("tolerance", old -> old.withFitSettings(FitSettings.bounded(5)));
    settle();
    assertSame(edited, stroke(0));
  }

  @Test
  void aRunOfAdjustmentsIsOneStepAndOnlyTheLastIsFitted() {
    write(HOOK);
    settle();
    Fit automatic = stroke(0).fit();
    for (double tolerance : new double[] {2, 3, 4}) {
      workspace.adjust("tolerance", old -> old.withFitSettings(FitSettings.bounded(tolerance)));
    }
    settle();
    assertEquals(4, stroke(0).fit().settings().tolerance());
    workspace.undo();
    assertEquals(automatic, stroke(0).fit());
  }

  @Test
  void fitsAsTheCommandLineDoesThoughALaterStrokeChangesTheTolerances() {
    write(HOOK);
    settle();
    write("0 0 500, 200 10 600, 400 0 700");
    settle();
    assertEquals(
        DocumentFitter.fit(workspace.document().mapStrokes(Stroke::asRecorded)),
        workspace.document());
  }

  @Test
  void aDragIsOneStepAndNoFitDisturbsIt() {
    write(HOOK);
    Page before = workspace.page();
    workspace.previewPage(page -> page.withLabel("a"));
    settle();
    workspace.previewPage(page -> page.withLabel(page == before ? "b" : "disturbed"));
    assertEquals("", workspace.committed().pages().get(0).label());
    workspace.commitPreview();
    assertEquals("b", workspace.page().label());
    assertFalse(stroke(0).isRecordedOnly());
    workspace.undo();
    assertEquals("", workspace.page().label());
    assertEquals(1, strokes().size());
  }

  @Test
  void aCancelledDragAndAnEditThatChangesNothingLeaveNoStep() {
    workspace.previewPage(page -> page.withLabel("a"));
    workspace.cancelPreview();
    workspace.editPage(page -> page.withLabel(""));
    assertEquals("", workspace.page().label());
    assertFalse(workspace.canUndoProperty().get());
  }

  @Test
  void undoAndRedoShowThePageThatChanges() {
    workspace.editPages(List.of(Page.blank(), Page.blank(), Page.blank()), 2);
    write(HOOK);
    workspace.showPage(0);
    workspace.undo();
    assertEquals(2, workspace.pageIndex());
    workspace.undo();
    assertEquals(0, workspace.pageIndex());
    workspace.redo();
    assertEquals(2, workspace.pageIndex());
  }

  @Test
  void listenersNeverSeeAPageThatIsGone() {
    workspace.editPages(List.of(Page.blank(), Page.blank().withLabel("b")), 1);
    workspace.replayProperty().set(new ReplayPoint(0, 0, 0));
    workspace.replayProperty().addListener((property, old, point) -> workspace.page());
    workspace.documentProperty().addListener((property, old, now) -> workspace.page());
    workspace.load(Document.blank());
    assertEquals("", workspace.pageProperty().get().label());
    assertNull(workspace.replayProperty().get());
  }

  @Test
  void theSelectionSurvivesAFitButNotARemoval() {
    write(HOOK);
    write(BAR);
    workspace.select(List.of(1, 7));
    settle();
    assertEquals(List.of(1), workspace.selection());
    workspace.editPage(page -> page.withStrokes(List.of(stroke(1))));
    assertEquals(List.of(), workspace.selection());
  }

  @Test
  void keepsRealPausesAndResumesOldInkAfterAShortOne() {
    write("0 0 5000, 9 9 5100");
    write("0 0 7100, 9 9 7200");
    assertEquals(0, stroke(0).samples().timeMs(0));
    assertEquals(2100, stroke(1).samples().timeMs(0));

    workspace.load(workspace.document());
    write("0 0 90000000, 9 9 90000100");
    assertEquals(2700, stroke(2).samples().timeMs(0));
  }

  @Test
  void forgetsOnlyTheOldestSteps() {
    for (int i = 1; i <= History.DEPTH + 10; i++) {
      String label = "" + i;
      workspace.editPage(page -> page.withLabel(label));
    }
    while (workspace.canUndoProperty().get()) {
      workspace.undo();
    }
    assertEquals("10", workspace.page().label());
  }

  private void write(String text) {
    Strokes.write(workspace, text);
  }

  private List<Stroke> strokes() {
    return workspace.page().strokes();
  }

  private Stroke stroke(int index) {
    return strokes().get(index);
  }

  private void settle() {
    while (!worker.isEmpty() || !window.isEmpty()) {
      (window.isEmpty() ? worker : window).remove().run();
    }
  }
}
