package inkspline.practice;

import inkspline.bench.Meters;
import inkspline.bench.Report;
import inkspline.format.InkFiles;
import inkspline.geometry.Box;
import inkspline.geometry.Similarity;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.practice.model.BuiltInModels;
import inkspline.practice.model.Model;
import inkspline.practice.model.Models;
import inkspline.practice.model.StrokePath;
import inkspline.testing.SharedInk;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Recognition and checking on the labelled kanji, against all Japanese models. The constants were
 * tuned on the first writer; the second is held out.
 */
public final class PracticeBench {
  private static final int PAGES_A_WRITER = 250;
  private static final Box SQUARE = new Box(0, 0, 1000, 1000);

  private final Report report = new Report();
  private final Models models = BuiltInModels.JAPANESE.load().orElseThrow();
  private final Random random = new Random(1);
  private final Recogniser recogniser;

  private PracticeBench() {
    double start = Meters.cpuMs();
    recogniser = new Recogniser(models);
    report.figure("indexing " + models.size() + " models, once", Meters.cpuMs() - start, "ms");
  }

  public static void main(String[] args) throws IOException {
    List<Page> pages = InkFiles.open(SharedInk.path("labelled/kanji.csv.gz")).document().pages();
    PracticeBench bench = new PracticeBench();
    for (int writer = 0; writer < 2; writer++) {
      System.out.println(writer == 0 ? "The first writer (tuned on):" : "The second (held out):");
      List<Page> own = pages.subList(writer * PAGES_A_WRITER, (writer + 1) * PAGES_A_WRITER);
      bench.recognise(own);
      bench.check(own);
    }
    bench.report.finish();
  }

  private void recognise(List<Page> pages) {
    double[] times = new double[pages.size()];
    int right = 0;
    for (int i = 0; i < times.length; i++) {
      double start = Meters.cpuMs();
      right += isRecognised(pages.get(i)) ? 1 : 0;
      times[i] = Meters.cpuMs() - start;
    }
    Arrays.sort(times);
    report.atLeast("first choice right", 100.0 * right / times.length, "%", 97);
    report.atLeast("  strokes shuffled", percent(pages, p -> isRecognised(shuffled(p))), "%", 97);
    report.figure("  time, median", times[times.length / 2], "ms");
    report.atMost("  time, 95th percentile", times[times.length * 95 / 100], "ms", 30);
  }

  private boolean isRecognised(Page page) {
    return recogniser.candidates(page).get(0).equals(page.label());
  }

  private Page shuffled(Page page) {
    List<Stroke> strokes = new ArrayList<>(page.strokes());
    Collections.shuffle(strokes, random);
    return page.withStrokes(strokes);
  }

  private void check(List<Page> pages) {
    List<Page> orderly =
        pages.stream().filter(page -> ModelOrder.isFollowed(page, models)).toList();
    report.figure("written in the model's order", orderly.size(), "pages");
    report.atLeast("  pass", percent(orderly, this::passes), "%", 95);
    AffineTransform slant = new AffineTransform(3, 0.3, -0.9, 3, 500, -70);
    report.atLeast(
        "  pass when enlarged, moved, turned and slanted",
        percent(orderly, page -> passes(transformed(page, slant))),
        "%",
        95);
    for (Mistake mistake : Mistake.values()) {
      checkMistake(orderly, mistake);
    }
    report.figure(
        "  fail with a stroke moved by 30% of the size",
        100 - percent(orderly, page -> passes(withStrokeMoved(page))), "%");
    quiz(orderly);
    List<Page> mislabelled = new ArrayList<>();
    List<Page> nearest = new ArrayList<>();
    for (Page page : orderly) {
      List<String> others =
          IntStream.generate(() -> random.nextInt(models.size()))
              .mapToObj(index -> models.get(index).character())
              .filter(other -> isRival(other, page))
              .limit(4)
              .toList();
      others.forEach(other -> mislabelled.add(page.withLabel(other)));
      recogniser.candidates(page).stream()
          .filter(other -> isRival(other, page))
          .findFirst()
          .ifPresent(other -> nearest.add(page.withLabel(other)));
    }
    report.atLeast(
        "  fail as another of as many strokes", 100 - percent(mislabelled, this::passes), "%", 97);
    report.figure("  fail as the most similar such", 100 - percent(nearest, this::passes), "%");
  }

