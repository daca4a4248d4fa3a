package inkspline.edit.lift;

import static inkspline.bench.Meters.cpuMs;
import static inkspline.geometry.numeric.Ranks.median;

import inkspline.bench.Report;
import inkspline.brush.LiveStroke;
import inkspline.brush.Pixels;
import inkspline.format.SampleInk;
import inkspline.format.knots.KnotsCodec;
import inkspline.format.style.BrushPresets;
import inkspline.geometry.Similarity;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Style;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;

/** How fast and how faithfully ink is lifted, and what a pen event costs each brush. */
public final class BrushBench {
  private static final int SIZE = 1000;
  private static final int ROUNDS = 7;
  private static final int EVENTS = 6000;
  private static final double PEN_INTERVAL_MS = 5;

  private BrushBench() {}

  public static void main(String[] args) throws IOException, LiftException {
    Report report = new Report();
    streaked(report);
    for (String name : List.of("brush", "hairy")) {
      live(report, name);
    }
    for (String character : List.of("永", "和", "曲", "中", "國")) {
      Scans.Scan scan = Scans.hanzi(character);
      Page page = Lifter.lift(scan.traced(), scan.picture(), Progress.NONE).page();
      double overlap =
          Pixels.overlap(scan.picture(), Pixels.of(page.strokes(), page.frame(), 1024));
      report.atLeast(
          "intersection over union, " + character + " from its medians", overlap, "", 0.92);
    }
    realScan(report);
    report.finish();
  }

  private static void realScan(Report report) throws IOException, LiftException {
    RealScan scan = RealScan.open();
    Page page = Lifter.lift(scan.traced(), scan.picture(), Progress.NONE).page();
    report.atLeast("intersection over union, real scan of 永和九年", scan.overlap(page), "", 0.94);
    report.figure("  of its solid's footprint", scan.footprintOverlap(page), "");
    report.figure("  the thinnest of its 21 strokes, halfway along", RealScan.thinnest(page), "px");
  }

  private static void streaked(Report report) throws IOException, LiftException {
    Page both = SampleInk.all().get(3).open().pages().get(0);
    Page country =
        Page.blank()
            .withStrokes(both.strokes().subList(4, 15))
            .mapStrokes(stroke -> stroke.transformed(Similarity.moving(-600, 0)));
    BufferedImage picture = Scans.streaked(country, SIZE).picture();
    double[] seconds = new double[ROUNDS];
    Page lifted = country;
    for (int round = 0; round < ROUNDS; round++) {
      double start = cpuMs();
      lifted = Lifter.lift(country, picture, Progress.NONE).page();
      seconds[round] = (cpuMs() - start) / 1000;
    }
    report.figure("lift of a streaked 國, 11 strokes, 1000 px: first", seconds[0], "s CPU");

    report.atMost("  median of " + ROUNDS, median(seconds), "s CPU", 1);
    double similarity =
        Scans.similarity(picture, Pixels.of(lifted.strokes(), lifted.frame(), SIZE));
    report.atLeast("  SSIM over the inked area", similarity, "", 0.85);
    BufferedImage grey = new BufferedImage(SIZE, SIZE, BufferedImage.TYPE_BYTE_GRAY);
    grey.getGraphics().drawImage(picture, 0, 0, null);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(grey, "png", png);
    double stored = KnotsCodec.encode(Document.of(List.of(lifted))).length;
    report.atMost("  .knots over the picture as a greyscale PNG", stored / png.size(), "x", 1);
  }

  /** Thirty seconds of brisk loops, with the ink asked for at every event. */
  private static void live(Report report, String name) throws IOException {
    Style style = BrushPresets.resolve(name).style();
    double[] costs = new double[EVENTS / 1000];
    for (int round = 0; round < 2; round++) {
      LiveStroke live = new LiveStroke(style, true, 0.1);
      Arrays.fill(costs, 0);
      for (int i = 0; i < EVENTS; i++) {
        double start = cpuMs();
        double angle = i / 50.0;
        live.add(200 * Math.cos(angle), 150 * Math.sin(2 * angle), PEN_INTERVAL_MS * i, 0.7);
        live.takeSettled();
        live.wet();
        costs[i / 1000] += (cpuMs() - start) / 1000;
      }
    }
    double late = costs[costs.length - 1];
    report.atMost(
        name + ": outlines of an event over the pen's 5 ms", late / PEN_INTERVAL_MS, "x", 1);
    report.atMost("  30 s into a stroke over its first 5 s", late / costs[0], "x", 1.5);
  }
}
