package inkspline.format.knots;

import inkspline.bench.Meters;
import inkspline.bench.Report;
import inkspline.fit.DocumentFitter;
import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import inkspline.geometry.Polyline;
import inkspline.geometry.Similarity;
import inkspline.ink.Channel;
import inkspline.ink.Document;
import inkspline.ink.FitSettings;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.SharedInk;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Version 2 of the knot file beside version 1, at tolerance 1. Version 1 is no longer written, so
 * its figures are constants, measured with the release that wrote it.
 */
final class VersionFigures {
  /** A corpus set in version 1, and the most that its single pages may now take of those bytes. */
  private record Released(String set, int singlePagesBytes, double target, double rmsDistance) {}

  private static final List<Released> RELEASED =
      List.of(
          new Released("kanji", 35_416, 0.80, 0.4028),
          new Released("words", 41_929, 0.80, 0.4092),
          new Released("sentences", 20_088, 0.86, 0.4056),
          new Released("lecture", 14_850, 0.80, 0.4177));

  /** What time and pressure added to the set {@code sentences}. */
  private static final int RELEASED_CHANNEL_BYTES = 15_804;

  /**
   * Version 1 of the knots and keys of {@link #windowCharacters}, with the brush for kai. It needs
   * measuring again when the fit changes.
   */
  private static final int RELEASED_WINDOW_BYTES = 18_658;

  private static final double FLATTENING = 0.02;

  private VersionFigures() {}

  static void report(Report report) throws IOException {
    for (Released released : RELEASED) {
      Document fitted =
          DocumentFitter.fit(SharedInk.corpus(released.set), FitSettings.bounded(1), Progress.NONE);
      int singles =
          fitted.pages().stream()
              .mapToInt(page -> size(fitted.withPages(List.of(page)).shapeOnly()))
              .sum();
      report.atMost(
          released.set + ", each page a file: " + singles + " bytes",
          (double) singles / released.singlePagesBytes,
          "x v1",
          released.target);
      report.figure("  as one file", size(fitted.shapeOnly()), "bytes");
      report.atMost("  root-mean-square distance", rmsDistance(fitted), "", released.rmsDistance);
      int channels = size(fitted) - size(fitted.shapeOnly());
      if (channels > 0) {
        report.atMost(
            "  time and pressure: " + channels + " bytes",
            (double) channels / RELEASED_CHANNEL_BYTES,
            "x v1",
            0.85);
      }
    }
    List<Document> characters = windowCharacters();
    int bytes = characters.stream().mapToInt(VersionFigures::size).sum();
    report.atMost(
        "a character from the window: " + bytes / characters.size() + " bytes",
        (double) bytes / RELEASED_WINDOW_BYTES,
        "x v1",
        0.75);
    decodingTime(report);
  }

  /**
   * Every fifth kanji as the window would save it, with synthetic times, and half with pressures.
   */
  static List<Document> windowCharacters() {
    InkVariation hand = new InkVariation(new Random(1));
    Style kai = Style.DEFAULT.withTip(Style.Tip.KAI).withWidth(44);
    Similarity toSheet = Similarity.about(new Point(-14, -14), 4.2, 0);
    List<Page> kanji = SharedInk.corpus("kanji").pages();
    List<Document> characters = new ArrayList<>();
    for (int i = 0; i < kanji.size(); i += 5) {
      boolean byMouse = i % 2 == 0;
      Page written =
          hand.timed(withoutStaircase(kanji.get(i)), 8)
              .mapStrokes(stroke -> byMouse ? withoutPressure(stroke) : stroke)
              .mapStrokes(stroke -> stroke.transformed(toSheet).withStyle(kai));
      Page page = Page.blank().withMmPerUnit(0.25).withLabel("永").withStrokes(written.strokes());
      characters.add(DocumentFitter.fit(Document.blank().withPages(List.of(page))));
    }
    return characters;
  }

  /**
   * The corpus's pixels, enlarged, would be steps of two tolerances; the window's pen makes none.
   */
  private static Page withoutStaircase(Page page) {
    return InkVariation.smoothed(InkVariation.smoothed(InkVariation.smoothed(page)));
  }

  private static Stroke withoutPressure(Stroke stroke) {
    Samples samples = stroke.samples();
    return Stroke.recorded(
        samples.shapeOnly().with(Channel.TIME, samples.continuous(Channel.TIME)), stroke.style());
  }

  private static void decodingTime(Report report) throws IOException {
    try (InputStream in = VersionFigures.class.getResourceAsStream("version-1-long.knots")) {
      byte[] older = in.readAllBytes();
      byte[] newer = KnotsCodec.encode(KnotsCodec.decode(older));
      double olderMs = Double.POSITIVE_INFINITY;
      double newerMs = Double.POSITIVE_INFINITY;
      for (int run = 0; run < 400; run++) {
        olderMs = Math.min(olderMs, Meters.cpuMs(() -> decode(older)));
        newerMs = Math.min(newerMs, Meters.cpuMs(() -> decode(newer)));
      }
      report.atMost(
          "decoding a small synthetic file, setting up included", newerMs / olderMs, "x v1", 2);
    }
  }

  /** Over all samples, each to the nearest point of its stroke's curve. */
  private static double rmsDistance(Document fitted) {
    double sum = 0;
    long count = 0;
    for (Stroke stroke : fitted.strokes().toList()) {
      Samples samples = stroke.samples();
      Polyline line = stroke.skeleton().curve().flatten(FLATTENING);
      for (int i = 0; i < samples.size(); i++) {
        sum += squaredDistance(samples.x(i), samples.y(i), line);
      }
      count += samples.size();
    }
    return Math.sqrt(sum / count);
  }

  private static double squaredDistance(double x, double y, Polyline line) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int to = 0; to < line.size(); to++) {
      int from = Math.max(0, to - 1);
      nearest =
          Math.min(
              nearest,
              Distances.squaredToSegment(x, y, line.x(from), line.y(from), line.x(to), line.y(to)));
    }
    return nearest;
  }

  private static void decode(byte[] file) {
    try {
      KnotsCodec.decode(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int size(Document document) {
    return KnotsCodec.encode(document).length;
  }
}
