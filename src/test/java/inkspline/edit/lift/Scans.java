package inkspline.edit.lift;

import com.google.gson.Gson;
import inkspline.brush.ArcLength;
import inkspline.brush.Pixels;
import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.CentreLineTracer;
import inkspline.edit.trace.Disc;
import inkspline.edit.trace.InkMask;
import inkspline.fit.DocumentFitter;
import inkspline.format.SampleInk;
import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Document;
import inkspline.ink.FitSettings;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.SharedInk;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Pictures to lift, drawn with Java2D alone, each with a tracing of its strokes. */
final class Scans {
  record Scan(BufferedImage picture, Page traced) {}

  private static final class Hanzi {
    String[] strokes;
    double[][][] medians;
  }

  private Scans() {}

  /** A character's outlines, traced along its medians. */
  static Scan hanzi(String character) throws IOException {
    String json = Files.readString(SharedInk.path("formats/hanzi-writer/" + character + ".json"));
    Hanzi hanzi = new Gson().fromJson(json, Hanzi.class);
    BufferedImage picture = Pixels.paper(1024, 1024);
    Graphics2D graphics = smooth(picture);
    graphics.translate(0, 900);
    graphics.scale(1, -1);
    graphics.setColor(Color.BLACK);
    Arrays.stream(hanzi.strokes).map(Scans::path).forEach(graphics::fill);
    List<Stroke> medians = new ArrayList<>();
    for (double[][] median : hanzi.medians) {
      double[] xs = Arrays.stream(median).mapToDouble(point -> point[0]).toArray();
      double[] ys = Arrays.stream(median).mapToDouble(point -> 900 - point[1]).toArray();
      medians.add(Stroke.recorded(Samples.of(xs, ys, null, null), Style.DEFAULT));
    }
    return new Scan(picture, Page.of(medians).withSheet(new Box(0, 0, 1024, 1024)));
  }

  /** A sample's strokes as bundles of separate grey and black hairs, which give out one by one. */
  static Scan streaked(int sample, int size) throws IOException {
    Page page = SampleInk.all().get(sample).open().pages().get(0);
    return streaked(page, size);
  }

  static Scan streaked(Page page, int size) {
    BufferedImage picture = Pixels.paper(size, size);
    Graphics2D graphics = smooth(picture);
    graphics.scale(size / 600.0, size / 600.0);
    Random random = new Random(7);
    for (Stroke stroke : page.strokes()) {
      Samples samples = stroke.samples();
      for (int hair = 0; hair < 34; hair++) {
        double across = (hair + random.nextDouble()) / 34 - 0.5;
        int end = (int) (samples.size() * Math.min(1, 0.45 + random.nextDouble()));
        Path2D path = new Path2D.Double();
        for (int i = 0; i < end; i++) {
          Point at = beside(samples, i, across * (6 + 64 * samples.pressure(i)));
          if (i == 0) {
            path.moveTo(at.x(), at.y());
          }
          path.lineTo(at.x(), at.y());
        }
        graphics.setColor(new Color(16, 16, 16, Math.min(255, 110 + random.nextInt(260))));
        graphics.setStroke(new BasicStroke(0.7f + 1.8f * random.nextFloat(), 1, 1));
        graphics.draw(path);
      }
    }
    return new Scan(picture, page);
  }

  /** The centre lines that are found in a map, as fitted strokes. */
  static Page traced(InkMap ink) {
    InkMask mask = InkMask.of(ink.width(), ink.height(), (x, y) -> ink.grey(x, y) > 0.5);
    List<Stroke> strokes =
        CentreLineTracer.trace(mask).stream().map(line -> line.toStroke(Style.INK_BLACK)).toList();
    Page page = Page.of(strokes).withSheet(new Box(0, 0, ink.width(), ink.height()));
    return DocumentFitter.fit(Document.of(List.of(page)), FitSettings.bounded(0.3), Progress.NONE)
        .pages()
        .get(0);
  }

  /** The skeletons of a page, as lines of no width. */
  static List<CentreLine> lines(Page page) {
    return page.strokes().stream()
        .map(stroke -> stroke.skeleton().curve().flatten(0.05))
        .map(
            line ->
                IntStream.range(0, line.size())
                    .mapToObj(i -> new Disc(line.x(i), line.y(i), 0))
                    .toList())
        .map(CentreLine::new)
        .toList();
  }

