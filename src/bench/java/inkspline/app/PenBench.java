package inkspline.app;

import static inkspline.app.FxTest.await;
import static inkspline.app.FxTest.onFx;
import static inkspline.app.FxTest.runFx;
import static inkspline.bench.Meters.millisSince;
import static inkspline.geometry.numeric.Ranks.median;

import inkspline.app.files.SystemFilePicker;
import inkspline.app.model.Tool;
import inkspline.app.model.Workspace;
import inkspline.app.page.PagePane;
import inkspline.app.settings.UserFolder;
import inkspline.app.solid.SolidPane;
import inkspline.bench.Folders;
import inkspline.bench.Report;
import inkspline.fit.DocumentFitter;
import inkspline.geometry.Point;
import inkspline.ink.ContactSheet;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import inkspline.testing.SharedInk;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Point2D;

/**
 * The FX thread's processor time in the whole window, frames included, while the virtual tablet
 * writes and erases at 200 Hz on an empty page and on one of 5,000 real strokes.
 */
public final class PenBench {
  private static final int STROKES = 5000;
  private static final int ROUNDS = 3;
  private static final int ERASURES = 7;
  private static final int WINDOW_MS = 2000;
  private static final int LEAD_IN_MS = 300;
  private static final int LONG_STROKE_MS = 30_000;
  private static final int EVENT_MS = 5;

  private final Report report = new Report();
  private final Workspace workspace;
  private final PagePane pane;
  private final SolidPane solid;
  private final long fxThread = onFx(() -> Thread.currentThread().getId());

  private PenBench(StudioWindow window) {
    workspace = window.context().workspace();
    pane = (PagePane) onFx(() -> window.stage().getScene().lookup("#page"));
    solid = (SolidPane) onFx(() -> window.stage().getScene().lookup(".solid-pane"));
    await("the window", window.stage()::isFocused);
  }

  public static void main(String[] args) throws Exception {
    Document crowded = crowded();
    Path folder = Files.createTempDirectory("inkspline-pen");
    Platform.startup(() -> {});
    Studio studio = new Studio(new UserFolder(folder), SystemFilePicker::new);
    PenBench bench = new PenBench(onFx(() -> studio.start(null)));
    bench.writing(crowded);
    bench.erasing(crowded);
    Folders.delete(folder);
    bench.report.finish();
  }

  private static Document crowded() {
    List<Page> pages = new ArrayList<>(SharedInk.corpus("kanji").pages());
    pages.addAll(SharedInk.corpus("lecture").pages());
    Document all = Document.of(pages).withSuitedStyle();
    Page sheet = ContactSheet.of(all);
    return DocumentFitter.fit(
        all.withPages(List.of(sheet.withStrokes(sheet.strokes().subList(0, STROKES)))));
  }

