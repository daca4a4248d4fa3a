package inkspline.scan.model;

import inkspline.bench.Meters;
import inkspline.bench.Report;
import inkspline.edit.trace.InkMask;
import inkspline.edit.trace.StrokeOrder;
import inkspline.edit.trace.StrokeTracer;
import inkspline.format.InkFiles;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.practice.ModelOrder;
import inkspline.practice.model.BuiltInModels;
import inkspline.practice.model.Model;
import inkspline.practice.model.Models;
import inkspline.scan.model.ModelFitter.Fitted;
import inkspline.testing.Photograph;
import inkspline.testing.SharedInk;
import inkspline.testing.TraceJudge;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits models to synthetic photographs of the labelled kanji: 80 to 400 pixels in size, with a pen
 * of 2% to 7% of that, turned by up to 4°, blurred and noisy. The constants were tuned on the first
 * writer; the second is held out. An argument of 1 or 2 runs that writer alone.
 */
public final class ModelFitBench {
  private static final int PAGES_A_WRITER = 250;

  /** A picture is enlarged until its pen is about this wide, before it is traced. */
  private static final double MIN_PEN_PX = 5;

  /** The figures that have no target are taken on every so many pages. */
  private static final int SAMPLE_INTERVAL = 3;

  private record Trial(Page page, Photograph photograph, Fitted fitted) {
    boolean isInOrder() {
      return TraceJudge.isInOrder(fitted.lines(), photograph.truth(), photograph.penWidth());
    }
  }

  private final Report report = new Report();
  private final Models japanese = BuiltInModels.JAPANESE.load().orElseThrow();
  private final Random random = new Random();

  private ModelFitBench() {}

  public static void main(String[] args) throws IOException {
    List<Page> pages = InkFiles.open(SharedInk.path("labelled/kanji.csv.gz")).document().pages();
    ModelFitBench bench = new ModelFitBench();
    for (int writer = 1; writer <= 2; writer++) {
      if (args.length == 0 || Integer.parseInt(args[0]) == writer) {
        System.out.println(writer == 1 ? "The first writer (tuned on):" : "The second (held out):");
        bench.random.setSeed(writer);
        bench.measure(pages.subList((writer - 1) * PAGES_A_WRITER, writer * PAGES_A_WRITER));
      }
    }
    bench.report.finish();
  }

  private void measure(List<Page> pages) {
    List<Photograph> photographs = pages.stream().map(this::photograph).toList();
    double start = Meters.cpuMs();
    List<Trial> trials = fit(pages, photographs, japanese);
    report.figure("time for a character", (Meters.cpuMs() - start) / pages.size(), "ms");
    report.figure("said to fit badly", percent(trials, t -> !t.fitted().good()), "%");
    List<Trial> orderly = trials.stream().filter(this::followsModel).toList();
    report.atLeast(
        "in order, of the " + orderly.size() + " written in the model's order",
        percent(orderly, Trial::isInOrder),
        "%",
        90);

    List<Trial> sample =
        IntStream.iterate(0, i -> i < trials.size(), i -> i + SAMPLE_INTERVAL)
            .mapToObj(trials::get)
            .filter(trial -> followsModel(trial) && trial.page().strokes().size() > 1)
            .toList();
    report.figure("no model: in order", percent(sample, t -> withoutModel(t).isInOrder()), "%");
    report.figure(
        "a stroke left out: the rest in order",
        percent(sample, t -> withStrokeLeftOut(t.page()).isInOrder()),
        "%");
    report.atLeast(
        "another character's model: said to fit badly",
        percent(sample, t -> !ModelFitter.fit(t.photograph().mask(), other(t.page())).good()),
        "%",
        90);
  }

  private Photograph photograph(Page page) {
    double pen = 0.02 + 0.05 * random.nextDouble();
    double size = Math.max(80 * Math.pow(5, random.nextDouble()), MIN_PEN_PX / pen);
    return Photograph.of(
        page,
        Photograph.Setup.of(size / page.inkBounds().orElseThrow().longerSide(), pen * size)
            .withTurn(8 * random.nextDouble() - 4)
            .withSeed(random.nextLong()));
  }

  private static List<Trial> fit(List<Page> pages, List<Photograph> photographs, Models models) {
    return IntStream.range(0, pages.size())
        .mapToObj(i -> fit(pages.get(i), photographs.get(i), models))
        .toList();
  }

  private static Trial fit(Page page, Photograph photograph, Models models) {
    return new Trial(
        page, photograph, ModelFitter.fit(photograph.mask(), models.variantsOf(page.label())));
  }

  private static Trial withoutModel(Trial trial) {
    InkMask mask = trial.photograph().mask();
    return new Trial(
        trial.page(),
        trial.photograph(),
        new Fitted(StrokeOrder.of(StrokeTracer.trace(mask)), false));
  }

  private Trial withStrokeLeftOut(Page page) {
    List<Stroke> strokes = new ArrayList<>(page.strokes());
    strokes.remove(random.nextInt(strokes.size()));
    return fit(page, photograph(page.withStrokes(strokes)), japanese);
  }

  /** A common character of about as many strokes. */
  private List<Model> other(Page page) {
    return Stream.generate(() -> japanese.get(random.nextInt(japanese.size())))
        .filter(model -> model.common() && !model.character().equals(page.label()))
        .filter(model -> Math.abs(model.strokes().size() - page.strokes().size()) <= 2)
        .limit(1)
        .toList();
  }

  private boolean followsModel(Trial trial) {
    return ModelOrder.isFollowed(trial.page(), japanese);
  }

  private static double percent(List<Trial> trials, Predicate<Trial> holds) {
    return 100.0 * trials.stream().filter(holds).count() / trials.size();
  }
}
