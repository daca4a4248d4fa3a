package inkspline.app;

import static javafx.scene.input.KeyCode.CONTROL;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.app.files.FilePicker;
import inkspline.format.Formats;
import inkspline.format.InkFiles;
import inkspline.format.io.InputFormat;
import inkspline.ink.Document;
import inkspline.testing.Ink;
import inkspline.testing.SharedInk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import org.junit.jupiter.api.Test;

class FilesTest extends WindowTest {
  private static final String STROKE = "100 100 0, 300 120 200, 400 400 400";
  private static final String TABLE = "stroke,x,y\n1,0,0\n1,90,5\n2,40,-30\n2,45,80\n";

  @Test
  void aNewFileIsSavedWhereItWasNamedAndAFailedSaveLosesNothing() throws IOException {
    Path file = Files.createDirectory(folder.resolve("lessons")).resolve("永 3.1 练习.ink");
    start(file);
    addStroke(STROKE);
    assertEquals("• 永 3.1 练习.ink — Inkspline", title());
    keys(CONTROL, KeyCode.S);
    await("the mark to go", () -> !stage.getTitle().startsWith("•"));
    assertEquals(1, strokesIn(file));

    addStroke(STROKE);
    runFx(workspace::undo);
    assertFalse(title().startsWith("•"), "undone back to what was saved");
    runFx(workspace::redo);
    Files.move(file.getParent(), folder.resolve("moved"));
    menu("menu-file-save");
    assertTrue(dialogText().contains("lessons does not exist"), dialogText());
    assertTrue(title().startsWith("•"));
    picks.add(folder.resolve("永 3.1"));
    answer("saveAs");
    assertEquals(2, strokesIn(folder.resolve("永 3.1.ink")));

    menu("menu-file-new");
    assertEquals(List.of(), strokes());
    menu("recent-0");
    awaitTasks();
    assertEquals(2, strokes().size());
  }

  @Test
  void saveNeverReplacesAnImportOrWorkThatAnotherProgramSaved() throws IOException {
    Path table = Files.writeString(folder.resolve("table.ink"), TABLE);
    start(table);
    addStroke(STROKE);
    Path own = folder.resolve("own.ink");
    picks.add(own);
    menu("menu-file-save");
    awaitTasks();
    assertEquals(TABLE, Files.readString(table));
    assertEquals(3, strokesIn(own));

    file("own.ink", Ink.document(Ink.stroke("1 1, 2 2")));
    Files.setLastModifiedTime(own, FileTime.fromMillis(1000));
    byte[] theirs = Files.readAllBytes(own);
    menu("menu-file-save");
    assertTrue(dialogText().contains("has changed on disk"));
    answer("cancel");
    assertArrayEquals(theirs, Files.readAllBytes(own));
  }

  @Test
  void aBadOrMissingFileIsToldOfAndChangesNothing() throws IOException {
    start(folder.resolve("missing.csv"));
    assertEquals(
        List.of("missing.csv could not be opened", "no such file"),
        dialogText().lines().sorted().toList());
    answer("close");
    addStroke(STROKE);
    awaitFits();
    Document before = onFx(workspace::document);
    byte[] whole = Files.readAllBytes(file("whole.ink", before));
    picks.add(Files.write(folder.resolve("cut.ink"), Arrays.copyOf(whole, 200)));
    menu("menu-file-open");
    assertTrue(dialogText().contains("cut.ink could not be opened"));
    answer("close");
    assertEquals(
        Formats.inputs().size() + 1,
        offered.stream().map(FilePicker.Kind::name).distinct().count());
    for (InputFormat format : Formats.inputs()) {
      assertTrue(offered.get(0).extensions().containsAll(format.extensions()), format.name());
    }
    assertSame(before, onFx(workspace::document));
    assertEquals("• Untitled — Inkspline", title());
  }

  @Test
  void anAmbiguousTableIsSettledAndItsNotesAreShown() throws IOException {
    String rows = "7 0 0 100\n7 50 10 900\n7 90 40 400\n";
    start(Files.writeString(folder.resolve("bare.txt"), rows));
    assertTrue(dialogText().contains("--columns"), dialogText());
    enter("#table-columns", "stroke, x, y, pressure");
    answer("open");
    assertEquals(90, strokes().get(0).samples().x(2));
    assertTrue(notice().contains("pressure"), notice());
    await("the window's focus", stage::isFocused);
    dragOnPage(0.3, 0.2, 0.6, 0.3);
    await("a stroke beside the notice", () -> workspace.page().strokes().size() == 2);
  }

