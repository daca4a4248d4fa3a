package inkspline.format.svg;

import inkspline.bench.Meters;
import inkspline.bench.Report;
import inkspline.edit.trace.Region;
import inkspline.edit.trace.TracedRegion;
import inkspline.format.InkFiles;
import inkspline.format.io.ExportOptions;
import inkspline.geometry.Point;
import inkspline.geometry.Polyline;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.testing.SharedInk;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Writes real strokes as filled outlines, reads them back, and compares the centre lines. */
public final class OutlineBench {
  private static final int EVERY_PAGE = 5;
  private static final int MAX_STROKES = 600;
  private static final int ROUNDS = 5;

  /** Lengths of line, in all and within a third of the pen's width of the other line. */
  private static final class Agreement {
    private double all;
    private double near;

    void add(List<Stroke> from, List<Stroke> to, double width) {
      for (Stroke stroke : from) {
        SplineCurve curve = stroke.skeleton().curve();
        Polyline line = curve.flatten(width / 100);
        for (int i = 1; i < line.size(); i++) {
          Point point = curve.point((line.position(i - 1) + line.position(i)) / 2);
          double step = line.lengthTo(i) - line.lengthTo(i - 1);
          all += step;
          near += to.stream().anyMatch(other -> isNear(point, other, width)) ? step : 0;
        }
      }
    }

    private static boolean isNear(Point point, Stroke stroke, double width) {
      SplineCurve curve = stroke.skeleton().curve();
      double position = curve.flatten(width / 100).nearestPosition(point.x(), point.y());
      return curve.point(position).distanceTo(point) <= width / 3;
    }
  }

  private OutlineBench() {}

  /** The arguments name corpus sets; none stands for all. */
  public static void main(String[] args) throws IOException {
    Report report = new Report();
    for (String set : args.length > 0 ? List.of(args) : SharedInk.CORPUS_SETS) {
      compare(set, report);
    }
    double one = tracingMs(200);
    report.atMost("tracing a synthetic line 10 times as long", tracingMs(2000) / one, "x", 15);
    report.finish();
  }

  private static void compare(String set, Report report) throws IOException {
    Agreement traced = new Agreement();
    Agreement truth = new Agreement();
    int count = 0;
    int whole = 0;
    int forwards = 0;
    double readingMs = 0;
    for (Page page : SharedInk.fittedPages(set, EVERY_PAGE)) {
      for (Stroke stroke : page.strokes().stream().limit(MAX_STROKES - count).toList()) {
        Page alone = Page.of(List.of(stroke)).withSheet(page.frame());
        byte[] svg = InkFiles.toBytes(Document.of(List.of(alone)), "svg", ExportOptions.DEFAULT);
        readingMs -= Meters.cpuMs();
        List<Stroke> read = InkFiles.read(svg).document().strokes().toList();
        readingMs += Meters.cpuMs();
        double width = stroke.style().width();
        traced.add(read, List.of(stroke), width);
        truth.add(List.of(stroke), read, width);
        count++;
        whole += read.size() == 1 ? 1 : 0;
        forwards += startOf(read.get(0)).distanceTo(startOf(stroke)) < 2 * width ? 1 : 0;
      }
    }
    report.figure(set + ": strokes", count, "");
    report.atLeast(
        set + ": traced line near the true one", 100 * traced.near / traced.all, "%", 95);
    report.atLeast(set + ": true line near the traced one", 100 * truth.near / truth.all, "%", 95);
    report.figure(set + ": come back as one stroke", 100.0 * whole / count, "%");
    report.figure(set + ": start where they did", 100.0 * forwards / count, "%");
    report.figure(set + ": reading a stroke", readingMs / count, "ms");
  }

  private static Point startOf(Stroke stroke) {
    return stroke.skeleton().curve().knot(0);
  }

  /** A wave that runs diagonally, so that its box grows with the square of its length. */
  private static double tracingMs(int points) {
    List<double[]> quads = new ArrayList<>();
    for (int i = 0; i < points; i++) {
      double from = 2 * i + 20 * Math.sin(i / 8.0);
      double to = 2 * (i + 1) + 20 * Math.sin((i + 1) / 8.0);
      quads.add(new double[] {2 * i, from, 2 * i + 2, to, 2 * i + 2, to + 6, 2 * i, from + 6});
    }
    Region region = new Region(quads, false);
    return IntStream.range(0, ROUNDS)
        .mapToDouble(round -> Meters.cpuMs(() -> TracedRegion.of(region)))
        .min()
        .orElseThrow();
  }
}