  private void checkMistake(List<Page> pages, Mistake mistake) {
    int count = 0;
    int named = 0;
    int placed = 0;
    for (Page page : pages) {
      List<StrokePath> strokes = StrokePath.allOf(page);
      if (mistake.isPossibleIn(strokes)) {
        Mistake.Made made = mistake.makeIn(strokes, random);
        Verdict verdict = Checker.check(made.strokes(), models.find(page.label()).orElseThrow());
        count++;
        named += mistake.isNamedIn(verdict) ? 1 : 0;
        placed += mistake.isNamedAtItsStroke(verdict, made) ? 1 : 0;
      }
    }
    report.atLeast("  synthetic " + mistake + ": named", 100.0 * named / count, "%", 97);
    report.figure("    and at its stroke", 100.0 * placed / count, "%");
  }

  /**
   * Each stroke as the window judges it from memory; and in its stead a later one, or its reverse.
   */
  private void quiz(List<Page> pages) {
    IntSummaryStatistics strokes = new IntSummaryStatistics();
    IntSummaryStatistics characters = new IntSummaryStatistics();
    IntSummaryStatistics early = new IntSummaryStatistics();
    IntSummaryStatistics backwards = new IntSummaryStatistics();
    for (Page page : pages) {
      Model model = models.find(page.label()).orElseThrow();
      List<StrokePath> paths = StrokePath.allOf(page);
      boolean whole = true;
      for (int i = 0; i < paths.size(); i++) {
        Quiz quiz = new Quiz(model, SQUARE, false, paths.subList(0, i));
        boolean right = quiz.judge(paths.get(i)).isEmpty();
        whole &= right;
        strokes.accept(right ? 100 : 0);
        backwards.accept(quiz.judge(paths.get(i).reversed()).isPresent() ? 100 : 0);
        if (i + 1 < paths.size()) {
          early.accept(quiz.judge(paths.get(i + 1)).isPresent() ? 100 : 0);
        }
      }
      characters.accept(whole ? 100 : 0);
    }
    report.figure("  stroke by stroke: strokes accepted", strokes.getAverage(), "%");
    report.figure("    characters without a miss", characters.getAverage(), "%");
    report.figure("    the next stroke refused when it comes early", early.getAverage(), "%");
    report.figure("    a reversed stroke refused", backwards.getAverage(), "%");
  }

  private Page withStrokeMoved(Page page) {
    double distance = 0.3 * page.inkBounds().orElseThrow().longerSide();
    double angle = 2 * Math.PI * random.nextDouble();
    Similarity move = Similarity.moving(distance * Math.cos(angle), distance * Math.sin(angle));
    List<Stroke> strokes = new ArrayList<>(page.strokes());
    int index = random.nextInt(strokes.size());
    strokes.set(index, strokes.get(index).transformed(move));
    return page.withStrokes(strokes);
  }

  private boolean isRival(String other, Page page) {
    return !other.equals(page.label())
        && models.find(other).orElseThrow().strokes().size() == page.strokes().size();
  }

  private boolean passes(Page page) {
    return Checker.check(page, models).isCorrect();
  }

  private static Page transformed(Page page, AffineTransform transform) {
    return Characters.page(page.label(), Characters.transformed(StrokePath.allOf(page), transform));
  }

  private static double percent(List<Page> pages, Predicate<Page> holds) {
    return 100.0 * pages.stream().filter(holds).count() / pages.size();
  }
}
