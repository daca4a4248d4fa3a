package inkspline.edit.lift;

import inkspline.geometry.Box;
import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import java.util.BitSet;

/**
 * Erases red seals from beside writing of another colour, and mends the strokes that they cover.
 *
 * <p>Red stays where it is the only writing, where a trace follows it, and where little of it is
 * shaped like a seal: filling a square or a round frame, worn to crumbs, or cut by the picture's
 * border.
 */
final class Seals {
  /** A red pixel's redness is at least this fraction of its darkness. */
  private static final double RED = 0.33;

  /** The other ink is writing if it has this fraction of the red's area. */
  private static final double LEAST_WRITING = 0.1;

  /** All red is taken for seals if this fraction of it is shaped like one. */
  private static final double LEAST_SEALS = 0.4;

  /**
   * A frame reaches this fraction of the ellipse within its box, in the next fraction of sectors.
   */
  private static final double FRAME_RADIUS = 0.85;

  private static final double FRAME_SECTORS = 0.85;
  private static final int SECTORS = 32;

  /**
   * Worn paste falls into crumbs of at most this area, at least this many for each larger piece.
   */
  private static final int CRUMB_PX = 12;

  private static final int CRUMBS_A_PIECE = 2;

  /** A seal is at most this many times as long as it is wide. */
  private static final double LONGEST = 3.5;

  /** The least red light that paste passes on bare paper; a darker red is mostly ink. */
  private static final double PASTE_RED = 0.6 * Plane.FULL;

  /** How far JPEG smears colour, in pixels. */
  private static final int SMEAR_PX = 2;

  /** Gaps in a stroke under a seal are closed up to this many stroke widths each way. */
  private static final double MENDED_GAP = 0.4;

  private final int[] colours;
  private final Plane darkness;
  private final InkLevels levels;

  /** The least darkness of a mark. */
  private final double faintest;

  private long sealArea;

  private Seals(int[] colours, Plane darkness, InkLevels levels) {
    this.colours = colours;
    this.darkness = darkness;
    this.levels = levels;
    faintest =
        Math.max(InkLevels.LEAST_CONTRAST, Math.max(levels.grainLimit(), levels.solid() / 4.0));
  }

  /** Changes the darkness and the colours, which have been divided by their paper, in place. */
  static void erase(int[] colours, Plane darkness, InkLevels levels, Traces traces) {
    new Seals(colours, darkness, levels).erase(traces);
  }

  private void erase(Traces traces) {
    Plane red = darkness.mask(this::isRed);
    int redArea = red.histogram().countFrom(1);
    if (redArea == 0 || !hasOtherWriting(red)) {
      return;
    }
    int gap = (int) Math.max(SMEAR_PX, levels.strokeWidth() / 2);
    Plane clusters = red.dilated(gap);
    BitSet traced = traces.following(darkness, this::isMark, this::isRed);
    Patch.forEach(
        clusters,
        pixel -> clusters.at(pixel) > 0,
        cluster -> {
          if (cluster.pixels().anyMatch(traced::get)) {
            cluster.pixels().forEach(pixel -> clusters.set(pixel, 0));
          } else if (cluster.touchesBorder() || isFramed(cluster)) {
            sealArea += cluster.pixels().filter(pixel -> red.at(pixel) > 0).count();
          }
        });
    if (!traces.isEmpty() || sealArea >= LEAST_SEALS * redArea || isWorn(red)) {
      unmix(clusters, red);
    }
  }

  private boolean isMark(int pixel) {
    return darkness.at(pixel) > faintest;
  }

  private boolean isRed(int pixel) {
    return isMark(pixel) && Rgb.redness(colours[pixel]) > RED * darkness.at(pixel);
  }

  private boolean hasOtherWriting(Plane red) {
    Plane smeared = red.dilated(SMEAR_PX);
    long reds = 0;
    long others = 0;
    for (int pixel = 0; pixel < red.size(); pixel++) {
      if (isMark(pixel) && 2 * darkness.at(pixel) > levels.solid()) {
        reds += red.at(pixel) > 0 ? 1 : 0;
        others += smeared.at(pixel) == 0 ? 1 : 0;
      }
    }
    return others > LEAST_WRITING * reds;
  }

  private boolean isFramed(Patch cluster) {
    Box box = cluster.bounds();
    int width = (int) box.width();
    int height = (int) box.height();
    if (box.longerSide() > LONGEST * Math.min(width, height)) {
      return false;
    }
    BitSet reached = new BitSet();
    Point centre = box.centre();
    cluster
        .pixels()
        .forEach(
            pixel -> {
              int row = pixel / darkness.width;
              double x = 2 * (pixel % darkness.width + 0.5 - centre.x()) / width;
              double y = 2 * (row + 0.5 - centre.y()) / height;
              if (Distances.length(x, y) > FRAME_RADIUS) {
                reached.set((int) (SECTORS * (Math.atan2(y, x) / (2 * Math.PI) + 1)) % SECTORS);
              }
            });
    return reached.cardinality() > FRAME_SECTORS * SECTORS;
  }

  private static boolean isWorn(Plane red) {
    int[] counts = new int[2];
    Patch.forEach(
        red, pixel -> red.at(pixel) > 0, piece -> counts[piece.area() > CRUMB_PX ? 1 : 0]++);
    return counts[0] > CRUMBS_A_PIECE * (counts[1] + 1);
  }

  /** Red paste passes red light, which other ink stops. */
  private void unmix(Plane seals, Plane red) {
    Histogram paste = new Histogram();
    for (int pixel = 0; pixel < seals.size(); pixel++) {
      if (seals.at(pixel) > 0) {
        double passed = Math.min(1, Rgb.channel(colours[pixel], Rgb.RED) / PASTE_RED);
        int redness = (int) (passed * Math.max(0, Rgb.redness(colours[pixel])));
        darkness.set(pixel, Math.min(darkness.at(pixel), redDarkness(pixel) - redness));
        if (red.at(pixel) > 0) {
          paste.add(redDarkness(pixel));
        }
      }
    }
    // Thick paste hides the ink, but is darker over it than over paper.
    int usual = paste.median();
    Plane closed = darkness.closed((int) Math.ceil(MENDED_GAP * levels.strokeWidth()), 0);
    for (int pixel = 0; pixel < seals.size(); pixel++) {
      if (seals.at(pixel) > 0 && red.at(pixel) > 0 && redDarkness(pixel) > usual) {
        darkness.set(pixel, closed.at(pixel));
      }
      if (seals.at(pixel) > 0) {
        colours[pixel] = Rgb.withoutRedness(colours[pixel]);
      }
    }
  }

  private int redDarkness(int pixel) {
    return Plane.FULL - Rgb.channel(colours[pixel], Rgb.RED);
  }
}
