package inkspline.edit.lift;

import java.util.Arrays;

/**
 * How a picture's paper would look with nothing on it: its light, shadows, tint and wide stains.
 *
 * <p>A morphological closing, wider than the strokes, removes the writing and keeps the edge of a
 * shadow or of the page sharp. It rides on top of the grain, so each tile then lowers it to the
 * median of its bare paper.
 */
final class PaperLight {
  /** The closing's radius in stroke widths, and at least this fraction of the longer side. */
  private static final double RADIUS_WIDTHS = 2;

  private static final double LEAST_RADIUS = 0.015;
  private static final int LEAST_RADIUS_PX = 8;

  /** Strokes over this fraction of the longer side mean a close-up, whose border may be ink. */
  private static final double CLOSE_UP_WIDTH = 0.05;

  /** The percentile of a picture's light that is surely paper, and of its shortfall surely ink. */
  private static final double PAPER_RANK = 0.95;

  private static final double INK_RANK = 0.999;

  /** A tile needs this fraction of bare paper to be measured. */
  private static final double LEAST_BARE = 0.2;

  /** A tile is sampled at about this many pixels a side, or at all. */
  private static final int TILE_SAMPLES = 24;

  /** With this fraction of the page's light, the ground is a table. */
  static final double DARK_TABLE = 0.3;

  /** So it is with this fraction, if its grain is coarse. */
  private static final double DIM_TABLE = 0.75;

  /** The blurred edge of the page goes with the table. */
  private static final int PAGE_EDGE_PX = 2;

  /** The standard deviation of a normal distribution over its median absolute deviation. */
  private static final double DEVIATIONS_PER_MEDIAN = 1.48;

  /** What a tile holds: each channel over the luma, and then how far the closing lies too high. */
  private static final int EXCESS = Rgb.CHANNELS;

  /** And last, the median deviation from that. */
  private static final int SPREAD = EXCESS + 1;

  /** A tile that lies this many spreads lower than the page does shows pale ink, not paper. */
  private static final int STREAKED = 3;

  private final int[] pixels;
  private final Plane luma;
  private final Plane closed;
  private final boolean closeUp;
  private final int strokeWidth;
  private final int tile;
  private final int columns;
  private final int rows;
  private final float[][] tiles;

  /** How far the closing lies above half-covered paper in full light, and above grain at most. */
  private final int halfInk;

  private final int grainLimit;

  /** The page's light and tint, taken from the picture's centre. */
  private final int pageLight;

  private final float[] page;
  private final Histogram deviations = new Histogram();

  PaperLight(int[] pixels, Plane luma, int strokeWidth) {
    this.pixels = pixels;
    this.luma = luma;
    this.strokeWidth = strokeWidth;
    int side = luma.longerSide();
    double wanted =
        Math.min(side / 2.0, Math.max(RADIUS_WIDTHS * strokeWidth, LEAST_RADIUS * side));
    int radius = (int) Math.max(LEAST_RADIUS_PX, wanted);
    closeUp = strokeWidth > CLOSE_UP_WIDTH * side;
    closed = luma.closed(radius, closeUp ? luma.histogram().percentile(PAPER_RANK) : 0);
    Blots.fill(closed, luma);
    ShadowCorners.restore(closed, luma);
    pageLight = closed.centreHistogram().percentile(0.75);
    Histogram shortfalls = new Histogram();
    for (int pixel = 0; pixel < pixels.length; pixel++) {
      shortfalls.add(closed.at(pixel) - luma.at(pixel));
    }
    halfInk = shortfalls.percentile(INK_RANK) / 2;
    grainLimit = 2 * shortfalls.percentile(0.2);
    tile = radius;
    columns = (luma.width + tile - 1) / tile;
    rows = (luma.height + tile - 1) / tile;
    float[] white = {1, 1, 1, 0, Plane.FULL};
    page = measure(luma.width / 4, luma.height / 4, luma.width / 2, luma.height / 2, white);
    tiles = new float[columns * rows][];
    Arrays.setAll(tiles, i -> measure(i % columns * tile, i / columns * tile, tile, tile, page));
  }

  /** The colour of the page's bare paper. */
  int rgb() {
    int rgb = 0;
    for (int channel = 0; channel < Rgb.CHANNELS; channel++) {
      rgb |= Rgb.packed(page[channel] * (pageLight - page[EXCESS]), channel);
    }
    return rgb;
  }

  /** The standard deviation of bare paper's darkness, where black is 255. */
  double grain() {
    return DEVIATIONS_PER_MEDIAN * deviations.median() * Plane.FULL / Math.max(1, pageLight);
  }

