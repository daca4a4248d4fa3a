package inkspline.testing;

import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.Disc;
import inkspline.edit.trace.InkMask;
import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import inkspline.geometry.Similarity;
import inkspline.ink.Page;
import inkspline.ink.Samples;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A synthetic photograph of ink drawn with a round pen, and the lines that the pen followed. {@link
 * TraceJudge} compares a tracing with them.
 */
public final class Photograph {
  /** Brightness, from 0 to 1. */
  private static final double PAPER = 0.9;

  private static final double INK = 0.15;

  /** Paper round the ink, in pen widths. */
  private static final double MARGIN = 4;

  /**
   * How a photograph is taken.
   *
   * @param scale pixels to a page unit; the corpus's writing is about 100 units high
   * @param penWidth in pixels
   * @param blur the standard deviation of a Gaussian, in pixels
   * @param noise the standard deviation of each pixel's brightness, where white is 1
   * @param shadow the fraction of the light that is lost from the top left to the bottom right
   * @param turnDegrees clockwise
   */
  public record Setup(
      double scale,
      double penWidth,
      double blur,
      double noise,
      double shadow,
      double turnDegrees,
      long seed) {
    /** Upright and evenly lit, with a phone's blur and noise. */
    public static Setup of(double scale, double penWidth) {
      return new Setup(scale, penWidth, 1, 0.04, 0, 0, 0);
    }

    public Setup withBlur(double pixels) {
      return new Setup(scale, penWidth, pixels, noise, shadow, turnDegrees, seed);
    }

    public Setup withNoise(double deviation) {
      return new Setup(scale, penWidth, blur, deviation, shadow, turnDegrees, seed);
    }

    public Setup withShadow(double fraction) {
      return new Setup(scale, penWidth, blur, noise, fraction, turnDegrees, seed);
    }

    public Setup withTurn(double degrees) {
      return new Setup(scale, penWidth, blur, noise, shadow, degrees, seed);
    }

    public Setup withSeed(long value) {
      return new Setup(scale, penWidth, blur, noise, shadow, turnDegrees, value);
    }
  }

  private final Setup setup;
  private final List<CentreLine> truth;
  private final int width;
  private final int height;
  private final float[] brightness;

  private Photograph(List<CentreLine> turned, Setup setup) {
    this.setup = setup;
    DoubleSummaryStatistics xs = range(turned, Disc::x);
    DoubleSummaryStatistics ys = range(turned, Disc::y);
    double margin = MARGIN * setup.penWidth();
    double left = xs.getMin() - margin;
    double top = ys.getMin() - margin;
    truth =
        turned.stream()
            .map(line -> line.mapped(d -> new Disc(d.x() - left, d.y() - top, d.radius())))
            .toList();
    width = (int) Math.ceil(xs.getMax() + margin - left);
    height = (int) Math.ceil(ys.getMax() + margin - top);
    brightness = blurred(blurred(coverage(), 1), width);
    SplittableRandom random = new SplittableRandom(setup.seed());
    for (int i = 0; i < brightness.length; i++) {
      double lit = light(i % width, i / width) * (PAPER + brightness[i] * (INK - PAPER));
      brightness[i] = (float) Math.max(0, Math.min(1, lit + setup.noise() * random.nextGaussian()));
    }
  }

  /** Draws the samples of a page's strokes, of which there is at least one. */
  public static Photograph of(Page page, Setup setup) {
    return of(linesOf(page), setup);
  }

  /** Draws lines that are given in page units. The pen takes the place of their radii. */
  public static Photograph of(List<CentreLine> lines, Setup setup) {
    double radius = setup.penWidth() / 2 / setup.scale();
    return ofBrush(
        lines.stream().map(line -> line.mapped(d -> new Disc(d.x(), d.y(), radius))).toList(),
        setup);
  }

  /** Draws lines as wide as their own radii, none over eight times the pen's. */
  public static Photograph ofBrush(List<CentreLine> lines, Setup setup) {
    Similarity camera =
        Similarity.about(new Point(0, 0), setup.scale(), Math.toRadians(setup.turnDegrees()));
    return new Photograph(lines.stream().map(line -> line.transformed(camera)).toList(), setup);
  }

  /** The samples of a page's strokes, as lines of no width. */
  public static List<CentreLine> linesOf(Page page) {
    return page.strokes().stream().map(stroke -> lineOf(stroke.samples())).toList();
  }

  /** The strokes as they were written, in the picture's pixels. */
  public List<CentreLine> truth() {
    return truth;
  }

  public double penWidth() {
    return setup.penWidth();
  }

  /** The picture, in grey, of {@link BufferedImage#TYPE_INT_RGB}. */
  public BufferedImage image() {
    int[] pixels = new int[brightness.length];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = 0x010101 * Math.round(255 * brightness[i]);
    }
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image.getRaster().setDataElements(0, 0, width, height, pixels);
    return image;
  }

  /** The pixels that are nearer to ink than to paper, given the true light. */
  public InkMask mask() {
    return InkMask.of(
        width, height, (x, y) -> brightness[y * width + x] < light(x, y) * (PAPER + INK) / 2);
  }

  private static CentreLine lineOf(Samples samples) {
    return new CentreLine(
        IntStream.range(0, samples.size())
            .mapToObj(i -> new Disc(samples.x(i), samples.y(i), 0))
            .toList());
  }

  private static DoubleSummaryStatistics range(
      List<CentreLine> lines, ToDoubleFunction<Disc> coordinate) {
    return lines.stream()
        .flatMap(line -> line.discs().stream())
        .mapToDouble(coordinate)
        .summaryStatistics();
  }

  private double light(int x, int y) {
    return 1 - setup.shadow() * (x + y) / (width + height);
  }

  private float[] coverage() {
    float[] coverage = new float[width * height];
    for (CentreLine line : truth) {
      Disc a = line.first();
      for (Disc b : line.discs()) {
        double reach = b.radius() + 0.5;
        for (int y = (int) (Math.min(a.y(), b.y()) - reach);
            y < Math.max(a.y(), b.y()) + reach;
            y++) {
          for (int x = (int) (Math.min(a.x(), b.x()) - reach);
              x < Math.max(a.x(), b.x()) + reach;
              x++) {
            double squared =
                Distances.squaredToSegment(x + 0.5, y + 0.5, a.x(), a.y(), b.x(), b.y());
            float covered = (float) Math.min(1, reach - Math.sqrt(squared));
            coverage[y * width + x] = Math.max(coverage[y * width + x], covered);
          }
        }
        a = b;
      }
    }
    return coverage;
  }

  /** One pass of a Gaussian, over the pixels that lie a stride apart. */
  private float[] blurred(float[] values, int stride) {
    int reach = (int) Math.ceil(3 * setup.blur());
    double[] weights =
        IntStream.rangeClosed(-reach, reach)
            .mapToDouble(k -> k == 0 ? 1 : Math.exp(-0.5 * Math.pow(k / setup.blur(), 2)))
            .toArray();
    double total = Arrays.stream(weights).sum();
    float[] blurred = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      for (int k = -reach; values[i] > 0 && k <= reach; k++) {
        int to = i + k * stride;
        if (to >= 0 && to < values.length) {
          blurred[to] += (float) (values[i] * weights[k + reach] / total);
        }
      }
    }
    return blurred;
  }
}
