package inkspline.edit.lift;

import inkspline.geometry.Box;
import java.util.function.IntPredicate;

/**
 * Turns darkness into the fraction of each pixel that writing covers.
 *
 * <p>An edge lies at half of the darkness of the ink beside it, so pencil is as whole as black ink.
 * Pale marks count only if they are as sharp as the dark ones, which stains and writing that shows
 * through from the back are not. Specks and marks without a dark core do not count.
 */
final class Coverage {
  static final int HALF = Plane.FULL / 2;

  /** The palest ink has this fraction of solid ink's darkness, and this many grain deviations. */
  private static final double PALEST = 0.33;

  private static final double PALEST_DEVIATIONS = 16;

  /** A thinner line is pale wherever it thins, so down to half as many deviations must do. */
  private static final double RESOLVED_PX = 4;

  /** Coverage starts this many grain deviations up, or dirt beside a stroke would fray its edge. */
  private static final double DIRT_DEVIATIONS = 1.5;

  /** A mark under this fraction of solid ink's darkness is pale. */
  private static final double PALE = 0.7;

  /** A pale mark's edge is at most this many times as wide as that of dark ink. */
  private static final double PALE_BLUR = 1.5;

  /** Or it has this fraction of solid ink's darkness, and is at most so many strokes wide. */
  private static final double OUT_OF_FOCUS = 0.48;

  private static final double OUT_OF_FOCUS_WIDTH = 2;

  /** Unless it was traced, it is at most this many strokes wide. */
  private static final double PALE_WIDTH = 3;

  /** The coverage that a mark must reach somewhere. */
  private static final double CORE = 0.8 * Plane.FULL;

  /** It is this many times as dark as any ruling, of which pieces are left where the page curls. */
  private static final double OVER_RULING = 1.7;

  /** A speck's area is under this many squared stroke widths, or under the next constant. */
  private static final double SPECK = 0.25;

  private static final int SPECK_PX = 4;

  /** Beside a broad brush's strokes, a mark of this fraction of the longer side is no speck. */
  private static final double LARGEST_SPECK = 0.008;

  /** An edge over this fraction of the longer side, and over the next constant, is a shadow's. */
  private static final double SOFTEST_EDGE = 0.018;

  private static final double SOFTEST_EDGE_PX = 10;

  /** Over a shorter distance, grain would pass for a steep edge. */
  private static final int SOFT_SLOPE_PX = 3;

  /** A hard shadow's darkness at most, and its width at least, as a fraction of the longer side. */
  private static final double DARKEST_SHADOW = 0.6 * Plane.FULL;

  private static final double SHADOW_WIDTH = 0.15;

  /** The picture's margin, as a fraction of its mean side. */
  private static final double MARGIN = 0.03;

  /** Writing stands this many grain deviations out of its paper, and at least the next darkness. */
  private static final double WRITING_DEVIATIONS = 7;

  private static final int FAINTEST_WRITING = 32;

  /** The radius of the widest hair that a dry brush leaves beside its stroke. */
  private static final int HAIR_RADIUS_PX = 2;

  private final Plane darkness;
  private final InkLevels levels;
  private final Plane peaks;
  private final Plane greys;
  private final double leastCore;
  private boolean written;

  private Coverage(Plane darkness, InkLevels levels, int ruling) {
    leastCore = Math.min(OVER_RULING * ruling, PALE * levels.solid());
    this.darkness = darkness;
    this.levels = levels;
    int solid = levels.solid();
    peaks = darkness.dilated((int) Math.max(2, Math.round(levels.strokeWidth() / 2)));
    double resolved = Math.max(0.5, Math.min(1, levels.strokeWidth() / RESOLVED_PX));
    int palest = (int) Math.max(PALEST * solid, resolved * PALEST_DEVIATIONS * levels.grain());
    int least = Math.max(InkLevels.LEAST_CONTRAST, palest);
    greys =
        Plane.of(
            darkness.width,
            darkness.height,
            pixel -> grey(pixel, Math.min(solid, Math.max(least, peaks.at(pixel)))));
  }

  /**
   * The coverage of each pixel. The darkness is cleaned, in place, of all that is not writing.
   *
   * @param ruling the darkness of the ruling that was erased, or 0
   * @throws LiftException if there is no writing
   */
  static Plane of(Plane darkness, InkLevels levels, int ruling, Traces traces)
      throws LiftException {
    if (levels.solid() > Math.max(FAINTEST_WRITING, WRITING_DEVIATIONS * levels.grain())) {
      Coverage coverage = new Coverage(darkness, levels, ruling);
      coverage.dropStains(traces);
      Patch.forEach(darkness, coverage::isInked, coverage::judge);
      if (coverage.written) {
        coverage.clean();
        return coverage.greys;
      }
    }
    throw new LiftException(LiftException.Reason.BLANK_PICTURE);
  }

  private int grey(int pixel, int level) {
    double paper = Math.min(level / 4.0, DIRT_DEVIATIONS * levels.grain());
    return (int) ((darkness.at(pixel) - paper) * Plane.FULL / (level - paper));
  }

  private boolean isInked(int pixel) {
    return greys.at(pixel) > HALF;
  }

