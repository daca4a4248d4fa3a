package inkspline.fit;

import inkspline.bench.Meters;
import inkspline.bench.Report;
import inkspline.ink.Document;
import inkspline.ink.FitSettings;
import inkspline.ink.FitSettings.Effort;
import inkspline.ink.Progress;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Scribbles;
import inkspline.testing.SharedInk;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The fit's speed beside JTS's Douglas-Peucker, its slowest strokes, and how it scales. */
public final class FitBench {
  private static final Map<String, Double> TIMES_JTS =
      Map.of("areaTest", 1.0, "flegal", 20.0, "fast", 8.0, "best", 80.0);
  private static final FitSettings BEST = FitSettings.bounded(1);

  private FitBench() {}

  public static void main(String[] arguments) throws RunnerException {
    Report report = new Report();
    besideJts(report);
    slowestStrokes(report);
    scaling(report, "a synthetic scribble", count -> Scribbles.wild(7, count));
    scaling(
        report,
        "synthetic loops",
        count ->
            Scribbles.along(
                count,
                t -> 0.4 * t * count + 12 * Math.cos(0.13 * t * count),
                t -> 25 * Math.sin(0.13 * t * count) * Math.cos(0.031 * t * count)));
    report.finish();
  }

  private static void besideJts(Report report) throws RunnerException {
    Map<String, Double> ms = new HashMap<>();
    OptionsBuilder options = new OptionsBuilder();
    options.include(FitTimings.class.getName()).mode(Mode.AverageTime).forks(1);
    options.timeUnit(TimeUnit.MILLISECONDS).verbosity(VerboseMode.SILENT).shouldFailOnError(true);
    options.warmupIterations(3).warmupTime(TimeValue.seconds(1));
    options.measurementIterations(4).measurementTime(TimeValue.seconds(1));
    for (RunResult result : new Runner(options.build()).run()) {
      String method = result.getPrimaryResult().getLabel();
      ms.put(method + result.getParams().getParam("set"), result.getPrimaryResult().getScore());
      ms.merge(method, result.getPrimaryResult().getScore(), Double::sum);
    }
    report.figure("JTS, the whole corpus", ms.get("jts"), "ms");
    for (String method : List.of("areaTest", "flegal", "fast", "best")) {
      report.atMost(
          method + ", the whole corpus",
          ms.get(method) / ms.get("jts"),
          "x JTS",
          TIMES_JTS.get(method));
      for (String set : SharedInk.CORPUS_SETS) {
        double ratio = ms.get(method + set) / ms.get("jts" + set);
        report.figure("  " + set, ratio, "x JTS");
      }
    }
    for (String set : SharedInk.CORPUS_SETS) {
      FitTimings counts = new FitTimings();
      counts.set = set;
      counts.load();
      report.atMost("knots of fast, " + set, (double) counts.fast() / counts.jts(), "x JTS", 1);
    }
  }

  private static void slowestStrokes(Report report) {
    List<Document> sets = SharedInk.CORPUS_SETS.stream().map(SharedInk::corpus).toList();
    sets.forEach(set -> DocumentFitter.fit(set, BEST, Progress.NONE));
    double[] ms =
        sets.stream()
            .flatMap(Document::strokes)
            .mapToDouble(stroke -> ms(() -> StrokeFitter.fit(stroke, BEST, 1)))
            .sorted()
            .toArray();
    report.atMost(
        "best, all channels, 99th percentile of strokes", ms[ms.length * 99 / 100], "ms", 16);
    Document words = sets.get(1);
    double one = ms(() -> words.strokes().forEach(stroke -> StrokeFitter.fit(stroke, BEST, 1)));
    double all = ms(() -> DocumentFitter.fit(words, BEST, Progress.NONE));
    int cores = Runtime.getRuntime().availableProcessors();
    report.figure("a document on " + cores + " cores", one / all, "x one");
  }

  private static void scaling(Report report, String name, IntFunction<Samples> ofLength) {
    Stroke shorter = Stroke.recorded(ofLength.apply(10_000), Style.DEFAULT);
    Stroke longer = Stroke.recorded(ofLength.apply(100_000), Style.DEFAULT);
    for (Effort effort : Effort.values()) {
      double shorterMs = Double.POSITIVE_INFINITY;
      double longerMs = Double.POSITIVE_INFINITY;
      FitSettings settings = BEST.withEffort(effort);
      // Ten short fits against one long, so that both sides meet the garbage collector alike.
      List<Stroke> ten = Collections.nCopies(10, shorter);
      for (int run = 0; run < 5; run++) {
        double tenMs = ms(() -> ten.forEach(stroke -> StrokeFitter.fit(stroke, settings, 1)));
        shorterMs = Math.min(shorterMs, tenMs / 10);
        longerMs = Math.min(longerMs, ms(() -> StrokeFitter.fit(longer, settings, 1)));
      }
      report.atMost(name + " ten times as long, " + effort, longerMs / shorterMs, "x", 12);
    }
  }

  private static double ms(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return Meters.millisSince(start);
  }
}
