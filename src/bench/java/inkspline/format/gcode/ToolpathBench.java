package inkspline.format.gcode;

import static inkspline.bench.Meters.cpuMs;

import inkspline.bench.Report;
import inkspline.edit.lift.LiftException;
import inkspline.edit.lift.Lifter;
import inkspline.format.InkFiles;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.Machine;
import inkspline.format.io.Machine.Setting;
import inkspline.format.io.Machine.Tool;
import inkspline.format.io.ToolpathOptions.Order;
import inkspline.format.style.BrushPresets;
import inkspline.ink.ContactSheet;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import inkspline.testing.SharedInk;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;

/**
 * Replays the G-code of real ink, and compares what the tool sweeps with the ink's picture, by
 * intersection over union. Then it measures the ordering of strokes.
 *
 * <p>The constants were chosen on the first page of each corpus set and on the lifted scan. The
 * pages measured are others. An argument says how many are taken from each set; 0 takes those first
 * pages.
 */
public final class ToolpathBench {
  private static final double LEAST_OVERLAP = 0.95;
  private static final int USUAL_PAGES = 4;
  private static final List<String> TIPS = List.of("pen", "marker", "brush", "kai", "nib", "hairy");

  /** A line of text is made longer than a character, so that its letters have a usable size. */
  private static final Map<String, Double> SIZES_MM =
      Map.of("kanji", 100.0, "words", 150.0, "sentences", 280.0, "lecture", 150.0);

  /** A plotter can fill only what is as wide as its pen. */
  private static final double FINE_PEN_MM = 0.1;

  private ToolpathBench() {}

  public static void main(String[] args) throws IOException, LiftException {
    System.setProperty("java.util.concurrent.ForkJoinPool.common.parallelism", "0");
    Report report = new Report();
    int count = args.length > 0 ? Integer.parseInt(args[0]) : USUAL_PAGES;
    Map<String, Document> sets = new LinkedHashMap<>();
    SharedInk.CORPUS_SETS.forEach(set -> sets.put(set, SharedInk.corpus(set)));
    for (String tip : TIPS) {
      overlaps(tip, pages(sets, tip, count), report);
    }
    overlaps("lifted", List.of(lifted()), report);
    centreLines(pages(sets, "pen", count), report);
    travel(ContactSheet.of(sets.get("lecture")), report);
    growth(report);
    report.finish();
  }

  private static List<Page> pages(Map<String, Document> sets, String tip, int count) {
    List<Page> pages = new ArrayList<>();
    sets.forEach(
        (name, set) -> {
          List<Page> chosen = new ArrayList<>(count == 0 ? set.pages().subList(0, 1) : List.of());
          for (int i = 0; i < count; i++) {
            chosen.add(set.pages().get((2 * i + 1) * set.pages().size() / (2 * count)));
          }
          for (Page page : BrushPresets.builtIn(tip).applyTo(set.withPages(chosen)).pages()) {
            pages.add(Exported.onSheet(page, SIZES_MM.get(name)));
          }
        });
    return pages;
  }

  private static Page lifted() throws IOException, LiftException {
    Page traced =
        InkFiles.open(SharedInk.path("scans/lanting-four-tracing.ink")).document().pages().get(0);
    BufferedImage scan = ImageIO.read(SharedInk.path("scans/lanting-four.png").toFile());
    return Exported.onSheet(Lifter.lift(traced, scan, Progress.NONE).page(), 200);
  }

  private static void overlaps(String tip, List<Page> pages, Report report) throws IOException {
    for (Tool tool : Tool.values()) {
      Machine machine = Machines.builtIn(tool);
      if (tool == Tool.PLOTTER) {
        machine = machine.withFill(true).with(Map.of(Setting.TIP_MM, FINE_PEN_MM));
      }
      DoubleSummaryStatistics overlaps = new DoubleSummaryStatistics();
      DoubleSummaryStatistics grainy = new DoubleSummaryStatistics();
      double touches = 0;
      for (Page page : pages) {
        Exported exported = Exported.of(page, machine);
        overlaps.accept(exported.overlap());
        if (tip.equals("hairy")) {
          grainy.accept(exported.overlap(true));
        }
        touches += (double) exported.replay().touches.size() / page.strokes().size() / pages.size();
      }
      String what = tip + " by " + tool.storedName() + (tool == Tool.PLOTTER ? " --fill" : "");
      report.atLeast(what + ": worst of " + pages.size(), overlaps.getMin(), "", LEAST_OVERLAP);
      report.figure("  mean", overlaps.getAverage(), "");
      if (grainy.getCount() > 0) {
        report.figure("  worst, against a picture with the paper's grain", grainy.getMin(), "");
      }
      report.figure("  the tool comes down", touches, "a stroke");
    }
  }

  /** The default plotter, against the same writing in ink as wide as its pen. */
  private static void centreLines(List<Page> pages, Report report) throws IOException {
    Machine plotter = Machines.builtIn(Tool.PLOTTER);
    DoubleSummaryStatistics overlaps = new DoubleSummaryStatistics();
    for (Page page : pages) {
      Style pen = Ink.evenPen(plotter.get(Setting.TIP_MM) / page.mmPerUnit());
      overlaps.accept(Exported.of(page.mapStrokes(s -> s.withStyle(pen)), plotter).overlap());
    }
    report.atLeast(
        "ink of its pen's width by plotter: worst", overlaps.getMin(), "", LEAST_OVERLAP);
    report.figure("  mean", overlaps.getAverage(), "");
  }

  private static void travel(Page page, Report report) throws IOException {
    Document document = Document.of(List.of(page));
    double written = Exported.of(document, ordered(Order.WRITING)).replay().travel;
    for (Order order : List.of(Order.SHORTEST, Order.SHORTEST_ANY_DIRECTION)) {
      double travel = Exported.of(document, ordered(order)).replay().travel;
      report.atMost("lecture's travel, " + order + " over WRITING", travel / written, "x", 1);
    }
  }

  /** Linear work gives 10, and quadratic 100. */
  private static void growth(Report report) throws IOException {
    orderingMs(5000);
    double small = orderingMs(5000);
    double large = orderingMs(50_000);
    report.figure("50,000 synthetic strokes in the shortest order", large / 1000, "s CPU");
    report.atMost("  time over 5,000's", large / small, "x", 25);
  }

  private static double orderingMs(int strokes) throws IOException {
    Random random = new Random(1);
    List<Stroke> dashes = new ArrayList<>();
    for (int i = 0; i < strokes; i++) {
      int x = random.nextInt(10_000);
      int y = random.nextInt(10_000);
      String knots = x + " " + y + ", " + (x + 30) + " " + (y + random.nextInt(60));
      dashes.add(Ink.drawn(knots, Ink.evenPen(10)));
    }
    double start = cpuMs();
    Exported.of(Document.of(List.of(Page.of(dashes))), ordered(Order.SHORTEST));
    return cpuMs() - start;
  }

  private static ExportOptions ordered(Order order) {
    ExportOptions options = Exported.options(Machines.builtIn(Tool.PLOTTER), 400);
    return options.withToolpath(options.toolpath().withOrder(order));
  }
}
