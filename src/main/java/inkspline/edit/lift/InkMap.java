package inkspline.edit.lift;

import inkspline.geometry.Point;
import inkspline.geometry.numeric.Easing;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;

/**
 * A picture as the fraction of ink on each pixel, from 0 to 1, and that ink's colour. Tinted or
 * unevenly lit paper and its grain count as none. Pixel (x, y) has its centre at (x + ½, y + ½).
 */
public final class InkMap {
  /** The paper's brightness is estimated on this many tiles each way. */
  private static final int TILES = 12;

  private static final int BINS = 256;

  /** Minus the parameter a of Keys's cubic; 0.5 would not sharpen. */
  private static final double SHARPNESS = 0.9;

  /** How much darker than its paper the faintest ink is. */
  private static final double LEAST_CONTRAST = 0.1;

  /** A tile this much darker than one near it is covered in ink, not in shadow. */
  private static final double DEEPEST_SHADOW = 0.78;

  /** However wide a region, this much darker than the brightest tile it is ink. */
  private static final double DARKEST_PAPER = 0.35;

  /** Strokes this much lighter than the median pixel mark a negative. */
  private static final double NEGATIVE_CONTRAST = 0.2;

  /** Two percentiles of darkness that fall on paper; their difference measures its grain. */
  private static final double GRAIN_LOW_RANK = 0.1;

  private static final double GRAIN_MIDDLE_RANK = 0.4;

  /**
   * Ink starts this many of those differences above the paper, and at the next constant at most.
   */
  private static final double GRAIN_SPREADS = 3.5;

  private static final double MAX_GRAIN = 0.3;

  /** The percentiles, among inked pixels, taken as the darkest ink and as solid ink. */
  private static final double DARKEST_RANK = 0.95;

  private static final double SOLID_RANK = 0.75;

  /** The percentile of a tile's brightness that is taken as its paper. */
  private static final double PAPER_RANK = 0.97;

  /** A tile at least this bright, against its neighbours, shows bare paper. */
  private static final double BARE_TILE = 0.9;

  final int width;
  final int height;
  final float[] greys;
  final int rgb;

  /**
   * Reads a picture that has no transparency.
   *
   * @param traced points of the strokes; where they are lighter than the rest, as on a rubbing, the
   *     picture is taken as its negative
   */
  InkMap(BufferedImage picture, List<Point> traced) throws LiftException {
    width = picture.getWidth();
    height = picture.getHeight();
    int[] pixels = new int[width * height];
    picture.getRaster().getDataElements(0, 0, width, height, pixels);
    greys = new float[pixels.length];
    measureLight(pixels);
    double lightOnStrokes =
        traced.stream()
            .mapToInt(this::pixelAt)
            .filter(i -> i >= 0)
            .mapToDouble(i -> greys[i])
            .average()
            .orElse(0);
    if (lightOnStrokes > percentile(histogram(), 0, 0.5) + NEGATIVE_CONTRAST) {
      Arrays.setAll(pixels, i -> ~pixels[i]);
      measureLight(pixels);
    }
    divideByPaper();
    int[] histogram = histogram();
    double low = percentile(histogram, 0, GRAIN_LOW_RANK);
    double middle = percentile(histogram, 0, GRAIN_MIDDLE_RANK);
    double grain = Math.min(MAX_GRAIN, middle + GRAIN_SPREADS * (middle - low));
    double darkest = percentile(histogram, grain + LEAST_CONTRAST, DARKEST_RANK);
    if (Double.isNaN(darkest) || low > darkest - LEAST_CONTRAST) {
      throw new LiftException(LiftException.Reason.BLANK_PICTURE);
    }
    double solid = percentile(histogram, (grain + darkest) / 2, SOLID_RANK);
    rgb = meanColour(pixels, solid - 0.5 / BINS);
    for (int i = 0; i < greys.length; i++) {
      greys[i] = (float) Math.max(0, Math.min(1, (greys[i] - grain) / (solid - grain)));
    }
  }

  private InkMap(int width, int height, float[] greys) {
    this.width = width;
    this.height = height;
    this.greys = greys;
    rgb = 0;
  }

  /** Finds the writing in a picture of any type. What is transparent is paper. */
  public static InkMap of(BufferedImage picture) throws LiftException {
    BufferedImage opaque =
        new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = opaque.createGraphics();
    graphics.drawImage(picture, 0, 0, Color.WHITE, null);
    graphics.dispose();
    return new InkMap(opaque, List.of());
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** How much of a pixel is covered, from 0 to 1. The ink's edge lies at a half. */
  public float grey(int x, int y) {
    return greys[y * width + x];
  }

  /** The opaque ARGB of the ink along a line, as it would look on white paper. */
  public int colourAlong(List<Point> line) {
    return 0xff000000 | rgb;
  }

  /** Black ink that was painted on nothing. */
  static InkMap ofAlpha(BufferedImage picture) {
    int width = picture.getWidth();
    int[] pixels = picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width);
    float[] greys = new float[pixels.length];
    for (int i = 0; i < greys.length; i++) {
      greys[i] = (pixels[i] >>> 24) / 255f;
    }
    return new InkMap(width, picture.getHeight(), greys);
  }