  /** The page as a careless hand would trace it: off by up to {@code error}, and falling short. */
  static Page roughened(Page page, double error) {
    Random random = new Random(3);
    return page.mapStrokes(
        stroke -> {
          SplineCurve curve = stroke.skeleton().curve();
          ArcLength arcLength = new ArcLength(curve, 0.1);
          int knots = 2 + (int) (arcLength.length() / (4 * error));
          double[] xs = new double[knots];
          double[] ys = new double[knots];
          for (int i = 0; i < knots; i++) {
            double at =
                arcLength.positionAt(error + (arcLength.length() - 2 * error) * i / (knots - 1));
            double angle = random.nextDouble() * 2 * Math.PI;
            xs[i] = curve.x(at) + error * Math.cos(angle);
            ys[i] = curve.y(at) + error * Math.sin(angle);
          }
          return Stroke.drawn(Skeleton.of(SplineCurve.smooth(xs, ys)), stroke.style());
        });
  }

  /** The picture in blue ink on grainy, yellowed paper, lit from one side. */
  static BufferedImage photographed(BufferedImage picture) {
    BufferedImage photo = Pixels.paper(picture.getWidth(), picture.getHeight());
    Random random = new Random(5);
    for (int y = 0; y < photo.getHeight(); y++) {
      for (int x = 0; x < photo.getWidth(); x++) {
        double ink = Pixels.darkness(picture, x, y);
        double light = 1 - 0.35 * x / photo.getWidth();
        double grain = 3 * random.nextGaussian() + 15;
        int red = (int) (light * (205 - 195 * ink) + grain);
        int green = (int) (light * (195 - 175 * ink) + grain);
        photo.setRGB(x, y, (red << 16) | (green << 8) | (int) (light * (170 - 80 * ink) + grain));
      }
    }
    return photo;
  }

  /**
   * The mean structural similarity, in Gaussian windows of 1.5 pixels, where the first is inked.
   */
  static double similarity(BufferedImage one, BufferedImage other) {
    double[] kernel = new double[11];
    Arrays.setAll(kernel, i -> Math.exp(-(i - 5) * (i - 5) / 4.5));
    double total = Math.pow(Arrays.stream(kernel).sum(), 2);
    double[][] first = greys(one);
    double[][] second = greys(other);
    double sum = 0;
    int count = 0;
    for (int y = 5; y < one.getHeight() - 5; y++) {
      for (int x = 5; x < one.getWidth() - 5; x++) {
        if (first[y][x] > 0.9) {
          continue;
        }
        double[] m = new double[5];
        for (int k = 0; k < 121; k++) {
          double weight = kernel[k / 11] * kernel[k % 11] / total;
          double a = first[y + k / 11 - 5][x + k % 11 - 5];
          double b = second[y + k / 11 - 5][x + k % 11 - 5];
          m[0] += weight * a;
          m[1] += weight * b;
          m[2] += weight * (a * a + b * b);
          m[3] += weight * a * b;
        }
        double squares = m[0] * m[0] + m[1] * m[1];
        double product = m[0] * m[1];
        sum +=
            (2 * product + 1e-4)
                / (squares + 1e-4)
                * (2 * (m[3] - product) + 9e-4)
                / (m[2] - squares + 9e-4);
        count++;
      }
    }
    return sum / count;
  }

  static Graphics2D smooth(BufferedImage picture) {
    Graphics2D graphics = picture.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    return graphics;
  }

  private static double[][] greys(BufferedImage image) {
    double[][] greys = new double[image.getHeight()][image.getWidth()];
    for (int y = 0; y < greys.length; y++) {
      int row = y;
      Arrays.setAll(greys[y], x -> 1 - Pixels.darkness(image, x, row));
    }
    return greys;
  }

  private static Point beside(Samples samples, int i, double offset) {
    Point here = new Point(samples.x(i), samples.y(i));
    int from = i;
    int to = i;
    while (from > 0 && here.distanceTo(new Point(samples.x(from), samples.y(from))) < 20) {
      from--;
    }
    while (to + 1 < samples.size()
        && here.distanceTo(new Point(samples.x(to), samples.y(to))) < 20) {
      to++;
    }
    double heading = Math.atan2(samples.y(to) - samples.y(from), samples.x(to) - samples.x(from));
    return new Point(here.x() - offset * Math.sin(heading), here.y() + offset * Math.cos(heading));
  }

  private static Path2D path(String data) {
    Path2D path = new Path2D.Double();
    for (String command : data.split(" (?=[A-Z])")) {
      double[] n =
          Arrays.stream(command.split(" ")).skip(1).mapToDouble(Double::parseDouble).toArray();
      switch (command.charAt(0)) {
        case 'M' -> path.moveTo(n[0], n[1]);
        case 'L' -> path.lineTo(n[0], n[1]);
        case 'Q' -> path.quadTo(n[0], n[1], n[2], n[3]);
        case 'C' -> path.curveTo(n[0], n[1], n[2], n[3], n[4], n[5]);
        default -> path.closePath();
      }
    }
    return path;
  }
}
