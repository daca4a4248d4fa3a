package inkspline.format.knots;

import inkspline.ink.Limits;

/**
 * Counts a file's pages, knots and keys against the most that it declares, so that a few bytes
 * cannot unpack without end.
 */
final class ItemCount {
  /** A fit may put knots between the samples of a very sparse stroke, and each sample has keys. */
  static final int MAX_PER_STROKE = 8 * Limits.STROKE_SAMPLES;

  private long left;

  ItemCount(long items) {
    left = items;
  }

  void add(long items) {
    left -= items;
    if (left < 0) {
      throw new IllegalArgumentException("it holds more than its header says");
    }
  }
}
