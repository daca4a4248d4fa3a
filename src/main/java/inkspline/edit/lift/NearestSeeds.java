package inkspline.edit.lift;

import java.util.Arrays;

/**
 * For each pixel, the nearest of those that bear a label, by propagation between neighbours in two
 * sweeps. Off by a small part of a pixel at worst.
 */
final class NearestSeeds {
  static final int NONE = -1;

  private final int width;
  private final int[] labels;

  /** The nearest seed as y in the high half and x in the low. */
  private final int[] seeds;

  private final int[] squaredDistances;

  /** Keeps the labels, which are {@link #NONE} where a pixel is no seed. */
  NearestSeeds(int[] labels, int width) {
    this.width = width;
    this.labels = labels;
    int height = labels.length / width;
    seeds = new int[labels.length];
    squaredDistances = new int[labels.length];
    Arrays.fill(seeds, NONE);
    Arrays.fill(squaredDistances, Integer.MAX_VALUE);
    for (int i = 0; i < labels.length; i++) {
      if (labels[i] != NONE) {
        seeds[i] = ((i / width) << 16) | (i % width);
        squaredDistances[i] = 0;
      }
    }
    for (int y = 0; y < height; y++) {
      sweepRow(y, Math.max(0, y - 1));
    }
    for (int y = height - 2; y >= 0; y--) {
      sweepRow(y, y + 1);
    }
  }

  int label(int pixel) {
    int seed = seeds[pixel];
    return seed == NONE ? NONE : labels[(seed >> 16) * width + (seed & 0xffff)];
  }

  double distance(int pixel) {
    return Math.sqrt(squaredDistances[pixel]);
  }

  private void sweepRow(int y, int fromY) {
    int row = y * width;
    for (int x = 0; x < width; x++) {
      offer(x, y, seeds[fromY * width + x]);
      offer(x, y, seeds[row + Math.max(0, x - 1)]);
    }
    for (int x = width - 2; x >= 0; x--) {
      offer(x, y, seeds[row + x + 1]);
    }
  }

  private void offer(int x, int y, int seed) {
    int dx = (seed & 0xffff) - x;
    int dy = (seed >> 16) - y;
    int pixel = y * width + x;
    if (seed != NONE && dx * dx + dy * dy < squaredDistances[pixel]) {
      squaredDistances[pixel] = dx * dx + dy * dy;
      seeds[pixel] = seed;
    }
  }
}
