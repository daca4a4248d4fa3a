package inkspline.edit.lift;

import inkspline.geometry.Point;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The writing in a picture: how much of each pixel it covers, and its colour.
 *
 * <p>Paper with its light, shadows, grain and stains is not writing; nor are ruling, red seals, or
 * a table around the page. Light writing on a dark ground is read as its negative. Time and memory
 * are linear in the pixels. Pixel (x, y) has its centre at (x + ½, y + ½). Immutable.
 */
public final class InkMap {
  /** Traces this much lighter or darker than their surroundings settle which the writing is. */
  private static final double TRACED_CONTRAST = 50;

  /** A picture whose neighbouring pixels differ by more than this, in the median, is smoothed. */
  private static final int NOISY = 6;

  /** The percentiles of darkness along a line between which its colour is taken. */
  private static final double COLOUR_FROM = 0.6;

  private static final double COLOUR_TO = 0.9;

  private static final int SAMPLE_SIZE = 500;

  /** The coverage, and the darkness against the paper, of the writing alone. */
  final Plane greys;

  final Plane darkness;
  final InkLevels levels;

  /** Divided by their paper. */
  private final int[] colours;

  private final int paperRgb;

  /** Inked pixels from all over the writing. */
  private final int[] sample;

  private InkMap(BufferedImage picture, List<SampledCentreLine> traced) throws LiftException {
    colours = Transparency.onWhite(picture);
    Plane luma = luma(picture);
    Traces traces = new Traces(traced, luma);
    ToneRuns runs = new ToneRuns(luma);
    double lightness = traces.lightness(luma);
    boolean negative = Math.abs(lightness) > TRACED_CONTRAST ? lightness > 0 : runs.isNegative();
    if (negative) {
      Arrays.setAll(colours, pixel -> Rgb.negative(colours[pixel]));
      luma = luma(picture);
    }
    PaperLight paper = new PaperLight(colours, luma, runs.strokeWidth(negative));
    paperRgb = paper.rgb();
    darkness = paper.divide();
    double grain = paper.grain();
    int ruling = Ruling.erase(colours, darkness, grain, traces);
    Seals.erase(colours, darkness, InkLevels.of(darkness, grain), traces);
    levels = InkLevels.of(darkness, grain);
    greys = Coverage.of(darkness, levels, ruling, traces);
    int[] inked = IntStream.range(0, greys.size()).filter(this::isInk).toArray();
    sample =
        IntStream.range(0, SAMPLE_SIZE)
            .map(i -> inked[(int) ((long) i * inked.length / SAMPLE_SIZE)])
            .toArray();
  }

  /**
   * Finds the writing in a picture of any type. What is transparent is paper.
   *
   * @throws LiftException if there is none
   */
  public static InkMap of(BufferedImage picture) throws LiftException {
    return of(picture, List.of());
  }

  /** With lines that were traced over the writing, in the picture's pixels. */
  static InkMap of(BufferedImage picture, List<SampledCentreLine> traced) throws LiftException {
    return new InkMap(picture, traced);
  }

  public int width() {
    return greys.width;
  }

  public int height() {
    return greys.height;
  }

  /** How much of a pixel is covered, from 0 to 1. The ink's edge lies at a half. */
  public float grey(int x, int y) {
    return greys.at(y * greys.width + x) / (float) Plane.FULL;
  }

  /**
   * The opaque ARGB of the ink at a line's points, as it would look on white paper. If none of them
   * is near ink, it is that of all the writing.
   */
  public int colourAlong(List<Point> line) {
    int[] pixels = solidPixels(line);
    int argb = 0xff000000;
    for (int channel = 0; channel < Rgb.CHANNELS; channel++) {
      int chosen = channel;
      double passed =
          IntStream.of(pixels).map(i -> Rgb.channel(colours[i], chosen)).average().orElse(0)
              / Plane.FULL;
      // Pale ink is a filter over its paper. Dark ink mostly shines by itself, whatever is under
      // it.
      double paper = Rgb.channel(paperRgb, channel) / (double) Plane.FULL;
      argb |= Rgb.packed(Plane.FULL * passed * Math.pow(paper, 1 - passed), channel);
    }
    return argb;
  }

  /** The colour along each line, where all lines of one ink get exactly one colour. */
  public int[] coloursAlong(List<List<Point>> lines) {
    return Palette.merged(
        lines.stream().mapToInt(this::colourAlong).toArray(),
        lines.stream().mapToDouble(List::size).toArray());
  }

  /** The darkness of the ink whose colour {@link #colourAlong} gives. */
  double darknessAlong(List<Point> line) {
    return IntStream.of(solidPixels(line)).map(darkness::at).average().orElse(levels.solid());
  }

  /** The coverage between pixels; 0 outside the picture. */
  double greyAt(double x, double y) {
    return greys.pixelAt(x, y) < 0 ? 0 : greys.between(x, y) / Plane.FULL;
  }

  boolean isInk(double x, double y) {
    return greyAt(x, y) > 0.5;
  }

  boolean isInk(int pixel) {
    return pixel >= 0 && greys.at(pixel) > Coverage.HALF;
  }

  /** The darker pixels along a line; the very darkest may be where other ink crosses it. */
  private int[] solidPixels(List<Point> line) {
    int[] inked = line.stream().mapToInt(this::darkestAround).filter(this::isInk).toArray();
    if (inked.length == 0) {
      inked = sample;
    }
    Histogram histogram = new Histogram();
    IntStream.of(inked).map(darkness::at).forEach(histogram::add);
    int from = histogram.percentile(COLOUR_FROM);
    int to = histogram.percentile(COLOUR_TO);
    return IntStream.of(inked)
        .filter(i -> darkness.at(i) >= from && darkness.at(i) <= to)
        .toArray();
  }

  /** Of the four pixels whose centres surround a point; −1 outside the picture. */
  private int darkestAround(Point point) {
    int darkest = -1;
    for (int corner = 0; corner < 4; corner++) {
      int pixel = greys.pixelAt(point.x() + (corner & 1) - 0.5, point.y() + (corner >> 1) - 0.5);
      if (pixel >= 0 && (darkest < 0 || darkness.at(pixel) > darkness.at(darkest))) {
        darkest = pixel;
      }
    }
    return darkest;
  }

  private Plane luma(BufferedImage picture) {
    Plane luma = Plane.of(picture.getWidth(), picture.getHeight(), i -> Rgb.luma(colours[i]));
    Histogram steps = new Histogram();
    for (int pixel = 1; pixel < luma.size(); pixel++) {
      steps.add(Math.abs(luma.at(pixel) - luma.at(pixel - 1)));
    }
    return steps.median() > NOISY ? luma.smoothed() : luma;
  }
}
