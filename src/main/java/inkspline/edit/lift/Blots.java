package inkspline.edit.lift;

/**
 * Tells ink that is too wide for the paper's closing from a shadow. A blot is dark, paper rings it
 * on all sides, and no writing shows in it.
 */
final class Blots {
  /** Blots are looked for against a copy of this many pixels a side. */
  private static final int COARSE_SIZE = 128;

  /** A blot's rim has this fraction of the light around it: on clean paper, and amid stains. */
  private static final double[] RIMS = {0.95, 0.75};

  /** Most of a blot has less than this fraction. */
  private static final double INSIDE = 0.6;

  /** Writing covers at least this fraction of a shadow that lies on it. */
  private static final double WRITTEN = 0.005;

  private Blots() {}

  /** Gives each blot in the closing of a picture's luma the light of the paper around it. */
  static void fill(Plane closed, Plane luma) {
    int cell = closed.longerSide() / COARSE_SIZE + 1;
    int width = (closed.width + cell - 1) / cell;
    int height = (closed.height + cell - 1) / cell;
    Plane coarse =
        Plane.of(width, height, i -> closed.at(i % width * cell, i / width * cell))
            .closed(Math.min(width, height) / 2, 0)
            .eroded(1);
    Plane around =
        Plane.of(
            closed.width,
            closed.height,
            pixel -> coarse.at(pixel % closed.width / cell, pixel / closed.width / cell));
    Plane dimmest = coarse.eroded(1);
    for (double rim : RIMS) {
      Patch.forEach(
          closed,
          pixel -> closed.at(pixel) < rim * around.at(pixel),
          patch -> {
            // The tip of a shadow has light on three sides, and more shadow on the fourth.
            int light =
                patch
                    .pixels()
                    .map(i -> dimmest.at(i % closed.width / cell, i / closed.width / cell))
                    .min()
                    .orElseThrow();
            boolean sliver = Math.min(patch.bounds().width(), patch.bounds().height()) <= cell;
            if (!sliver && !patch.touchesBorder() && isInk(patch, closed, luma, light)) {
              patch.pixels().forEach(pixel -> closed.set(pixel, around.at(pixel)));
            }
          });
    }
  }

  private static boolean isInk(Patch patch, Plane closed, Plane luma, int light) {
    Histogram tones = new Histogram();
    patch.pixels().map(luma::at).forEach(tones::add);
    int tone = tones.median();
    double ground = patch.pixels().map(closed::at).average().orElseThrow();
    boolean shadow =
        tone > PaperLight.DARK_TABLE * light
            && ground - tone < InkLevels.LEAST_CONTRAST
            && tone - tones.percentile(WRITTEN) > InkLevels.LEAST_CONTRAST;
    return tone < INSIDE * light && !shadow;
  }
}
