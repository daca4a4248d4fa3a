package inkspline.solid.print;

import static inkspline.bench.Meters.millisSince;

import inkspline.bench.Report;
import inkspline.fit.DocumentFitter;
import inkspline.format.style.BrushPresets;
import inkspline.ink.ContactSheet;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.SolidStyle;
import inkspline.ink.Style;
import inkspline.solid.Mesh;
import inkspline.testing.SharedInk;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Prints every page of the corpus and of the awkward strokes, and has {@link MeshChecker} judge
 * each; then each whole set as one sheet. Arguments choose sets by name.
 */
public final class SoundnessBench {
  private static final int MEASURED_EVERY = 10;
  private static final SolidStyle CHISELLED =
      new SolidStyle(SolidStyle.Modelling.BLOCK, 1, 100, 1, "jade");
  private static final PrintOptions SEAL =
      new PrintOptions(25, 3, PrintOptions.Relief.ENGRAVED, true);

  private SoundnessBench() {}

  public static void main(String[] args) {
    List<String> sets = new ArrayList<>(List.of(args));
    if (sets.isEmpty()) {
      sets.add("awkward");
      sets.addAll(SharedInk.CORPUS_SETS);
    }
    Report report = new Report();
    for (String set : sets) {
      Document fitted = DocumentFitter.fit(SharedInk.named(set));
      judgePages(set, fitted.pages(), report);
      judgeNib(set, BrushPresets.builtIn("nib").applyTo(fitted).pages(), report);
      judgeSheet(set, ContactSheet.of(fitted), report);
    }
    report.finish();
  }

  private static void judgePages(String set, List<Page> pages, Report report) {
    long unsound =
        IntStream.range(0, pages.size())
            .parallel()
            .filter(i -> !isSound(set, i, pages.get(i)))
            .count();
    report.atMost(
        set + ": unsound of " + pages.size() + " pages, printed two ways", unsound, "pages", 0);
    int every = pages.size() < 20 ? 1 : MEASURED_EVERY;
    double worst =
        IntStream.range(0, pages.size())
            .parallel()
            .filter(i -> i % every == 0)
            .mapToDouble(
                i ->
                    Math.max(
                        deviation(pages.get(i), SolidStyle.DEFAULT),
                        deviation(broad(pages.get(i)), CHISELLED)))
            .max()
            .orElseThrow();
    report.atMost(
        set + ": worst distance from the surfaces, 1 page in " + every, 100 * worst, "%", 0.5);
  }

  /** As it comes, and as a seal in a broad chiselled brush, whose walls stand on each other. */
  private static boolean isSound(String set, int index, Page page) {
    Set<MeshChecker.Defect> plain = defects(print(page, SolidStyle.DEFAULT, PrintOptions.DEFAULT));
    Set<MeshChecker.Defect> seal = defects(print(broad(page), CHISELLED, SEAL));
    if (!plain.isEmpty() || !seal.isEmpty()) {
      System.out.println(set + " page " + (index + 1) + ": " + plain + ", as a seal " + seal);
    }
    return plain.isEmpty() && seal.isEmpty();
  }

  private static void judgeNib(String set, List<Page> pages, Report report) {
    long unsound =
        pages.parallelStream()
            .filter(
                page -> !defects(print(page, SolidStyle.DEFAULT, PrintOptions.DEFAULT)).isEmpty())
            .count();
    report.atMost(set + ": unsound in the nib", unsound, "pages", 0);
  }

  private static void judgeSheet(String set, Page sheet, Report report) {
    long start = System.nanoTime();
    Mesh mesh = print(sheet, SolidStyle.DEFAULT, PrintOptions.DEFAULT);
    report.figure(
        set + ": union of all " + sheet.strokes().size() + " strokes",
        millisSince(start) / 1000,
        "s");
    report.figure(set + ": its triangles", mesh.triangleCount(), "");
    report.atMost(set + ": its kinds of defect", defects(mesh).size(), "", 0);
    report.atMost(
        set + ": its missing surfaces",
        Deviation.surfacesMissing(mesh, sheet, SolidStyle.DEFAULT),
        "",
        0);
  }

  private static Page broad(Page page) {
    return page.mapStrokes(s -> s.withStyle(Style.DEFAULT.withWidth(2.5 * s.style().width())));
  }

  private static double deviation(Page page, SolidStyle style) {
    return Deviation.of(print(page, style, PrintOptions.DEFAULT), page, style);
  }

  private static Set<MeshChecker.Defect> defects(Mesh mesh) {
    return MeshChecker.check(mesh.positions(), mesh.triangles()).defects();
  }

  private static Mesh print(Page page, SolidStyle style, PrintOptions options) {
    return Print.of(page, style, options, Progress.NONE).mesh();
  }
}
