package inkspline.scan;

import inkspline.edit.lift.InkMap;
import inkspline.edit.trace.InkMask;

/**
 * An ink map as a mask, at a scale that suits the search for centre lines: a fine pen is enlarged,
 * since the greys hold its edges to a fraction of a pixel, and a very wide one is reduced.
 *
 * @param scale the mask's pixels to one of the map's
 */
record Threshold(InkMask mask, double scale) {
  /** The range of a usual stroke's width in the mask. */
  private static final double MIN_WIDTH_PX = 9;

  private static final double MAX_WIDTH_PX = 24;
  private static final double MAX_SCALE = 4;

  /** Enlarging stops here, which bounds the time. */
  private static final double MAX_PIXELS = 40e6;

  private static final float EDGE = 0.5f;

  static Threshold of(InkMap ink) {
    double width = strokeWidth(ink);
    double largest = Math.min(MAX_SCALE, Math.sqrt(MAX_PIXELS / ink.width() / ink.height()));
    double scale =
        Math.min(Math.max(1, Math.min(largest, MIN_WIDTH_PX / width)), MAX_WIDTH_PX / width);
    InkMask mask =
        InkMask.of(
            (int) Math.ceil(ink.width() * scale),
            (int) Math.ceil(ink.height() * scale),
            (x, y) -> greyAt(ink, (x + 0.5) / scale - 0.5, (y + 0.5) / scale - 0.5) >= EDGE);
    return new Threshold(mask, scale);
  }

  /** Twice the ink's area over its perimeter. */
  private static double strokeWidth(InkMap ink) {
    long area = 1;
    long sides = 1;
    for (int y = 0; y < ink.height(); y++) {
      for (int x = 0; x < ink.width(); x++) {
        if (ink.grey(x, y) >= EDGE) {
          area++;
          sides += x == 0 || ink.grey(x - 1, y) < EDGE ? 2 : 0;
          sides += y == 0 || ink.grey(x, y - 1) < EDGE ? 2 : 0;
        }
      }
    }
    // Pixels' sides overstate an edge of random direction by 4/π.
    return 2 * area / (sides * Math.PI / 4);
  }

  private static double greyAt(InkMap ink, double x, double y) {
    int left = Math.min(ink.width() - 1, (int) x);
    int top = Math.min(ink.height() - 1, (int) y);
    int right = Math.min(ink.width() - 1, left + 1);
    int bottom = Math.min(ink.height() - 1, top + 1);
    double across = Math.max(0, x - left);
    double upper = ink.grey(left, top) + across * (ink.grey(right, top) - ink.grey(left, top));
    double lower =
        ink.grey(left, bottom) + across * (ink.grey(right, bottom) - ink.grey(left, bottom));
    return upper + Math.max(0, y - top) * (lower - upper);
  }
}
