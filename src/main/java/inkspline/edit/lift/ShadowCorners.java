package inkspline.edit.lift;

/**
 * The corners of a hard shadow, into which the closing's window does not fit. Such a corner looks
 * like a mark, but has no edge on the side where its shadow goes on.
 */
final class ShadowCorners {
  /** The fraction of its outline that a corner of 50° shares with the rest of its shadow. */
  private static final double SHARED = 0.3;

  /** A mark's tone is this percentile of its luma; the rest may be its blurred edge. */
  private static final double TONE_RANK = 0.1;

  /** One shadow's luma varies by this much. */
  private static final int SAME_TONE = InkLevels.LEAST_CONTRAST * 2 / 3;

  /** The closing takes this far to fall to the shadow's light. */
  private static final int BLUR_PX = 4;

  private static final int[][] DIRECTIONS = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};

  private final Plane closed;
  private final Plane luma;

  private ShadowCorners(Plane closed, Plane luma) {
    this.closed = closed;
    this.luma = luma;
  }

  /** Puts the corners back into the closing of a picture's luma. */
  static void restore(Plane closed, Plane luma) {
    ShadowCorners corners = new ShadowCorners(closed, luma);
    Patch.forEach(
        luma,
        pixel -> isMark(closed.at(pixel), luma.at(pixel)),
        patch -> {
          if (patch.area() > BLUR_PX && corners.isCorner(patch)) {
            patch.pixels().forEach(pixel -> closed.set(pixel, luma.at(pixel)));
          }
        });
  }

  private static boolean isMark(int paper, int tone) {
    return paper - tone > InkLevels.LEAST_CONTRAST;
  }

  private boolean isCorner(Patch patch) {
    Histogram tones = new Histogram();
    int[] pixels = patch.pixels().toArray();
    for (int pixel : pixels) {
      tones.add(luma.at(pixel));
    }
    int shadow = tones.percentile(TONE_RANK) + SAME_TONE;
    int outline = 0;
    int shared = 0;
    for (int pixel : pixels) {
      for (int[] step : DIRECTIONS) {
        int x = pixel % luma.width + step[0];
        int y = pixel / luma.width + step[1];
        if (!isMark(closed.at(x, y), luma.at(x, y))) {
          int beyond = closed.at(x + BLUR_PX * step[0], y + BLUR_PX * step[1]);
          outline++;
          shared += Math.max(luma.at(x, y), beyond) < shadow ? 1 : 0;
        }
      }
    }
    return shared > SHARED * outline;
  }
}
