package inkspline.app;

import static inkspline.app.FxTest.await;
import static inkspline.app.FxTest.onFx;
import static inkspline.app.FxTest.runFx;
import static inkspline.geometry.numeric.Ranks.median;

import inkspline.app.files.SystemFilePicker;
import inkspline.app.model.Tool;
import inkspline.app.model.Workspace;
import inkspline.app.page.PagePane;
import inkspline.app.page.TimedPen;
import inkspline.app.page.TimedPen.Timing;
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
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Point2D;

/**
 * What an event costs and how soon it shows, in the whole window, while a synthetic pen writes and
 * erases at 200 Hz on an empty page and on one of 5,000 real strokes.
 */
public final class PenBench {
  private static final int STROKES = 5000;
  private static final int ROUNDS = 3;
  private static final int ERASURES = 7;
  private static final int EVENT_MS = 5;
  private static final int WINDOW_EVENTS = 2000 / EVENT_MS;
  private static final int LEAD_IN_EVENTS = 300 / EVENT_MS;
  private static final int LONG_STROKE_EVENTS = 30_000 / EVENT_MS;

  private final Report report = new Report();
  private final Workspace workspace;
  private final PagePane pane;
  private final SolidPane solid;
  private final TimedPen pen;
  private final long fxThread = onFx(() -> Thread.currentThread().getId());

  private PenBench(StudioWindow window) {
    workspace = window.context().workspace();
    pane = (PagePane) onFx(() -> window.stage().getScene().lookup("#page"));
    solid = (SolidPane) onFx(() -> window.stage().getScene().lookup(".solid-pane"));
    pen = onFx(() -> new TimedPen(pane));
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

  private void writing(Document crowded) throws InterruptedException {
    Document empty = crowded.withPage(0, crowded.pages().get(0).withStrokes(List.of()));
    show(empty);
    drawLoops(2 * WINDOW_EVENTS);
    List<Timing> onEmpty = new ArrayList<>();
    List<Timing> onCrowded = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      show(empty);
      onEmpty.addAll(drawLoops(WINDOW_EVENTS));
      show(crowded);
      onCrowded.addAll(drawLoops(WINDOW_EVENTS));
    }
    describe("writing on an empty page", onEmpty);
    describe("writing on a page of 5,000 strokes", onCrowded);
    compare("over the empty page", onCrowded, onEmpty, 1.5);
    List<Timing> stroke = drawLoops(LONG_STROKE_EVENTS + WINDOW_EVENTS);
    List<Timing> late = stroke.subList(LONG_STROKE_EVENTS, stroke.size());
    describe("30 s into a stroke", late);
    compare("over its start", late, stroke.subList(0, WINDOW_EVENTS), 1.25);
  }

  /** A tap costs a few frames on any page, so the same taps on a bare page are the baseline. */
  private void erasing(Document crowded) throws InterruptedException {
    Page page = crowded.pages().get(0);
    List<Stroke> targets =
        IntStream.range(0, ERASURES)
            .mapToObj(i -> page.strokes().get(i * STROKES / ERASURES))
            .toList();
    runFx(() -> workspace.options().tool().set(Tool.ERASER));
    show(crowded.withPage(0, page.withStrokes(targets)));
    eraseAndUndo(targets);
    Erasure bare = eraseAndUndo(targets);
    double start = fxCpuMs();
    show(crowded);
    double whole = fxCpuMs() - start;
    Erasure full = eraseAndUndo(targets);
    report.figure("showing the page of 5,000 strokes", whole, "ms");
    report.figure("a tap of the eraser on it: its own work", full.handlingMs(), "ms");
    report.figure("  with the frames that follow", full.erasingMs(), "ms");
    report.figure("  the same on a bare page", bare.erasingMs(), "ms");
    report.atMost(
        "  the difference, over showing the page",
        (full.erasingMs() - bare.erasingMs()) / whole,
        "x",
        0.1);
    report.atMost("undoing it, over showing the page", full.undoingMs() / whole, "x", 0.1);
    for (Tool eraser : List.of(Tool.ERASER, Tool.SPLITTER)) {
      runFx(() -> workspace.options().tool().set(eraser));
      show(crowded);
      describe("dragging the " + eraser + " over that page", drawLoops(WINDOW_EVENTS));
    }
  }

