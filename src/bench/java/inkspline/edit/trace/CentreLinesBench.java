package inkspline.edit.trace;

import inkspline.bench.Meters;
import inkspline.bench.Report;
import inkspline.edit.lift.LiftException;
import inkspline.geometry.Box;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.scan.Scan;
import inkspline.testing.Photograph;
import inkspline.testing.SharedInk;
import inkspline.testing.TraceJudge;
import inkspline.testing.TraceJudge.Agreement;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Photographs the corpus, traces it with no text, and compares the strokes with the true ones. */
public final class CentreLinesBench {
  /** Three pages in every five, which hold 30 of the 50 kanji, were tuned on and are left out. */
  private static final int SEEN = 3;

  private static final int SEEN_OF = 5;

  /** The pages that are drawn at random for each size. */
  private static final Map<String, Integer> PAGES =
      Map.of("kanji", 150, "words", 30, "sentences", 10);

  private static final int ROUNDS = 3;

  /** Noise is this many cells square, each of this many pixels. */
  private static final int NOISE_CELLS = 320;

  private static final int GRAIN = 4;

  /** The height of the writing in pixels, and the pen's width as a percentage of it. */
  private record Size(int height, int penPercent) {}

  private static final List<Size> SIZES =
      List.of(
          new Size(80, 7), new Size(100, 2), new Size(200, 4), new Size(400, 1), new Size(400, 7));

  private Agreement traced = Agreement.NONE;
  private Agreement truth = Agreement.NONE;
  private int pages;
  private int rightCounts;
  private int rightPages;
  private int rightOrders;
  private int strokes;
  private int forwards;
  private int backwards;

  private CentreLinesBench() {}

  /** The arguments name corpus sets, or "cost"; none stands for all. */
  public static void main(String[] args) throws LiftException {
    Report report = new Report();
    for (String set :
        args.length > 0 ? args : new String[] {"kanji", "words", "sentences", "cost"}) {
      if (set.equals("cost")) {
        measureCost(report);
      } else {
        compare(set, report);
      }
    }
    report.finish();
  }

  private static void compare(String set, Report report) throws LiftException {
    List<Page> all = SharedInk.corpus(set).pages();
    List<Page> unseen =
        IntStream.range(0, all.size()).filter(i -> i % SEEN_OF >= SEEN).mapToObj(all::get).toList();
    boolean kanji = set.equals("kanji");
    Random random = new Random(1);
    for (Size size : SIZES) {
      CentreLinesBench tally = new CentreLinesBench();
      Photograph.Setup setup =
          Photograph.Setup.of(size.height() / 100.0, size.height() * size.penPercent() / 100.0);
      List<Page> drawn = new ArrayList<>(unseen);
      Collections.shuffle(drawn, random);
      for (int i = 0; i < PAGES.getOrDefault(set, 10); i++) {
        tally.add(
            Photograph.of(drawn.get(i), setup.withShadow(0.2).withTurn(i % 7 - 3).withSeed(i)));
      }
      tally.report(
          "%s, %d px, pen %d%%: ".formatted(set, size.height(), size.penPercent()), kanji, report);
    }
  }

  private void add(Photograph photograph) throws LiftException {
    double pen = photograph.penWidth();
    BufferedImage image = photograph.image();
    Box sheet = new Box(0, 0, image.getWidth(), image.getHeight());
    List<CentreLine> lines = StrokeOrder.of(Scan.of(image, sheet, Progress.NONE).strokes());
    List<CentreLine> written = photograph.truth();
    traced = traced.plus(TraceJudge.near(lines, written, pen));
    truth = truth.plus(TraceJudge.near(written, lines, pen));
    pages++;
    rightCounts += lines.size() == written.size() ? 1 : 0;
    rightPages += TraceJudge.isSameWriting(lines, written, pen) ? 1 : 0;
    rightOrders += StrokeOrder.of(written).equals(written) ? 1 : 0;
    for (CentreLine stroke : written) {
      strokes++;
      if (lines.stream().anyMatch(line -> TraceJudge.isSameStroke(line, stroke, pen))) {
        forwards++;
      } else if (lines.stream()
          .anyMatch(line -> TraceJudge.isSameStroke(line.reversed(), stroke, pen))) {
        backwards++;
      }
    }
  }

  private void report(String name, boolean kanji, Report report) {
    report.figure(name + "pages", pages, "");
    report.atLeast(name + "traced line near the true one", 100 * traced.fraction(), "%", 95);
    report.atLeast(name + "true line near the traced one", 100 * truth.fraction(), "%", 95);
    if (kanji) {
      report.atLeast(name + "right number of strokes", 100.0 * rightCounts / pages, "%", 60);
    } else {
      report.figure(name + "right number of strokes", 100.0 * rightCounts / pages, "%");
    }
    report.figure(name + "strokes found whole", 100.0 * (forwards + backwards) / strokes, "%");
    report.figure(
        name + "of those, in their direction", 100.0 * forwards / (forwards + backwards), "%");
    report.figure(name + "true strokes put in order", 100.0 * rightOrders / pages, "%");
    report.figure(name + "pages right in everything", 100.0 * rightPages / pages, "%");
  }

  /**
   * Against a tenth of a page of kanji: the page, and pictures of its size that are not writing.
   */
  private static void measureCost(Report report) {
    int side = 160;
    List<InkMask> kanji =
        SharedInk.corpus("kanji").pages().stream()
            .limit(50)
            .map(page -> Photograph.of(page, Photograph.Setup.of(1, 6)).mask())
            .toList();
    InkMask.Pixels page =
        (x, y) -> kanji.get((x / side + y / side * 25) % kanji.size()).contains(x % side, y % side);
    double tenth = tracingMs(InkMask.of(4000, 2 * side, page), ROUNDS);
    InkMask whole = InkMask.of(4000, 20 * side, page);
    double wholeMs = tracingMs(whole, 1);
    report.figure("a page of 500 kanji, 12.8 megapixels", wholeMs, "ms");
    report.atMost("that page, against a tenth of it", wholeMs / tenth, "x", 13);
    InkMask blot =
        InkMask.of(
            4000, 3200, (x, y) -> Math.hypot(x - 2000, y - 1600) < 1500 + 9 * Math.sin(x + y));
    report.atMost("a ragged blot as large, against the page", tracingMs(blot, 1) / wholeMs, "x", 2);
    // Half of the cells make one mesh, and a quarter make countless small shapes.
    Random random = new Random(1);
    BitSet half = BitSet.valueOf(random.longs(NOISE_CELLS * NOISE_CELLS / Long.SIZE).toArray());
    BitSet quarter = BitSet.valueOf(random.longs(NOISE_CELLS * NOISE_CELLS / Long.SIZE).toArray());
    quarter.and(half);
    for (BitSet cells : List.of(half, quarter)) {
      InkMask noise =
          InkMask.of(
              NOISE_CELLS * GRAIN,
              NOISE_CELLS * GRAIN,
              (x, y) -> cells.get(y / GRAIN * NOISE_CELLS + x / GRAIN));
      double perInk = tracingMs(noise, 1) / noise.area() / (wholeMs / whole.area());
      report.atMost(
          "noise, "
              + (cells.equals(half) ? "half" : "a quarter")
              + " ink: for its ink, against the page",
          perInk,
          "x",
          5);
    }
  }

  private static double tracingMs(InkMask mask, int rounds) {
    return IntStream.range(0, rounds)
        .mapToDouble(round -> Meters.cpuMs(() -> StrokeTracer.trace(mask)))
        .min()
        .orElseThrow();
  }
}