  private void writing(Document crowded) throws Exception {
    Document empty = crowded.withPage(0, crowded.pages().get(0).withStrokes(List.of()));
    show(empty);
    write(2 * WINDOW_MS, LEAD_IN_MS);
    double[] onEmpty = new double[ROUNDS];
    double[] ratios = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      show(empty);
      onEmpty[round] = write(WINDOW_MS, LEAD_IN_MS)[0];
      show(crowded);
      ratios[round] = write(WINDOW_MS, LEAD_IN_MS)[0] / onEmpty[round];
    }
    report.figure("a pen event on an empty page", median(onEmpty), "ms");
    report.atMost("  on a page of 5,000 strokes", median(ratios), "times", 1.5);
    double[] windows = write(LONG_STROKE_MS + WINDOW_MS, LEAD_IN_MS, LONG_STROKE_MS);
    report.atMost(
        "  30 s into a stroke, against its start", windows[1] / windows[0], "times", 1.25);
  }

  /** A tap costs a few frames on any page, so the same taps on a bare page are the baseline. */
  private void erasing(Document crowded) throws Exception {
    Page page = crowded.pages().get(0);
    List<Stroke> targets =
        IntStream.range(0, ERASURES)
            .mapToObj(i -> page.strokes().get(i * STROKES / ERASURES))
            .toList();
    runFx(() -> workspace.options().tool().set(Tool.ERASER));
    show(crowded.withPage(0, page.withStrokes(targets)));
    eraseAndUndo(targets);
    double[] bare = eraseAndUndo(targets);
    double start = fxCpuMs();
    show(crowded);
    double whole = fxCpuMs() - start;
    double[] full = eraseAndUndo(targets);
    report.figure("showing the page of 5,000 strokes", whole, "ms");
    report.figure("a tap of the eraser on it", full[0], "ms");
    report.figure("  on a bare page", bare[0], "ms");
    report.atMost(
        "  the difference, as a share of showing the page", (full[0] - bare[0]) / whole, "", 0.1);
    report.atMost("undoing it, as a share of showing the page", full[1] / whole, "", 0.1);
  }

  /** The median times of the erasing and of the undoing. */
  private double[] eraseAndUndo(List<Stroke> targets) throws Exception {
    int count = onFx(() -> workspace.page().strokes().size());
    double[] erasing = new double[targets.size()];
    double[] undoing = new double[targets.size()];
    for (int i = 0; i < targets.size(); i++) {
      Point2D at = onScreen(targets.get(i).skeleton().curve().knot(0));
      double start = fxCpuMs();
      VirtualTablet.play(Ink.samples(at.getX() + " " + at.getY() + " 0 0.5"));
      await("the erasing", () -> workspace.page().strokes().size() < count);
      awaitRest();
      erasing[i] = fxCpuMs() - start;
      start = fxCpuMs();
      runFx(workspace::undo);
      awaitRest();
      undoing[i] = fxCpuMs() - start;
    }
    return new double[] {median(erasing), median(undoing)};
  }

  /** Writes loops for a time, and gives the time an event in a window at each of the starts. */
  private double[] write(int durationMs, int... startsMs) throws Exception {
    double unitsAPixel =
        onFx(() -> 1 / (pane.toPane(new Point(1, 0)).x() - pane.toPane(new Point(0, 0)).x()));
    runFx(() -> workspace.options().style().set(Style.DEFAULT.withWidth(20 * unitsAPixel)));
    Point2D centre = onFx(() -> pane.localToScreen(pane.getWidth() / 2, pane.getHeight() / 2));
    Samples.Builder loops = new Samples.Builder(true, true);
    for (int ms = 0; ms <= durationMs + 2 * LEAD_IN_MS; ms += EVENT_MS) {
      loops.add(
          centre.getX() + 120 * Math.sin(ms / 1700.0) + 60 * Math.cos(ms / 110.0),
          centre.getY() + 120 * Math.sin(ms / 2300.0) + 60 * Math.sin(ms / 110.0),
          ms,
          0.55 + 0.3 * Math.sin(ms / 160.0));
    }
    FutureTask<Void> playing =
        new FutureTask<>(
            () -> {
              VirtualTablet.play(loops.build());
              return null;
            });
    new Thread(playing).start();
    await("the pen", pane::isWriting);
    long downNanos = System.nanoTime();
    double[] perEvent = new double[startsMs.length];
    for (int i = 0; i < startsMs.length; i++) {
      Thread.sleep(Math.max(0, startsMs[i] - (System.nanoTime() - downNanos) / 1_000_000));
      double cpu = fxCpuMs();
      long nanos = System.nanoTime();
      Thread.sleep(WINDOW_MS);
      perEvent[i] = (fxCpuMs() - cpu) / (millisSince(nanos) / EVENT_MS);
    }
    playing.get();
    awaitRest();
    return perEvent;
  }

  private void show(Document document) {
    runFx(() -> workspace.load(document));
    awaitRest();
  }

  private void awaitRest() {
    await(
        "rest",
        () -> !pane.isWriting() && !workspace.isFitting() && pane.isPainted() && !solid.isBusy());
  }

  private Point2D onScreen(Point onPage) {
    return onFx(() -> pane.localToScreen(pane.toPane(onPage).x(), pane.toPane(onPage).y()));
  }

  private double fxCpuMs() {
    return ManagementFactory.getThreadMXBean().getThreadCpuTime(fxThread) / 1e6;
  }
}
