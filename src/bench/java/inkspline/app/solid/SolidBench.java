package inkspline.app.solid;

import static inkspline.bench.Meters.cpuMs;
import static inkspline.bench.Meters.heapMb;
import static inkspline.bench.Meters.millisSince;

import inkspline.bench.Report;
import inkspline.fit.DocumentFitter;
import inkspline.geometry.Camera;
import inkspline.geometry.numeric.Ranks;
import inkspline.ink.ContactSheet;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.SolidStyle;
import inkspline.ink.Stroke;
import inkspline.solid.Detail;
import inkspline.solid.SolidView;
import inkspline.solid.Solids;
import inkspline.solid.render.Model;
import inkspline.solid.render.Renderer;
import inkspline.solid.render.SceneBuilder;
import inkspline.solid.render.SolidScene;
import inkspline.testing.SharedInk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import javafx.application.Platform;

/** How fast real characters are meshed for the screen, and what a page of 5,000 strokes costs. */
public final class SolidBench {
  private static final SolidStyle STYLE = SolidStyle.DEFAULT;
  private static final SolidView VIEW = SolidView.DEFAULT;
  private static final int CHARACTERS = 10;
  private static final int WARM_UP = 30;
  private static final int ROUNDS = 15;
  private static final int FULL_PAGE = 5000;

  private SolidBench() {}

  public static void main(String[] arguments) {
    Platform.startup(() -> {});
    Report report = new Report();
    Document kanji = SharedInk.corpus("kanji");
    List<Page> tens =
        kanji.pages().stream()
            .filter(page -> page.strokes().size() == 10)
            .limit(CHARACTERS)
            .toList();
    Document characters = DocumentFitter.fit(kanji.withPages(tens));
    remeshing(report, characters.pages());
    scaling(report, characters);
    fullPage(report, kanji);
    report.finish();
  }

  /** All that a move of a β slider sets off, up to the nodes that JavaFX is given. */
  private static void remeshing(Report report, List<Page> pages) {
    double[][] times = new double[pages.size()][ROUNDS];
    SceneBuilder builder = new SceneBuilder();
    for (int round = -WARM_UP; round < ROUNDS; round++) {
      SolidStyle style = STYLE.withBetas(1, WARM_UP + round);
      for (int i = 0; i < pages.size(); i++) {
        Page page = pages.get(i);
        times[i][Math.max(0, round)] =
            cpuMs(
                () ->
                    builder
                        .build(page, style, VIEW)
                        .models()
                        .forEach(model -> MeshNodes.of(model.mesh(), model.bounds().min())));
      }
    }
    double[] medians = Arrays.stream(times).mapToDouble(Ranks::median).sorted().toArray();
    report.figure(
        "remeshing a ten-stroke character, with shadows: median", Ranks.median(medians), "ms");
    report.atMost("  the slowest of " + pages.size(), medians[medians.length - 1], "ms", 16);
  }

  private static void scaling(Report report, Document characters) {
    Page all = ContactSheet.of(characters);
    List<Page> pages = characters.pages();
    double[] ratios = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      double apart = cpuMs(() -> pages.forEach(page -> Solids.parts(page, STYLE, Detail.FINE)));
      ratios[round] = cpuMs(() -> Solids.parts(all, STYLE, Detail.FINE)) / (apart / pages.size());
    }
    report.atMost("ten times the strokes, at one detail", Ranks.median(ratios), "times", 15);
  }

  private static void fullPage(Report report, Document kanji) {
    List<Page> pages = new ArrayList<>(DocumentFitter.fit(kanji).pages());
    pages.addAll(DocumentFitter.fit(SharedInk.corpus("lecture")).pages());
    List<Stroke> strokes = ContactSheet.of(Document.of(pages)).strokes().subList(0, FULL_PAGE);
    Page page = Page.of(strokes);
    Page erased = Page.of(strokes.subList(1, FULL_PAGE));
    double before = heapMb();
    SceneBuilder builder = new SceneBuilder();
    double whole = cpuMs(() -> builder.build(page, STYLE, VIEW));
    SolidScene first = builder.build(page, STYLE, VIEW);
    report.figure("5,000 strokes: meshing", whole, "ms");
    report.figure("  triangles", (double) first.triangleCount(), "");
    report.atMost("  heap that the solid takes", heapMb() - before, "MB", 128);

    double[] edits = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      builder.build(erased, STYLE, VIEW);
      edits[round] = cpuMs(() -> builder.build(page, STYLE, VIEW));
    }
    Set<Model> made = Collections.newSetFromMap(new IdentityHashMap<>());
    made.addAll(builder.build(page, STYLE, VIEW).models());
    first.models().forEach(made::remove);
    report.atMost("  strokes meshed again after erasing one and undoing", made.size(), "", 1);
    report.atMost(
        "  that undo, as a fraction of meshing all", Ranks.median(edits) / whole, "", 0.05);

    Camera camera = VIEW.camera(first.bounds(), 1);
    double[] frames = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      new Renderer(first, VIEW, camera, 600, 600, 1).render(0);
      frames[round] = millisSince(start);
    }
    report.figure(
        "  a 600-pixel draft from the CPU renderer, by the clock", Ranks.median(frames), "ms");
  }
}