  /** The index of the pixel that holds a point, or −1 outside the picture. */
  int pixelAt(Point point) {
    return pixelAt(point.x(), point.y());
  }

  int pixelAt(double x, double y) {
    return x >= 0 && y >= 0 && x < width && y < height ? ((int) y) * width + (int) x : -1;
  }

  /**
   * The grey between pixels, by a cubic that sharpens a little: it makes up for what the drawing of
   * the scan lines blurs, so that a hair one pixel wide keeps its contrast.
   */
  double between(double x, double y) {
    int left = (int) Math.floor(x - 0.5);
    int top = (int) Math.floor(y - 0.5);
    double[] across = cubic(x - 0.5 - left);
    double[] down = cubic(y - 0.5 - top);
    double sum = 0;
    for (int j = 0; j < down.length; j++) {
      int row = width * Math.max(0, Math.min(height - 1, top + j - 1));
      for (int i = 0; i < across.length; i++) {
        sum += down[j] * across[i] * greys[row + Math.max(0, Math.min(width - 1, left + i - 1))];
      }
    }
    return Math.max(0, Math.min(1, sum));
  }

  /** Keys's cubic convolution. */
  private static double[] cubic(double t) {
    double u = 1 - t;
    double before = -SHARPNESS * t * u * u;
    double after = -SHARPNESS * t * t * u;
    double rise = Easing.between(0, 1, t);
    return new double[] {before, 1 - rise - after, rise - before, after};
  }

  private void measureLight(int[] pixels) {
    for (int i = 0; i < pixels.length; i++) {
      int pixel = pixels[i];
      // Luma, with the weights of Rec. 601 rounded to tenths.
      greys[i] = (3 * ((pixel >> 16) & 255) + 6 * ((pixel >> 8) & 255) + (pixel & 255)) / 2550f;
    }
  }

  /** Turns each pixel's light into the fraction by which it falls short of the paper around it. */
  private void divideByPaper() {
    double[][] paper = paperByTile();
    double[] row = new double[TILES];
    for (int y = 0; y < height; y++) {
      double down = (y + 0.5) * TILES / height - 0.5;
      int top = Math.max(0, Math.min(TILES - 2, (int) down));
      Arrays.setAll(row, i -> paper[top][i] + (down - top) * (paper[top + 1][i] - paper[top][i]));
      for (int x = 0; x < width; x++) {
        double across = (x + 0.5) * TILES / width - 0.5;
        int left = Math.max(0, Math.min(TILES - 2, (int) across));
        double light = row[left] + (across - left) * (row[left + 1] - row[left]);
        int i = y * width + x;
        greys[i] = greys[i] < light ? (float) (1 - greys[i] / light) : light > 0 ? 0 : 1;
      }
    }
  }

  private double[][] paperByTile() {
    int[][] histograms = new int[TILES * TILES][BINS];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        histograms[y * TILES / height * TILES + x * TILES / width][bin(greys[y * width + x])]++;
      }
    }
    double[] lights =
        Arrays.stream(histograms).mapToDouble(h -> percentile(h, 0, PAPER_RANK)).toArray();
    double brightest = Arrays.stream(lights).filter(Double::isFinite).max().orElse(0);
    double[][] paper = new double[TILES][TILES];
    for (int tile = 0; tile < lights.length; tile++) {
      double lightest = 0;
      double lightestBeside = 0;
      for (int other = 0; other < lights.length; other++) {
        int apart =
            Math.max(
                Math.abs(other / TILES - tile / TILES), Math.abs(other % TILES - tile % TILES));
        lightest = apart <= 2 && lights[other] > lightest ? lights[other] : lightest;
        lightestBeside =
            apart <= 1 && lights[other] > lightestBeside ? lights[other] : lightestBeside;
      }
      lightest = lightest < DARKEST_PAPER * brightest ? brightest : lightest;
      double near = lightestBeside > DEEPEST_SHADOW * lightest ? lightestBeside : lightest;
      paper[tile / TILES][tile % TILES] = lights[tile] > BARE_TILE * near ? lights[tile] : near;
    }
    return paper;
  }

  private int meanColour(int[] pixels, double darkerThan) {
    long[] sums = new long[3];
    long count = 0;
    for (int i = 0; i < pixels.length; i++) {
      if (greys[i] >= darkerThan) {
        count++;
        for (int channel = 0; channel < 3; channel++) {
          sums[channel] += (pixels[i] >> (8 * channel)) & 255;
        }
      }
    }
    count = Math.max(1, count);
    return (int) (((sums[2] / count) << 16) | ((sums[1] / count) << 8) | (sums[0] / count));
  }

  private int[] histogram() {
    int[] histogram = new int[BINS];
    for (float grey : greys) {
      histogram[bin(grey)]++;
    }
    return histogram;
  }

  private static int bin(double value) {
    return (int) (value * (BINS - 1) + 0.5);
  }

  /** Among the values from {@code least} up; NaN if there are none. */
  private static double percentile(int[] histogram, double least, double fraction) {
    int bin = Math.min(BINS - 1, bin(least));
    long total = Arrays.stream(histogram, bin, BINS).asLongStream().sum();
    for (long seen = histogram[bin]; seen < fraction * total; seen += histogram[bin]) {
      bin++;
    }
    return total == 0 ? Double.NaN : bin / (BINS - 1.0);
  }
}