  /** The FX thread's median processor time for a tap's events, the whole erasure, and its undo. */
  private record Erasure(double handlingMs, double erasingMs, double undoingMs) {}

  private Erasure eraseAndUndo(List<Stroke> targets) throws InterruptedException {
    int count = onFx(() -> workspace.page().strokes().size());
    double[] handling = new double[targets.size()];
    double[] erasing = new double[targets.size()];
    double[] undoing = new double[targets.size()];
    for (int i = 0; i < targets.size(); i++) {
      Point2D at = inScene(targets.get(i).skeleton().curve().knot(0));
      double start = fxCpuMs();
      List<Timing> tap = pen.play(Ink.samples(at.getX() + " " + at.getY() + " 0 0.5"));
      await("the erasing", () -> workspace.page().strokes().size() < count);
      awaitRest();
      erasing[i] = fxCpuMs() - start;
      handling[i] = tap.stream().mapToDouble(Timing::handlingMs).sum();
      start = fxCpuMs();
      runFx(workspace::undo);
      awaitRest();
      undoing[i] = fxCpuMs() - start;
    }
    return new Erasure(median(handling), median(erasing), median(undoing));
  }

  /** Moves the pen in loops, and gives the timings of so many events after the lead-in. */
  private List<Timing> drawLoops(int events) throws InterruptedException {
    double unitsAPixel =
        onFx(() -> 1 / (pane.toPane(new Point(1, 0)).x() - pane.toPane(new Point(0, 0)).x()));
    runFx(() -> workspace.options().style().set(Style.DEFAULT.withWidth(20 * unitsAPixel)));
    Point2D centre = onFx(() -> pane.localToScene(pane.getWidth() / 2, pane.getHeight() / 2));
    Samples.Builder loops = new Samples.Builder(true, true);
    for (int i = 0; i < events + 2 * LEAD_IN_EVENTS; i++) {
      int ms = i * EVENT_MS;
      loops.add(
          centre.getX() + 120 * Math.sin(ms / 1700.0) + 60 * Math.cos(ms / 110.0),
          centre.getY() + 120 * Math.sin(ms / 2300.0) + 60 * Math.sin(ms / 110.0),
          ms,
          0.55 + 0.3 * Math.sin(ms / 160.0));
    }
    List<Timing> timings = pen.play(loops.build());
    awaitRest();
    return timings.subList(LEAD_IN_EVENTS, LEAD_IN_EVENTS + events);
  }

  private void describe(String what, List<Timing> events) {
    report.figure(what + ": an event", mean(events, Timing::handlingMs), "ms");
    report.figure("  the frame that shows it", mean(events, Timing::frameMs), "ms");
    double[] latencies = events.stream().mapToDouble(Timing::latencyMs).sorted().toArray();
    report.figure("  from event to paint: median", median(latencies), "ms");
    report.figure("    99th percentile", latencies[latencies.length * 99 / 100], "ms");
  }

  private void compare(String what, List<Timing> events, List<Timing> baseline, double target) {
    double frames = mean(events, Timing::frameMs) / mean(baseline, Timing::frameMs);
    double latency = mean(events, Timing::latencyMs) / mean(baseline, Timing::latencyMs);
    report.atMost("  a frame, " + what, frames, "x", target);
    report.atMost("  from event to paint, " + what, latency, "x", target);
  }

  private static double mean(List<Timing> events, ToDoubleFunction<Timing> value) {
    return events.stream().mapToDouble(value).average().orElseThrow();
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

  private Point2D inScene(Point onPage) {
    return onFx(() -> pane.localToScene(pane.toPane(onPage).x(), pane.toPane(onPage).y()));
  }

  private double fxCpuMs() {
    return ManagementFactory.getThreadMXBean().getThreadCpuTime(fxThread) / 1e6;
  }
}