  @Test
  void importedPagesAreOneUndoStepAndAreScaledToSuit() throws IOException {
    start(null);
    addStroke(STROKE);
    picks.add(file("tiny.csv", Ink.document(Ink.stroke("0 0, 0.5 0.1, 0.9 0.8"))));
    menu("menu-file-import");
    assertTrue(notice().contains("multiplied by 1000"), notice());
    assertEquals(900, strokes().get(0).bounds().maxX(), 1);
    runFx(workspace::undo);
    assertEquals(1, onFx(() -> workspace.document().pages().size()));
  }

  @Test
  void closingAsksAboutUnsavedWorkAndLeavesNoJournal() throws IOException {
    start();
    addStroke(STROKE);
    keys(CONTROL, KeyCode.W);
    answer("cancel");
    menu("menu-window-quit");
    answer("save");
    assertTrue(onFx(stage::isShowing), "the file dialog was cancelled");
    picks.add(folder.resolve("kept.ink"));
    menu("menu-window-quit");
    answer("save");
    await("the window to close", () -> studio.windows().isEmpty());
    assertEquals(1, strokesIn(folder.resolve("kept.ink")));
    try (Stream<Path> journals = Files.list(home().recovery())) {
      assertEquals(List.of(), journals.toList());
    }
  }

  @Test
  void longWorkShowsItselfLetsTheUserWriteAndCanBeCancelled() {
    start();
    AtomicBoolean reported = new AtomicBoolean();
    runFx(
        () ->
            window
                .context()
                .tasks()
                .compute(
                    "Thinking",
                    progress -> {
                      while (true) {
                        progress.report(0.5);
                        LockSupport.parkNanos(5_000_000);
                      }
                    },
                    result -> reported.set(true),
                    failure -> reported.set(true)));
    Node cancel = find("#cancel-task");
    await("Cancel", cancel::isVisible);
    assertEquals(0.5, onFx(() -> window.context().tasks().progressProperty().get()));
    dragOnPage(0.4, 0.4, 0.6, 0.5);
    await("the stroke", () -> workspace.page().strokes().size() == 1);
    clickOn(cancel);
    awaitTasks();
    assertFalse(reported.get());
    assertFalse(onFx(cancel::isVisible));
  }

  @Test
  void aDroppedFileOpens() throws IOException {
    Path file = Files.writeString(folder.resolve("dropped.csv"), TABLE);
    start();
    Node source = find("#pen-status");
    runFx(
        () ->
            source.setOnDragDetected(
                event ->
                    source
                        .startDragAndDrop(TransferMode.COPY)
                        .setContent(Map.of(DataFormat.FILES, List.of(file.toFile())))));
    boolean[] accepted = {false};
    runFx(
        () -> stage.addEventHandler(DragEvent.DRAG_OVER, over -> accepted[0] |= over.isAccepted()));
    drag(source).moveBy(-30, 0).moveTo((Node) find("#page"));
    for (int nudge = 0; nudge < 500 && !onFx(() -> accepted[0]); nudge++) {
      moveBy(nudge % 2 == 0 ? 5 : -5, 0);
    }
    moveBy(0, 20).drop();
    await("the file", () -> stage.getTitle().startsWith("dropped.csv"));
  }

  @Test
  void everySetOfRealInkOpensWithNoStrokeLost() {
    Map<Path, Document> sets = new LinkedHashMap<>();
    sets.put(SharedInk.path("awkward.csv"), SharedInk.awkward());
    for (String set : SharedInk.CORPUS_SETS) {
      sets.put(SharedInk.path("corpus/" + set + ".csv.gz"), SharedInk.corpus(set));
    }
    start(null);
    sets.forEach(
        (file, expected) -> {
          runFx(() -> window.opener().open(file));
          awaitTasks();
          assertEquals(strokeCounts(expected), strokeCounts(onFx(workspace::document)));
        });
    menu("menu-file-new");
  }

  private static List<Integer> strokeCounts(Document document) {
    return document.pages().stream().map(page -> page.strokes().size()).toList();
  }

  private static long strokesIn(Path file) throws IOException {
    return InkFiles.open(file).document().strokes().count();
  }
}
