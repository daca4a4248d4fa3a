package inkspline.edit.lift;

import static inkspline.bench.Meters.cpuMs;
import static inkspline.geometry.numeric.Ranks.median;

import inkspline.bench.Report;
import inkspline.edit.trace.CentreLine;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.testing.Photograph;
import inkspline.testing.SharedInk;
import inkspline.testing.TraceJudge;
import inkspline.testing.TraceJudge.Agreement;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;

/** Whether lifting keeps good centre lines true, and how its cost grows. */
public final class LiftBench {
  private static final int EVERY_KANJI = 10;
  private static final int ROUNDS = 3;

  private LiftBench() {}

  public static void main(String[] args) throws IOException, LiftException {
    Report report = new Report();
    List<Page> kanji = SharedInk.corpus("kanji").pages();
    for (double[] setup : new double[][] {{1.5, 3}, {3, 10}, {10, 5}}) {
      centreLines(report, kanji, Photograph.Setup.of(setup[0], setup[1]));
    }
    costs(report);
    report.finish();
  }

  private static void centreLines(Report report, List<Page> kanji, Photograph.Setup setup)
      throws LiftException {
    Agreement traced = Agreement.NONE;
    Agreement lifted = Agreement.NONE;
    Agreement covered = Agreement.NONE;
    for (int i = 0; i < kanji.size(); i += EVERY_KANJI) {
      Photograph photograph = Photograph.of(kanji.get(i), setup.withSeed(i));
      InkMap ink = InkMap.of(photograph.image());
      Page before = Scans.traced(ink);
      List<CentreLine> after = Scans.lines(Lifter.lift(before, ink, Progress.NONE).page());
      List<CentreLine> truth = photograph.truth();
      traced = traced.plus(TraceJudge.near(Scans.lines(before), truth, setup.penWidth()));
      lifted = lifted.plus(TraceJudge.near(after, truth, setup.penWidth()));
      covered = covered.plus(TraceJudge.near(truth, after, setup.penWidth()));
    }
    String what =
        "kanji of %.0f px, pen of %.0f px".formatted(100 * setup.scale(), setup.penWidth());
    report.figure(what + ": traced line within a third of the pen", traced.fraction(), "");
    report.atLeast("  lifted line", lifted.fraction(), "", 0.95);
    report.atLeast("  true line near the lifted", covered.fraction(), "", 0.95);
  }

  /** A synthetic ruled page, and one of ten times the area. */
  private static void costs(Report report) throws LiftException {
    double[] small = costs(page(1265, 949));
    double[] large = costs(page(4000, 3000));
    report.figure("ink map of 12 megapixels", large[0] / 1000, "s CPU");
    report.atMost("  over that of 1.2", large[0] / small[0], "x", 10);
    report.figure("lift of its " + (int) large[2] + " strokes", large[1] / 1000, "s CPU");
    report.figure("  over that of " + (int) small[2], large[1] / small[1], "x");
  }

  private static BufferedImage page(int width, int height) {
    return new Sheet(width, height)
        .ruled(Sheet.BLUE_RULE, 40)
        .written(Sheet.BLACK)
        .photographed()
        .picture();
  }

  private static double[] costs(BufferedImage picture) throws LiftException {
    double[] mapping = new double[ROUNDS];
    double[] lifting = new double[ROUNDS];
    int strokes = 0;
    for (int round = 0; round < ROUNDS; round++) {
      double start = cpuMs();
      InkMap ink = InkMap.of(picture);
      mapping[round] = cpuMs() - start;
      Page traced = Scans.traced(ink);
      start = cpuMs();
      strokes = Lifter.lift(traced, ink, Progress.NONE).page().strokes().size();
      lifting[round] = cpuMs() - start;
    }
    return new double[] {median(mapping), median(lifting), strokes};
  }
}
