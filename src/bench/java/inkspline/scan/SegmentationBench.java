package inkspline.scan;

import inkspline.bench.Report;
import inkspline.edit.trace.CentreLine;
import inkspline.format.InkFiles;
import inkspline.ink.Page;
import inkspline.scan.layout.Cell;
import inkspline.scan.layout.Segmentation;
import inkspline.scan.layout.Transcript;
import inkspline.testing.Photograph;
import inkspline.testing.SharedInk;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;

/** How well characters are found in synthetic photographs of real characters, set in lines. */
public final class SegmentationBench {

  private static final int PAGES = 12;

  private SegmentationBench() {}

  public static void main(String[] arguments) throws Exception {
    Report report = new Report();
    // The costs were set on the first half of each set, which is the kanji's first writer.
    boolean tuning = arguments.length > 0;
    for (String set : List.of("kanji", "latin")) {
      List<Page> all =
          InkFiles.open(SharedInk.path("labelled/" + set + ".csv.gz")).document().pages();
      List<Page> half =
          tuning ? all.subList(0, all.size() / 2) : all.subList(all.size() / 2, all.size());
      for (double gap : new double[] {0.25, 0.08}) {
        measure(report, set + ", gaps of " + gap, half, set.equals("kanji"), gap);
      }
    }
    report.finish();
  }

  private static void measure(
      Report report, String name, List<Page> pool, boolean columnsToo, double gap)
      throws Exception {
    int characters = 0;
    int right = 0;
    int quiet = 0;
    int located = 0;
    for (int seed = 0; seed < PAGES; seed++) {
      Random random = new Random(seed);
      boolean vertical = columnsToo && seed % 2 == 0;
      int perLine = 3 + random.nextInt(10);
      List<Page> chosen =
          random.ints(perLine * (1L + seed % 4), 0, pool.size()).mapToObj(pool::get).toList();
      SyntheticPage page = new SyntheticPage(chosen, perLine, vertical, gap, random);
      Photograph photograph =
          page.photograph(
              Photograph.Setup.of(1, 4.5)
                  .withShadow(0.3)
                  .withTurn(8 * random.nextDouble() - 4)
                  .withSeed(seed));
      Scan scan = Traces.scan(photograph.image());
      List<List<CentreLine>> truth = page.truth(photograph);

      Segmentation found = segment(scan, page.labels(), vertical);
      characters += truth.size();
      quiet += found.mismatches().isEmpty() ? 1 : 0;
      right +=
          (int)
              found.cells().stream()
                  .filter(
                      cell ->
                          !cell.label().isEmpty()
                              && SyntheticPage.holds(
                                  cell, truth.get(cell.number() - 1), photograph.penWidth()))
                  .count();

      int at = random.nextInt(truth.size());
      List<String> shorter = new ArrayList<>(page.labels());
      shorter.remove(at);
      List<String> longer = new ArrayList<>(page.labels());
      longer.add(at, pool.get(random.nextInt(pool.size())).label());
      located += isOnlyMismatch(segment(scan, shorter, vertical), Cell::isExtra, at) ? 1 : 0;
      located += isOnlyMismatch(segment(scan, longer, vertical), Cell::isMissing, at + 1) ? 1 : 0;
    }
    report.figure(
        name + ": characters with their own ink, of " + characters,
        100.0 * right / characters,
        "%");
    report.figure(name + ": right texts with no mismatch", 100.0 * quiet / PAGES, "%");
    report.figure(name + ": a dropped or added character located", 50.0 * located / PAGES, "%");
  }

  private static boolean isOnlyMismatch(Segmentation found, Predicate<Cell> kind, int number) {
    return found.mismatches().size() == 1
        && kind.test(found.mismatches().get(0))
        && found.mismatches().get(0).number() == number;
  }

  private static Segmentation segment(Scan scan, List<String> text, boolean vertical) {
    return Traces.segment(scan, new Transcript(String.join("", text), vertical));
  }
}
