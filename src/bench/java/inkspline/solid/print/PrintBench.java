package inkspline.solid.print;

import static inkspline.geometry.numeric.Ranks.median;

import inkspline.bench.Report;
import inkspline.fit.DocumentFitter;
import inkspline.geometry.Similarity;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.SolidStyle;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.SharedInk;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The cost of the printable union of real ten-stroke characters, and of ten times as much ink. */
public final class PrintBench {
  private static final int ROUNDS = 5;
  private static final int TIMES = 10;

  private PrintBench() {}

  public static void main(String[] args) {
    Document kanji = SharedInk.corpus("kanji");
    List<Page> chosen = kanji.pages().stream().filter(page -> page.strokes().size() == 10).toList();
    Document fitted =
        DocumentFitter.fit(
            kanji.withPages(chosen), DocumentFitter.settingsFor(kanji), Progress.NONE);
    List<Page> pages = new ArrayList<>(fitted.pages());
    pages.addAll(fitted.mapStrokes(s -> s.withStyle(Style.DEFAULT.withWidth(10))).pages());

    Report report = new Report();
    report.figure("ten-stroke characters, each in pen and in brush", chosen.size(), "");
    int triangles = pages.stream().mapToInt(PrintBench::triangles).max().orElseThrow();
    report.atMost("most triangles", triangles, "", 100_000);
    double[] times = pages.stream().mapToDouble(PrintBench::unionCpuMs).sorted().toArray();
    report.figure("median union, CPU time of all threads", median(times), "ms");
    report.atMost("slowest union, CPU time of all threads", times[times.length - 1], "ms", 1000);

    List<Page> ten = pages.subList(0, TIMES);
    report.atMost("ten characters side by side, over one", growth(ten, 150), "x", 15);
    report.atMost("ten characters that run into each other, over one", growth(ten, 60), "x", 15);
    report.atMost("ten characters on top of each other, over one", growth(ten, 0), "x", 15);
    report.finish();
  }

  /** The cost of the pages as one, four to a row, over their mean cost alone. */
  private static double growth(List<Page> pages, double spacing) {
    List<Stroke> strokes = new ArrayList<>();
    for (int i = 0; i < pages.size(); i++) {
      Similarity move = Similarity.moving(spacing * (i % 4), spacing * (i / 4));
      pages.get(i).strokes().forEach(stroke -> strokes.add(stroke.transformed(move)));
    }
    double[] ratios = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      double alone = pages.stream().mapToDouble(PrintBench::unionCpuMs).average().orElseThrow();
      ratios[round] = unionCpuMs(Page.of(strokes)) / alone;
    }
    return median(ratios);
  }

  private static int triangles(Page page) {
    return Print.of(page, SolidStyle.DEFAULT, PrintOptions.DEFAULT, Progress.NONE)
        .mesh()
        .triangleCount();
  }

  private static double unionCpuMs(Page page) {
    long before = cpuNanos();
    triangles(page);
    return (cpuNanos() - before) / 1e6;
  }

  private static long cpuNanos() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return Arrays.stream(threads.getAllThreadIds()).map(threads::getThreadCpuTime).sum();
  }
}