  /**
   * Divides the pixels by their paper, in place, and returns their darkness. A table around the
   * page comes out as paper.
   */
  Plane divide() {
    Surroundings surroundings =
        closeUp ? null : new Surroundings(pixels, closed, this::isPlain, this::isUnlikePaper);
    Plane darkness = new Plane(luma.width, luma.height);
    float[][] row = new float[columns][EXCESS + 1];
    float[] here = new float[EXCESS + 1];
    for (int y = 0; y < luma.height; y++) {
      float down = Math.max(0, (y + 0.5f) / tile - 0.5f);
      int top = ((int) down) * columns;
      int bottom = Math.min(rows - 1, (int) down + 1) * columns;
      for (int column = 0; column < columns; column++) {
        blend(tiles[top + column], tiles[bottom + column], down - (int) down, row[column]);
      }
      for (int x = 0; x < luma.width; x++) {
        float across = Math.max(0, (x + 0.5f) / tile - 0.5f);
        int left = (int) across;
        blend(row[left], row[Math.min(columns - 1, left + 1)], across - left, here);
        int pixel = y * luma.width + x;
        float gain = Plane.FULL / Math.max(1, closed.at(pixel) - here[EXCESS]);
        int rgb = 0;
        for (int channel = 0; channel < Rgb.CHANNELS; channel++) {
          rgb |= Rgb.packed(gain * Rgb.channel(pixels[pixel], channel) / here[channel], channel);
        }
        pixels[pixel] = rgb;
        darkness.set(pixel, (int) (Plane.FULL + 0.5f - gain * luma.at(pixel)));
      }
    }
    if (surroundings != null) {
      surroundings.erase(darkness, Math.max(2, strokeWidth));
    }
    eraseDarkGround(darkness);
    return darkness;
  }

  /** A strip of dark table may be too narrow to be found as the page's surroundings. */
  private void eraseDarkGround(Plane darkness) {
    Plane table = closed.mask(this::isDark).dilated(PAGE_EDGE_PX);
    for (int pixel = 0; pixel < table.size(); pixel++) {
      darkness.set(pixel, darkness.at(pixel) - table.at(pixel));
    }
  }

  /** Ink's contrast falls with the light, but a camera's noise does not. */
  private boolean isBare(int pixel) {
    int shortfall = closed.at(pixel) - luma.at(pixel);
    return shortfall <= grainLimit
        || shortfall * pageLight <= halfInk * Math.min(pageLight, closed.at(pixel));
  }

  /** Bare, and free even of ruling and the soft edges of ink. */
  private boolean isPlain(int pixel) {
    return isBare(pixel)
        && closed.at(pixel) - luma.at(pixel) <= tileAt(pixel)[EXCESS] + page[SPREAD];
  }

  private float[] tileAt(int pixel) {
    return tiles[pixel / luma.width / tile * columns + pixel % luma.width / tile];
  }

  private boolean isDark(int pixel) {
    return closed.at(pixel) <= DARK_TABLE * pageLight;
  }

  private boolean isDim(int pixel) {
    return closed.at(pixel) < DIM_TABLE * pageLight;
  }

  /** Far darker than the page; or dimmer, and of a coarser grain. */
  private boolean isUnlikePaper(int pixel) {
    return isDark(pixel) || (isDim(pixel) && tileAt(pixel)[SPREAD] > STREAKED * (page[SPREAD] + 1));
  }

  private static void blend(float[] from, float[] to, float fraction, float[] result) {
    for (int i = 0; i < result.length; i++) {
      result[i] = from[i] + fraction * (to[i] - from[i]);
    }
  }

  /** The tint and the excess of the bare paper in a rectangle, if it has enough. */
  private float[] measure(int left, int top, int width, int height, float[] otherwise) {
    int stride = Math.max(1, Math.min(width, height) / TILE_SAMPLES);
    int across = (Math.min(width, luma.width - left) + stride - 1) / stride;
    int down = (Math.min(height, luma.height - top) + stride - 1) / stride;
    int[] bare = new int[across * down];
    int count = 0;
    Histogram excesses = new Histogram();
    for (int i = 0; i < bare.length; i++) {
      int pixel = (top + i / across * stride) * luma.width + left + i % across * stride;
      if (isBare(pixel)) {
        bare[count++] = pixel;
        excesses.add(closed.at(pixel) - luma.at(pixel));
      }
    }
    if (count <= LEAST_BARE * bare.length) {
      return otherwise;
    }
    int excess = excesses.median();
    // The sums start at one, so that black has a tint.
    float[] sums = {1, 1, 1, 1};
    Histogram spreads = new Histogram();
    for (int i = 0; i < count; i++) {
      int deviation = closed.at(bare[i]) - luma.at(bare[i]) - excess;
      spreads.add(Math.abs(deviation));
      if (!isDim(bare[i])) {
        deviations.add(Math.abs(deviation));
      }
      // The darker half may hold the soft edges of coloured ink.
      for (int channel = 0; deviation <= 0 && channel <= Rgb.CHANNELS; channel++) {
        int rgb = pixels[bare[i]];
        sums[channel] += channel < Rgb.CHANNELS ? Rgb.channel(rgb, channel) : Rgb.luma(rgb);
      }
    }
    float light = sums[Rgb.CHANNELS];
    int spread = spreads.median();
    return !isDim(bare[count / 2])
            && excess - otherwise[EXCESS] > STREAKED * (otherwise[SPREAD] + 1)
        ? otherwise
        : new float[] {sums[0] / light, sums[1] / light, sums[2] / light, excess, spread};
  }
}
