package inkspline.format.knots;

import inkspline.bench.Meters;
import inkspline.bench.Report;
import inkspline.fit.DocumentFitter;
import inkspline.fit.FitSummary;
import inkspline.format.InkFiles;
import inkspline.ink.Document;
import inkspline.ink.FitSettings;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.testing.SharedInk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;

/** What knot files of the corpus hold and weigh, at tolerance 1 and at the defaults. */
public final class KnotsBench {
  private static final FitSettings BOUNDED = FitSettings.bounded(1);

  private KnotsBench() {}

  public static void main(String[] arguments) throws IOException {
    Report report = new Report();
    for (String set : SharedInk.CORPUS_SETS) {
      compareMethods(report, set);
      atTheDefaults(report, set);
    }
    Document sentences = fit(SharedInk.corpus("sentences"), BOUNDED);
    double withChannels = (double) size(sentences) / size(sentences.shapeOnly());
    report.atMost("sentences with time and pressure", withChannels, "x shape", 2.5);
    IntSummaryStatistics characters =
        SharedInk.corpus("kanji").pages().stream()
            .filter(page -> page.strokes().size() == 10)
            .mapToInt(page -> size(DocumentFitter.fit(Document.of(List.of(page)).shapeOnly())))
            .summaryStatistics();
    report.figure(
        "a ten-stroke character, default tolerance: mean", characters.getAverage(), "bytes");
    report.atMost("  the largest of " + characters.getCount(), characters.getMax(), "bytes", 99);
    VersionFigures.report(report);
    tenCorpora(report);
    report.finish();
  }

  private static void compareMethods(Report report, String set) {
    Document ink = SharedInk.corpus(set).shapeOnly();
    for (FitSettings.Method method : FitSettings.Method.values()) {
      Document fitted = fit(ink, BOUNDED.withMethod(method));
      FitSummary summary = FitSummary.of(fitted.strokes().toList());
      report.figure(
          set + ", " + method + ": samples a knot",
          (double) summary.samples() / summary.knots(),
          "");
      report.figure("  bound on the largest error", summary.largestError(), "");
      report.figure("  a knot takes", 8.0 * size(fitted) / summary.knots(), "bits");
    }
  }

  /** As {@code convert} with no options: the set's own tolerance, and every channel that it has. */
  private static void atTheDefaults(Report report, String set) throws IOException {
    Path table = SharedInk.path("corpus/" + set + ".csv.gz");
    Document fitted = DocumentFitter.fit(InkFiles.open(table).document());
    int bytes = size(fitted);
    report.figure(set + " at the defaults", bytes, "bytes");
    report.figure("  the tolerance", DocumentFitter.settingsFor(fitted).tolerance(), "");
    report.figure("  over its gzipped CSV", (double) bytes / Files.size(table), "x");
  }

  /** From one CSV file to one knot file and back, in the benchmark's 1 GB heap. */
  private static void tenCorpora(Report report) throws IOException {
    Path table = Files.createTempFile("corpora", ".csv");
    Path knots = Files.createTempFile("corpora", ".knots");
    try {
      long strokes = writeTenCorpora(table);
      long start = System.nanoTime();
      InkFiles.save(InkFiles.open(table).document().withFitSettings(BOUNDED), knots);
      report.figure("ten corpora, CSV to .knots", Meters.millisSince(start) / 1000, "s");
      long lost = strokes - InkFiles.open(knots).document().strokes().count();
      report.atMost("  strokes lost of " + strokes, Math.abs(lost), "", 0);
    } finally {
      Files.delete(table);
      Files.delete(knots);
    }
  }

  private static long writeTenCorpora(Path table) throws IOException {
    List<Page> once = new ArrayList<>();
    SharedInk.CORPUS_SETS.forEach(set -> once.addAll(SharedInk.corpus(set).shapeOnly().pages()));
    List<Page> pages = new ArrayList<>();
    for (int copy = 0; copy < 10; copy++) {
      pages.addAll(once);
    }
    InkFiles.save(Document.of(pages), table);
    return Document.of(pages).strokes().count();
  }

  private static Document fit(Document document, FitSettings settings) {
    return DocumentFitter.fit(document, settings, Progress.NONE);
  }

  private static int size(Document document) {
    return KnotsCodec.encode(document).length;
  }
}
