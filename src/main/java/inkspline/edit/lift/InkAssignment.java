package inkspline.edit.lift;

import inkspline.geometry.Point;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Divides a picture's ink among its strokes. Each has its body, between the edges that were found,
 * and bodies overlap at crossings. A small patch of ink outside all bodies, such as a corner, a tip
 * or a stray hair, goes to the nearest; a large one is a stroke that was not traced, and is left.
 */
final class InkAssignment {
  /** In pixels: room for the soft edge. */
  private static final double MARGIN = 1;

  /** A fainter grey is paper. */
  private static final double FAINTEST = 0.08;

  /**
   * How near a patch must come to a body, and how far it may extend, in that body's half-widths.
   */
  private static final double NEAR = 1;

  private static final double FAR = 2.2;

  private final InkMap ink;
  private final List<SampledCentreLine> centreLines;
  private final List<EdgeFinder> edges;
  private final int[] bodies;
  private final int[] patchOwners;
  private final double[] overhangs;
  private int selected = NearestSeeds.NONE;

  InkAssignment(InkMap ink, List<SampledCentreLine> centreLines, List<EdgeFinder> edges) {
    this.ink = ink;
    this.centreLines = centreLines;
    this.edges = edges;
    bodies = new int[ink.greys.length];
    patchOwners = new int[bodies.length];
    overhangs = new double[centreLines.size()];
    Arrays.fill(bodies, NearestSeeds.NONE);
    Arrays.fill(patchOwners, NearestSeeds.NONE);
    for (int stroke = 0; stroke < centreLines.size(); stroke++) {
      select(stroke);
    }
    int[] seeds = new int[bodies.length];
    Arrays.setAll(seeds, i -> ink.greys[i] > FAINTEST ? bodies[i] : NearestSeeds.NONE);
    NearestSeeds nearest = new NearestSeeds(seeds, ink.width);
    boolean[] seen = new boolean[bodies.length];
    int[] patch = new int[bodies.length];
    for (int pixel = 0; pixel < bodies.length; pixel++) {
      if (!seen[pixel] && isUnassigned(pixel)) {
        assign(Arrays.copyOf(patch, flood(pixel, seen, patch)), nearest);
      }
    }
  }

  /** Selects the stroke that {@link #grey} and {@link #overhang} describe. */
  void select(int stroke) {
    selected = stroke;
    EdgeFinder finder = edges.get(stroke);
    for (int station = 0; station < centreLines.get(stroke).size(); station++) {
      Point middle = finder.middle(station);
      double radius = finder.radius(station) + MARGIN;
      int top = (int) Math.max(0, Math.round(middle.y() - radius));
      for (int y = top; y < ink.height && y + 0.5 < middle.y() + radius; y++) {
        double dy = y + 0.5 - middle.y();
        double half = Math.sqrt(Math.max(0, radius * radius - dy * dy));
        int left = (int) Math.max(0, Math.round(middle.x() - half));
        int right = (int) Math.min(ink.width, Math.round(middle.x() + half));
        if (left < right) {
          Arrays.fill(bodies, y * ink.width + left, y * ink.width + right, stroke);
        }
      }
    }
  }

  /** How far the selected stroke's patches extend beyond its body. */
  double overhang() {
    return overhangs[selected] + MARGIN;
  }

  /** The selected stroke's ink at a point, between pixels; without its body unless {@code near}. */
  double grey(double x, double y, boolean near) {
    int left = (int) Math.floor(x - 0.5);
    int top = (int) Math.floor(y - 0.5);
    if (!isOwn(left, top, near)
        && !isOwn(left + 1, top, near)
        && !isOwn(left, top + 1, near)
        && !isOwn(left + 1, top + 1, near)) {
      return 0;
    }
    return ink.between(x, y);
  }

  /** Patches overlap what they touch a little, or a seam would show between two strokes. */
  private boolean isOwn(int x, int y, boolean near) {
    if (x < 0 || y < 0 || x >= ink.width || y >= ink.height) {
      return false;
    }
    int pixel = y * ink.width + x;
    return has(pixel, near)
        || (patchOwners[pixel] != NearestSeeds.NONE
            && (has(pixel - 1, near)
                || has(pixel + 1, near)
                || has(pixel - ink.width, near)
                || has(pixel + ink.width, near)));
  }

  private boolean has(int pixel, boolean near) {
    return pixel >= 0
        && pixel < bodies.length
        && (patchOwners[pixel] == selected || (near && bodies[pixel] == selected));
  }

  private boolean isUnassigned(int pixel) {
    return ink.greys[pixel] > FAINTEST && bodies[pixel] == NearestSeeds.NONE;
  }

  /** Flood-fills the unassigned ink around a pixel into {@code patch}, and returns its size. */
  private int flood(int start, boolean[] seen, int[] patch) {
    int[] size = {0};
    IntConsumer visit =
        pixel -> {
          if (pixel >= 0 && pixel < seen.length && !seen[pixel] && isUnassigned(pixel)) {
            seen[pixel] = true;
            patch[size[0]++] = pixel;
          }
        };
    visit.accept(start);
    for (int i = 0; i < size[0]; i++) {
      int x = patch[i] % ink.width;
      visit.accept(x > 0 ? patch[i] - 1 : -1);
      visit.accept(x + 1 < ink.width ? patch[i] + 1 : -1);
      visit.accept(patch[i] - ink.width);
      visit.accept(patch[i] + ink.width);
    }
    return size[0];
  }

  private void assign(int[] patch, NearestSeeds nearest) {
    boolean near = false;
    for (int pixel : patch) {
      int stroke = nearest.label(pixel);
      if (stroke == NearestSeeds.NONE) {
        return;
      }
      double away = nearest.distance(pixel) / edges.get(stroke).halfWidth();
      if (away > FAR) {
        return;
      }
      near |= away <= NEAR;
    }
    for (int i = 0; near && i < patch.length; i++) {
      int stroke = nearest.label(patch[i]);
      patchOwners[patch[i]] = stroke;
      overhangs[stroke] = Math.max(overhangs[stroke], nearest.distance(patch[i]));
    }
  }
}
