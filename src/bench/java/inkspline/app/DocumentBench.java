package inkspline.app;

import static inkspline.app.FxTest.await;
import static inkspline.app.FxTest.onFx;
import static inkspline.app.FxTest.runFx;
import static inkspline.bench.Meters.heapMb;
import static inkspline.bench.Meters.millisSince;

import inkspline.app.files.SystemFilePicker;
import inkspline.app.model.Strokes;
import inkspline.app.model.Workspace;
import inkspline.app.settings.UserFolder;
import inkspline.bench.Folders;
import inkspline.bench.Report;
import inkspline.fit.DocumentFitter;
import inkspline.format.InkFiles;
import inkspline.geometry.Similarity;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.testing.Jvm;
import inkspline.testing.SharedInk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.input.KeyCombination;

/**
 * The whole window, in a 512 MB heap, on 5,000 pages of real ink and on one page of 5,000 strokes:
 * open, turn pages, write, undo and save, with the time that each edit takes to reach the journal.
 */
public final class DocumentBench {
  private static final int COUNT = 5000;
  private static final int EDITS = 30;
  private static final int COLUMNS = 24;

  private final Report report = new Report();
  private final StudioWindow window;
  private final Workspace workspace;

  private DocumentBench(Path folder) {
    Studio studio = new Studio(new UserFolder(folder), SystemFilePicker::new);
    window = onFx(() -> studio.start(null));
    workspace = window.context().workspace();
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length > 0) {
      Platform.startup(() -> {});
      new DocumentBench(Path.of(args[0])).run(Path.of(args[0]));
    }
    Path folder = Files.createTempDirectory("inkspline-document");
    writeDocuments(folder);
    int status =
        new ProcessBuilder(
                Jvm.JAVA,
                "-Xmx512m",
                "-XX:+ExitOnOutOfMemoryError",
                "-Dprism.forceGPU=true",
                "-cp",
                Jvm.CLASS_PATH,
                DocumentBench.class.getName(),
                folder.toString())
            .inheritIO()
            .start()
            .waitFor();
    Folders.delete(folder);
    System.exit(status);
  }

  private static void writeDocuments(Path folder) throws IOException {
    Document kanji = DocumentFitter.fit(SharedInk.corpus("kanji"));
    List<Page> pages =
        Collections.nCopies(COUNT, kanji.pages()).stream()
            .flatMap(List::stream)
            .limit(COUNT)
            .toList();
    InkFiles.save(kanji.withPages(pages), folder.resolve("pages.ink"));
    double step = pages.get(0).frame().longerSide() * 1.2;
    List<Stroke> strokes = new ArrayList<>();
    for (int i = 0; strokes.size() < COUNT; i++) {
      Similarity place = Similarity.moving(i % COLUMNS * step, Math.floorDiv(i, COLUMNS) * step);
      pages.get(i).strokes().forEach(stroke -> strokes.add(stroke.transformed(place)));
    }
    Document dense = kanji.withPages(List.of(Page.of(strokes.subList(0, COUNT))));
    InkFiles.save(DocumentFitter.fit(dense), folder.resolve("strokes.ink"));
  }

  private void run(Path folder) throws IOException {
    measure("5,000 pages", folder.resolve("pages.ink"));
    measure("5,000 strokes", folder.resolve("strokes.ink"));
    report.finish();
  }

  private void measure(String name, Path file) throws IOException {
    long start = System.nanoTime();
    runFx(() -> window.opener().open(file));
    await("the file", () -> !window.context().tasks().isBusy());
    report.figure(name + ": open", millisSince(start), "ms");

    long before = onFx(() -> workspace.document().strokes().count());
    double slowest = 0;
    for (int i = 0; i < EDITS; i++) {
      int page = i * (COUNT / EDITS);
      runFx(() -> workspace.showPage(page));
      String samples = "50 " + (50 + i) + " 0, 120 90 80, 200 " + (200 - i) + " 160";
      slowest = Math.max(slowest, journalMillis(() -> Strokes.write(workspace, samples)));
      await("the fit", () -> !workspace.isFitting());
      if (i % 3 == 0) {
        slowest = Math.max(slowest, journalMillis(workspace::undo));
      }
    }
    report.atMost(name + ": the slowest edit to reach the journal", slowest, "ms", 1000);
    start = System.nanoTime();
    runFx(window.stage().getScene().getAccelerators().get(KeyCombination.valueOf("Shortcut+S")));
    await("the save", () -> !window.context().tasks().isBusy());
    report.figure(name + ": save", millisSince(start), "ms");

    // No target: outgrowing the heap ends the process, and that fails the run.
    report.figure(name + ": heap in use, of 512 MB", heapMb(), "MB");
    long added = InkFiles.open(file).document().strokes().count() - before;
    report.atMost(name + ": strokes lost", Math.abs(EDITS * 2 / 3 - added), "", 0);
  }

  private double journalMillis(Runnable edit) {
    CompletableFuture<Double> written = new CompletableFuture<>();
    runFx(
        () -> {
          long start = System.nanoTime();
          edit.run();
          window.document().whenJournalled(() -> written.complete(millisSince(start)));
        });
    return written.join();
  }
}
