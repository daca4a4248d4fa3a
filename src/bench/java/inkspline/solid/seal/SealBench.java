package inkspline.solid.seal;

import inkspline.bench.Folders;
import inkspline.bench.Report;
import inkspline.format.InkFiles;
import inkspline.format.io.Contents;
import inkspline.format.io.Export;
import inkspline.format.io.ExportOptions;
import inkspline.format.mesh.PrintExport;
import inkspline.format.style.BrushPresets;
import inkspline.geometry.Point;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.solid.print.PrintOptions;
import inkspline.solid.print.SealOptions;
import inkspline.testing.SharedInk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Makes 50 real inscriptions into each of the four kinds of seal, and has {@link SealJudge} judge
 * them; then PrusaSlicer, which must be installed, slices a sample. An argument seeds the choice.
 */
public final class SealBench {
  private static final int INSCRIPTIONS = 50;
  private static final int KINDS = 4;

  /** It has no factor in common with the kinds or the brushes, so that the sample has them all. */
  private static final int SLICED_EVERY = 17;

  private static final List<String> BRUSHES = List.of("pen", "kai", "brush", "nib", "hairy");

  /** The writing reaches within this of the middle, and the border and the sides do not. */
  private static final double WRITING_RADIUS_MM = 10;

  /** A place on the face is printed if a line's middle is within a nozzle's width of it. */
  private static final double NOZZLE_MM = 0.4;

  private SealBench() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<Document> inscriptions =
        inscriptions(new Random(args.length == 0 ? 1 : Long.parseLong(args[0])));
    Report report = new Report();
    int faulty = 0;
    int withGaps = 0;
    for (int i = 0; i < KINDS * INSCRIPTIONS; i++) {
      PrintExport seal = made(inscriptions.get(i / KINDS), kind(i));
      List<String> faults = new SealJudge(seal.mesh()).faults(25, 20, 1);
      if (!faults.isEmpty()) {
        System.out.println("seal " + i + ": " + faults);
        faulty++;
      }
      withGaps += seal.gaps().isEmpty() ? 0 : 1;
    }
    report.atMost("faulty of 200 seals: 50 real inscriptions in four kinds", faulty, "seals", 0);
    report.figure("  with a note of closing gaps", withGaps, "seals");
    Path folder = Files.createTempDirectory("seals");
    try {
      slice(inscriptions, folder, report);
    } finally {
      Folders.delete(folder);
    }
    report.finish();
  }

  private static void slice(List<Document> inscriptions, Path folder, Report report)
      throws IOException, InterruptedException {
    long fewestLayers = Long.MAX_VALUE;
    double leastPrinted = 1;
    int supported = 0;
    int sliced = 0;
    Path file = folder;
    for (int i = 0; i < KINDS * INSCRIPTIONS; i += SLICED_EVERY, sliced++) {
      Document inscription = inscriptions.get(i / KINDS);
      file = folder.resolve(sliced % 3 == 0 ? "seal.3mf" : "seal.stl");
      InkFiles.save(Contents.of(inscription), file, kind(i), Progress.NONE);
      SlicedSeal layers = new SlicedSeal(file);
      fewestLayers = Math.min(fewestLayers, layers.layersWithWallsWithin(WRITING_RADIUS_MM));
      supported += layers.hasSupports() ? 1 : 0;
      SealJudge judge = new SealJudge(made(inscription, kind(i)).mesh());
      leastPrinted = Math.min(leastPrinted, printedFraction(judge, layers));
    }
    report.atLeast("of " + sliced + " sliced: fewest layers with writing", fewestLayers, "", 4);
    report.atMost("  those given supports", supported, "seals", 0);
    report.atLeast("  least part of a face in the last layer", 100 * leastPrinted, "%", 99);
    boolean control = new SlicedSeal(file, "--rotate-x", "120").hasSupports();
    report.atLeast("  as a control, one that is tipped over gets supports", control ? 1 : 0, "", 1);
  }

  private static double printedFraction(SealJudge judge, SlicedSeal layers) {
    double middle = SealOptions.DEFAULT_SIZE_MM / 2;
    double printed = 0;
    double all = 0;
    for (SealJudge.Facet facet : judge.facets()) {
      if (judge.isTop(facet)) {
        Point place = new Point(facet.middle().x() - middle, facet.middle().y() - middle);
        printed += layers.distanceToTopLayer(place) <= NOZZLE_MM ? facet.area() : 0;
        all += facet.area();
      }
    }
    return printed / all;
  }

  /** Single kanji, two to six of them, and words; in each brush in turn. */
  private static List<Document> inscriptions(Random random) throws IOException {
    Document kanji = InkFiles.open(SharedInk.path("labelled/kanji.csv.gz")).document();
    Document words = SharedInk.corpus("words");
    List<Document> inscriptions = new ArrayList<>();
    for (int i = 0; i < INSCRIPTIONS; i++) {
      Document set = i % 3 == 2 ? words : kanji;
      int count = i % 3 == 1 ? random.nextInt(2, 7) : 1;
      List<Page> pages =
          random.ints(count, 0, set.pages().size()).mapToObj(set.pages()::get).toList();
      inscriptions.add(
          BrushPresets.builtIn(BRUSHES.get(i % BRUSHES.size())).applyTo(set.withPages(pages)));
    }
    return inscriptions;
  }

  private static ExportOptions kind(int index) {
    PrintOptions seal = PrintOptions.of(SealOptions.of(SealOptions.Shape.values()[index / 2 % 2]));
    return ExportOptions.DEFAULT.withPrint(
        index % 2 == 0 ? seal : seal.withRelief(PrintOptions.Relief.ENGRAVED));
  }

  private static PrintExport made(Document document, ExportOptions options) throws IOException {
    return PrintExport.of(new Export(Contents.of(document), options, Progress.NONE));
  }
}
