package inkspline.edit.lift;

import inkspline.geometry.Box;
import inkspline.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Divides a picture's ink among its strokes. Each has its body, between the edges that were found,
 * and bodies overlap at crossings. A small patch of ink outside all bodies, such as a corner, a tip
 * or a stray hair, goes to the nearest; a large one is a stroke that was not traced, and is left.
 */
final class InkAssignment {
  /** In pixels: room for the soft edge. */
  private static final double MARGIN = 1;

  /** Under this fraction of solid ink's darkness, a pixel is paper. */
  private static final double FAINTEST = 0.08;

  /**
   * How near a patch must come to a body, and how far it may extend, in that body's half-widths.
   */
  private static final double NEAR = 1.5;

  private static final double FAR = 2.2;

  /** A patch of at most this many squared half-widths is a tip, which may extend this far. */
  private static final double TIP_AREA = 10;

  private static final double TIP_FAR = 6;

  /** A smaller patch that is left, in squared stroke widths, is not worth a word. */
  private static final double LEAST_LEFTOVER = 0.25;

  private static final int FREE = 0;

  private final InkMap ink;
  private final List<EdgeFinder> edges;
  private final StationIndex stations;

  /** For each pixel, 1 + the stroke whose body holds it, or the negative for a patch's stroke. */
  private final int[] owners;

  private final double[] overhangs;
  private final List<Box> leftovers = new ArrayList<>();
  private int selected;

  InkAssignment(InkMap ink, List<EdgeFinder> edges) {
    this.ink = ink;
    this.edges = edges;
    stations = new StationIndex(ink, edges.stream().map(EdgeFinder::centreLine).toList());
    owners = new int[ink.greys.size()];
    overhangs = new double[edges.size()];
    double search = 0;
    for (int stroke = 0; stroke < edges.size(); stroke++) {
      select(stroke);
      search = Math.max(search, (TIP_FAR + 2) * unit(stroke) + MARGIN);
    }
    double within = search;
    double faintest = Math.max(FAINTEST * ink.levels.solid(), ink.levels.grainLimit());
    Patch.forEach(
        ink.greys,
        pixel -> owners[pixel] == FREE && (ink.darkness.at(pixel) > faintest || ink.isInk(pixel)),
        patch -> assign(patch, within));
  }

  /** The bounds, in pixels, of the pieces of ink that no stroke has. */
  List<Box> leftovers() {
    return leftovers;
  }

  /** Selects the stroke that {@link #isOwn} and {@link #overhang} describe. */
  void select(int stroke) {
    selected = stroke + 1;
    EdgeFinder finder = edges.get(stroke);
    for (int station = 0; station < finder.centreLine().size(); station++) {
      ink.greys.forEachSpan(
          finder.middle(station),
          finder.radius(station) + MARGIN,
          (from, to) -> Arrays.fill(owners, from, to, selected));
    }
  }

  boolean isTaken(int pixel) {
    return owners[pixel] != FREE;
  }

  /** How far the selected stroke's patches extend beyond its body. */
  double overhang() {
    return overhangs[selected - 1] + MARGIN;
  }

  /** Whether the ink at a point is the selected stroke's; without its body unless {@code near}. */
  boolean isOwn(double x, double y, boolean near) {
    int left = (int) Math.floor(x - 0.5);
    int top = (int) Math.floor(y - 0.5);
    return isOwnPixel(left, top, near)
        || isOwnPixel(left + 1, top, near)
        || isOwnPixel(left, top + 1, near)
        || isOwnPixel(left + 1, top + 1, near);
  }

  /** Patches overlap what they touch a little, or a seam would show between two strokes. */
  private boolean isOwnPixel(int x, int y, boolean near) {
    int pixel = ink.greys.pixelAt(x, y);
    return has(pixel, near)
        || (pixel >= 0
            && owners[pixel] < FREE
            && (has(pixel - 1, near)
                || has(pixel + 1, near)
                || has(pixel - ink.width(), near)
                || has(pixel + ink.width(), near)));
  }

  private boolean has(int pixel, boolean near) {
    return pixel >= 0
        && pixel < owners.length
        && (owners[pixel] == -selected || (near && owners[pixel] == selected));
  }

  /** A stroke's half-width; a hairline has as much room around it as the usual stroke. */
  private double unit(int stroke) {
    return Math.max(edges.get(stroke).halfWidth(), ink.levels.strokeWidth() / 2);
  }

  private void assign(Patch patch, double search) {
    int[] pixels = patch.pixels().toArray();
    int[] strokes = new int[pixels.length];
    double[] distances = new double[pixels.length];
    boolean near = false;
    boolean far = false;
    for (int i = 0; i < pixels.length && !far; i++) {
      int row = pixels[i] / ink.width();
      Point point = new Point(pixels[i] % ink.width() + 0.5, row + 0.5);
      int nearest = stations.nearest(point.x(), point.y(), search, StationIndex.NONE);
      far = nearest == StationIndex.NONE;
      if (!far) {
        strokes[i] = stations.stroke(nearest);
        EdgeFinder finder = edges.get(strokes[i]);
        int station = stations.station(nearest);
        distances[i] =
            point.distanceTo(finder.centreLine().point(station)) - finder.radius(station);
        double unit = unit(strokes[i]);
        far =
            distances[i] - MARGIN
                > (pixels.length <= TIP_AREA * unit * unit ? TIP_FAR : FAR) * unit;
        near |= distances[i] - MARGIN <= NEAR * unit;
      }
    }
    if (near && !far) {
      for (int i = 0; i < pixels.length; i++) {
        owners[pixels[i]] = -(strokes[i] + 1);
        overhangs[strokes[i]] = Math.max(overhangs[strokes[i]], distances[i]);
      }
    } else if (patch.pixels().filter(ink::isInk).count()
        > LEAST_LEFTOVER * Math.pow(ink.levels.strokeWidth(), 2)) {
      leftovers.add(patch.bounds());
    }
  }
}
