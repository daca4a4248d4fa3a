package inkspline.format.font;

import com.sun.management.OperatingSystemMXBean;
import inkspline.bench.Folders;
import inkspline.bench.Meters;
import inkspline.bench.Report;
import inkspline.format.InkFiles;
import inkspline.format.io.ExportOptions;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Style;
import inkspline.practice.model.BuiltInModels;
import inkspline.practice.model.Models;
import inkspline.testing.SharedInk;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** How true a font's outlines are to real ink, and how its cost grows with the size of a hand. */
public final class FontBench {
  private static final int LARGE = 7000;

  private FontBench() {}

  /** With the argument {@code outlines} or {@code scaling}, runs only that part. */
  public static void main(String[] args) throws IOException {
    Report report = new Report();
    Path folder = Files.createTempDirectory("font-bench");
    if (!List.of(args).contains("scaling")) {
      outlines(report, "latin", folder);
      outlines(report, "kanji", folder);
    }
    if (!List.of(args).contains("outlines")) {
      scaling(report, folder);
    }
    Folders.delete(folder);
    report.finish();
  }

  private static void outlines(Report report, String set, Path folder) throws IOException {
    Document hand = InkFiles.open(SharedInk.path("labelled/" + set + ".csv.gz")).document();
    OutlineJudge judge = new OutlineJudge(hand, folder.resolve(set + ".ttf"));
    DoubleSummaryStatistics distances = new DoubleSummaryStatistics();
    DoubleSummaryStatistics overlaps = new DoubleSummaryStatistics();
    DoubleSummaryStatistics points = new DoubleSummaryStatistics();
    for (String label : judge.labels()) {
      distances.accept(judge.distance(label));
      overlaps.accept(judge.overlap(label));
      points.accept(judge.data(label).getDescription().getPointCount());
    }
    report.atMost(set + ": farthest from the ink", distances.getMax(), "units", 2);
    report.atLeast("  least overlap in FreeType", 100 * overlaps.getMin(), "%", 95);
    report.figure("  points in a glyph", points.getAverage(), "");
  }

  /** The hands are synthetic: the Chinese stroke models in the kai brush, sampled evenly. */
  private static void scaling(Report report, Path folder) throws IOException {
    Models models = BuiltInModels.CHINESE.load().orElseThrow();
    Path file = folder.resolve("large.ttf");
    convert(hand(models, LARGE / 10), file);
    Cost small = convert(hand(models, LARGE / 10), file);
    Cost large = convert(hand(models, LARGE), file);
    Judges.run("ots-sanitize", file);
    report.figure("heap limit", Runtime.getRuntime().maxMemory() / 0x1p20, "MB");
    report.figure("7,000 characters: processor time", large.cpuMs() / 1000, "s");
    report.figure("  cores kept busy", large.cpuMs() / large.clockMs(), "");
    report.figure("  file", Files.size(file) / 0x1p20, "MB");
    report.atMost("  over the time of 700", large.cpuMs() / small.cpuMs(), "times", 12);
  }

  private record Cost(double cpuMs, double clockMs) {}

  /** Spread over the models, whose order follows their number of strokes in places. */
  private static Document hand(Models models, int count) {
    List<Page> pages = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      var model = models.get((int) ((long) i * models.size() / count));
      pages.add(
          Page.blank()
              .withLabel(model.character())
              .withStrokes(model.inked(Page.DEFAULT_SHEET, Style.INK_BLACK)));
    }
    return Document.of(pages);
  }

  private static Cost convert(Document hand, Path file) throws IOException {
    var system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    long cpu = system.getProcessCpuTime();
    long start = System.nanoTime();
    Files.write(file, InkFiles.toBytes(hand, "ttf", ExportOptions.DEFAULT));
    return new Cost((system.getProcessCpuTime() - cpu) / 1e6, Meters.millisSince(start));
  }
}