  private void dropStains(Traces traces) {
    IntPredicate pale = pixel -> peaks.at(pixel) < PALE * levels.solid();
    Rim dark = new Rim(1);
    for (int pixel = 0; pixel < greys.size(); pixel++) {
      if (isInked(pixel) && !pale.test(pixel)) {
        dark.add(pixel);
      }
    }
    Patch.forEach(
        greys,
        pixel -> isInked(pixel) && pale.test(pixel),
        patch -> {
          Rim rim = rim(patch, 1);
          boolean wide = 2.0 * patch.area() > PALE_WIDTH * levels.strokeWidth() * rim.length;
          // A pen's line is paler and softer where it is out of focus.
          boolean pen =
              rim.height() > OUT_OF_FOCUS * levels.solid()
                  && 2.0 * patch.area() < OUT_OF_FOCUS_WIDTH * levels.strokeWidth() * rim.length;
          if ((rim.blur() > PALE_BLUR * dark.blur() && !pen)
              || !hasCore(patch)
              || (wide && !traces.runThrough(patch))) {
            patch.pixels().forEach(pixel -> greys.set(pixel, grey(pixel, levels.solid())));
          }
        });
  }

  private void judge(Patch patch) {
    int side = greys.longerSide();
    double speckSide = Math.min(Math.sqrt(SPECK) * levels.strokeWidth(), LARGEST_SPECK * side);
    if (patch.area() < Math.max(SPECK_PX, speckSide * speckSide)
        || !hasCore(patch)
        || isShadow(patch)
        || (patch.touchesBorder() && isMarginal(patch))) {
      patch.pixels().forEach(pixel -> greys.set(pixel, 0));
    } else {
      written |=
          !isMarginal(patch)
              && patch.bounds().longerSide() > Math.max(2 * SPECK_PX, LARGEST_SPECK * side);
    }
  }

  /** A shadow has a soft edge, or is wide and pale and comes in over the border. */
  private boolean isShadow(Patch patch) {
    Rim rim = rim(patch, SOFT_SLOPE_PX);
    double softest = Math.max(SOFTEST_EDGE_PX, SOFTEST_EDGE * greys.longerSide());
    return rim.blur() > softest
        || (patch.touchesBorder()
            && levels.solid() < DARKEST_SHADOW
            && 2.0 * patch.area() > SHADOW_WIDTH * greys.longerSide() * rim.length);
  }

  /** Such a mark may be the page's edge, or the tip of something beyond the picture. */
  private boolean isMarginal(Patch patch) {
    double margin = MARGIN * Math.sqrt(greys.size());
    Box inner =
        new Box(
            margin,
            margin,
            Math.max(margin, greys.width - margin),
            Math.max(margin, greys.height - margin));
    return patch
        .pixels()
        .noneMatch(pixel -> inner.contains(pixel % greys.width, Math.floorDiv(pixel, greys.width)));
  }

  private boolean hasCore(Patch patch) {
    return patch
        .pixels()
        .anyMatch(pixel -> greys.at(pixel) >= CORE && darkness.at(pixel) > leastCore);
  }

  /**
   * Beyond the ink's own edge nothing is covered. What a dry brush leaves between and beside its
   * streaks stays dark, if the paper is clean enough to tell that from dirt.
   */
  private void clean() {
    int width = (int) Math.ceil(levels.strokeWidth());
    Plane edged = greys.dilated(1);
    Plane between = greys.closed(width, 0);
    Plane near = greys.dilated(2 * width);
    Plane stains = darkness.eroded(HAIR_RADIUS_PX).dilated(HAIR_RADIUS_PX);
    for (int pixel = 0; pixel < greys.size(); pixel++) {
      if (edged.at(pixel) <= HALF) {
        int hair = darkness.at(pixel) - (between.at(pixel) > HALF ? 0 : stains.at(pixel));
        boolean shown = near.at(pixel) > HALF && hair > PALEST_DEVIATIONS * levels.grain();
        darkness.set(pixel, shown ? hair : 0);
        greys.set(pixel, 0);
      }
    }
  }

  private Rim rim(Patch patch, int distance) {
    Rim rim = new Rim(distance);
    patch.pixels().forEach(rim::add);
    return rim;
  }

  /** Sums over the inked pixels that have paper beside them. */
  private final class Rim {
    private final int distance;
    private int length;
    private double heights;
    private double slopes;

    /** The edge's slope is taken over this many pixels. */
    Rim(int distance) {
      this.distance = distance;
    }

    void add(int pixel) {
      int x = pixel % greys.width;
      int y = pixel / greys.width;
      int across = Math.min(greys.at(x - 1, y), greys.at(x + 1, y));
      if (Math.min(across, Math.min(greys.at(x, y - 1), greys.at(x, y + 1))) <= HALF) {
        length++;
        heights += peaks.at(pixel);
        slopes += darkness.fall(x, y, distance);
      }
    }

    double height() {
      return heights / Math.max(1, length);
    }

    /** Over how many pixels the edge rises. */
    double blur() {
      return heights / Math.max(1, slopes);
    }
  }
}
