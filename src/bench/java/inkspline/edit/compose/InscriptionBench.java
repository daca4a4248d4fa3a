package inkspline.edit.compose;

import inkspline.bench.Report;
import inkspline.format.InkFiles;
import inkspline.format.mesh.PrintExport;
import inkspline.geometry.Box;
import inkspline.geometry.Similarity;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.testing.SharedInk;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * How often a seal finds the characters of real writing. The constants were set on the even pages
 * of each set, which the argument "even" chooses; the odd ones are held out, and are the default.
 */
public final class InscriptionBench {
  private static final int LINES = 200;
  private static final int MOST_IN_LINE = 6;

  /** Between neighbours' boxes, as fractions of a character's height: from overlapping to wide. */
  private static final double LEAST_GAP = -0.05;

  private static final double MOST_GAP = 0.3;
  private static final double CHARACTER_HEIGHT = 100;

  private InscriptionBench() {}

  public static void main(String[] args) throws IOException {
    int parity = List.of(args).contains("even") ? 0 : 1;
    Report report = new Report();
    List<Page> kanji = half("kanji", parity);
    for (String set : SharedInk.CORPUS_SETS) {
      List<Page> pages = half(set, parity);
      report.atLeast(
          set + ": unlabelled pages that stay whole",
          percent(pages.size(), i -> parts(List.of(pages.get(i))).size() == 1),
          "%",
          99);
    }
    List<Page> words = half("words", parity);
    report.atLeast(
        "two unlabelled words that are set in rows",
        percent(words.size() - 1, i -> parts(words.subList(i, i + 2)).size() == 1),
        "%",
        99);
    report.atLeast(
        "two unlabelled kanji that are set in columns",
        percent(kanji.size() - 1, i -> parts(kanji.subList(i, i + 2)).size() == 2),
        "%",
        99);
    List<Page> labels = InkFiles.open(SharedInk.path("labelled/kanji.csv.gz")).document().pages();
    List<Page> named =
        IntStream.range(0, kanji.size())
            .mapToObj(i -> kanji.get(i).withLabel(labels.get(2 * i + parity).label()))
            .toList();
    for (boolean labelled : new boolean[] {true, false}) {
      Random random = new Random(parity);
      report.atLeast(
          (labelled ? "labelled" : "unlabelled") + " lines of 2 to 6 kanji, divided exactly",
          percent(LINES, i -> isDivided(labelled ? named : kanji, i % 2 == 0, random)),
          "%",
          labelled ? 95 : 80);
    }
    report.finish();
  }

  private static boolean isDivided(List<Page> kanji, boolean vertical, Random random) {
    List<Stroke> strokes = new ArrayList<>();
    List<Integer> counts = new ArrayList<>();
    StringBuilder label = new StringBuilder();
    double along = 0;
    for (int left = random.nextInt(2, MOST_IN_LINE + 1); left > 0; left--) {
      Page page = kanji.get(random.nextInt(kanji.size()));
      Box ink = page.inkBounds().orElseThrow();
      // Even 一 has a place of its own in a column, and stands in the middle of it.
      double place = Math.max(CHARACTER_HEIGHT / 2, vertical ? ink.height() : ink.width());
      Similarity move =
          Similarity.moving(
              (vertical ? 0 : along + place / 2) - ink.centre().x(),
              (vertical ? along + place / 2 : 0) - ink.centre().y());
      page.strokes().forEach(stroke -> strokes.add(stroke.transformed(move)));
      label.append(page.label());
      counts.add(page.strokes().size());
      along += place + CHARACTER_HEIGHT * random.nextDouble(LEAST_GAP, MOST_GAP);
    }
    Page line = Page.of(strokes).withLabel(label.toString());
    return counts.equals(parts(List.of(line)).stream().map(p -> p.strokes().size()).toList());
  }

  private static List<Page> parts(List<Page> pages) {
    return Inscription.of(Document.of(pages), PrintExport::usualStrokes).parts();
  }

  private static List<Page> half(String set, int parity) {
    List<Page> pages = SharedInk.corpus(set).pages();
    return IntStream.range(0, pages.size())
        .filter(i -> i % 2 == parity)
        .mapToObj(pages::get)
        .toList();
  }

  private static double percent(int count, IntPredicate holds) {
    return 100.0 * IntStream.range(0, count).filter(holds).count() / count;
  }
}
