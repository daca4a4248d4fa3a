package inkspline.brush;

import inkspline.geometry.numeric.Easing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Draws a lattice of greys as nested outlines, one for each tone, by marching squares. Each is a
 * translucent layer over those before it, so that together they give the greys.
 *
 * <p>Where the grey jumps from paper to ink within a cell or two, the outlines are moved close
 * together, so that an edge is as sharp as the accuracy asks, however coarse the lattice.
 */
final class Contours {
  /** Neighbouring nodes whose greys differ by this much lie at an edge of the ink. */
  private static final double EDGE = 0.75;

  /** Below this difference they lie on a gradient; in between, the two cases are blended. */
  private static final double NO_EDGE = 0.35;

  private final GreyLattice lattice;
  private final int tones;
  private final double accuracy;
  private final int columns;

  /** At each node a tone's threshold is {@code base + slope × tone}. */
  private final float[] bases;

  private final float[] slopes;

  /** The number of tones that each node is within. */
  private final byte[] depths;

  /** The next edge along a contour; 2n leads from node n to the next column, 2n + 1 to the row. */
  private final int[] next;

  /** The cells, each by its first node, whose corners are not all within the same tones. */
  private final int[] mixed;

  private Contours(GreyLattice lattice, int tones, double softness, double accuracy) {
    this.lattice = lattice;
    this.tones = tones;
    this.accuracy = accuracy;
    columns = lattice.columns;
    int nodes = lattice.greys.length;
    bases = new float[nodes];
    slopes = new float[nodes];
    depths = new byte[nodes];
    next = new int[2 * nodes];
    for (int node = 0; node < nodes; node++) {
      setThresholds(node, softness);
    }
    Arrays.fill(next, -1);
    mixed =
        IntStream.range(0, nodes - columns - 1)
            .filter(
                node ->
                    depths[node] != depths[node + 1]
                        || depths[node] != depths[node + columns]
                        || depths[node] != depths[node + columns + 1])
            .toArray();
  }

  /**
   * The layers, lightest first.
   *
   * @param cell about the distance between nodes, in page units
   * @param solid adds to each outline whatever is solid ink besides the lattice
   */
  static List<Fill> layers(
      GreyLattice lattice,
      int tones,
      int argb,
      double cell,
      double accuracy,
      Consumer<Outline.Builder> solid) {
    lattice.clampAndUnfold();
    // An accuracy is about a tenth of a pixel, and an edge should be about a pixel wide.
    double softness = Math.min(1, 4 * accuracy / cell);
    Contours contours = new Contours(lattice, tones, softness, accuracy);
    List<Fill> fills = new ArrayList<>();
    double opacity = (argb >>> 24) / 255.0;
    for (int tone = 0; tone < tones; tone++) {
      Outline.Builder builder = new Outline.Builder();
      contours.trace(tone, builder);
      solid.accept(builder);
      Outline outline = builder.build();
      int alpha = (int) Math.round(255 * opacity / (tones - opacity * tone));
      if (!outline.isEmpty()) {
        fills.add(new Fill(outline, (alpha << 24) | (argb & 0xffffff)));
      }
    }
    return fills;
  }

  private void setThresholds(int node, double softness) {
    float[] greys = lattice.greys;
    float grey = greys[node];
    float low = grey;
    float high = grey;
    int cornerOffset = 2 * columns + 1;
    boolean uniform =
        node >= cornerOffset
            && node + cornerOffset < greys.length
            && greys[node - cornerOffset] == grey
            && greys[node + cornerOffset] == grey
            && greys[node - cornerOffset + 2] == grey
            && greys[node + cornerOffset - 2] == grey;
    if (softness < 1 && !uniform) {
      for (int row = node - 2 * columns; row <= node + 2 * columns; row += columns) {
        for (int i = Math.max(0, row - 1); i <= row + 1 && i < greys.length; i++) {
          low = greys[i] < low ? greys[i] : low;
          high = greys[i] > high ? greys[i] : high;
        }
      }
    }
    double gradient = 1 - (1 - softness) * Easing.between(NO_EDGE, EDGE, high - low);
    bases[node] = (float) (gradient * 0.5 / tones + (1 - gradient) * (low + high) / 2);
    slopes[node] = (float) (gradient / tones);
    int depth = 0;
    while (depth < tones && excess(node, depth) > 0) {
      depth++;
    }
    depths[node] = (byte) depth;
  }

  private double excess(int node, int tone) {
    return lattice.greys[node] - (bases[node] + (double) slopes[node] * tone);
  }

  private void trace(int tone, Outline.Builder outline) {
    for (int node : mixed) {
      boolean inside = depths[node] > tone;
      if (inside != (depths[node + 1] > tone)
          || inside != (depths[node + columns] > tone)
          || inside != (depths[node + columns + 1] > tone)) {
        link(node, tone);
      }
    }
    ContourRing ring = new ContourRing(accuracy);
    // Every contour crosses some row, so starting from those edges finds them all.
    for (int node : mixed) {
      for (int edge = 2 * node; next[edge] >= 0; ) {
        addCrossing(edge, tone, ring);
        int following = next[edge];
        next[edge] = -1;
        edge = following;
      }
      ring.flushTo(outline);
    }
  }

  /** Joins each edge on which a walk around a cell leaves the ink to the one where it returns. */
  private void link(int node, int tone) {
    int[] corners = {node, node + columns, node + columns + 1, node + 1};
    int[] edges = {2 * node + 1, 2 * (node + columns), 2 * (node + 1) + 1, 2 * node};
    for (int side = 0; side < 4; side++) {
      if (depths[corners[side]] > tone && depths[corners[(side + 1) % 4]] <= tone) {
        int entry = (side + 1) % 4;
        while (depths[corners[(entry + 1) % 4]] <= tone) {
          entry = (entry + 1) % 4;
        }
        next[edges[side]] = edges[entry];
      }
    }
  }

  private void addCrossing(int edge, int tone, ContourRing ring) {
    int node = edge / 2;
    int down = edge % 2;
    int row = node / columns;
    int column = node % columns;
    double here = excess(node, tone);
    double fraction = here / (here - excess(down == 1 ? node + columns : node + 1, tone));
    double x = lattice.x(row, column);
    double y = lattice.y(row, column);
    ring.add(
        x + fraction * (lattice.x(row + down, column + 1 - down) - x),
        y + fraction * (lattice.y(row + down, column + 1 - down) - y));
  }
}
