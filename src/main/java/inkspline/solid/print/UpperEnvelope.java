package inkspline.solid.print;

import static inkspline.solid.print.Lattice.next;

import inkspline.geometry.Distances;
import java.util.Arrays;

/** The highest of some facets over each point, found through a tree of bounding octagons. */
final class UpperEnvelope {
  /** The height where there is no facet. */
  static final double UNCOVERED = Double.NEGATIVE_INFINITY;

  /**
   * An octagon is the least of x, y, x + y and x - y, then the greatest. Facets are long and thin,
   * and a box fits a slanting one badly.
   */
  private static final int DIRECTIONS = 4;

  private static final int TOP = 2 * DIRECTIONS;
  private static final int LINK = TOP + 1;
  private static final int NODE_SIZE = LINK + 1;

  private final Facets facets;

  /**
   * A node is an octagon, a greatest height and a link. Its first child follows it, and the link is
   * the second; in a leaf it is the facet's complement. Facets keep their order, in which
   * neighbours are alike in place, slant and height.
   */
  private final int[] nodes;

  /** Looks at facets that may matter, and can narrow the search as it goes. */
  interface Visitor {
    /** Whether to go on with facets whose top is no higher than this. */
    boolean wants(int top);

    void visit(int facet);
  }

  /**
   * Heights, each of which may be {@link #UNCOVERED}.
   *
   * @param over of the facets over a point
   * @param near of those too, and of the nearest point of each facet within the radius
   */
  record Heights(double over, double near) {}

  UpperEnvelope(Facets facets) {
    this.facets = facets;
    nodes = new int[NODE_SIZE * 2 * facets.count()];
    if (facets.count() > 0) {
      build(0, 0, facets.count());
    }
  }

  /**
   * Visits the facets that may lie within the radius of a segment, the higher ones mostly first.
   */
  void search(int x0, int y0, int x1, int y1, int radius, Visitor visitor) {
    int[] octagon = emptyOctagon();
    include(octagon, x0, y0, radius);
    include(octagon, x1, y1, radius);
    if (facets.count() > 0) {
      search(0, octagon, visitor);
    }
  }

  /** The greatest heights at a point, and within a radius of it. */
  Heights heightsAt(int x, int y, int radius) {
    return heightsAbove(x, y, radius, UNCOVERED);
  }

  /** As {@link #heightsAt}, but quicker, since it may overlook whatever is lower than a floor. */
  Heights heightsAbove(int x, int y, int radius, double floor) {
    Peak peak = new Peak(x, y, radius, floor);
    search(x, y, x, y, radius, peak);
    return new Heights(peak.over, Math.max(peak.over, peak.near));
  }

  private void build(int at, int from, int to) {
    if (to - from == 1) {
      int[] octagon = emptyOctagon();
      for (int corner = 3 * from; corner < 3 * to; corner++) {
        include(octagon, facets.x(corner), facets.y(corner), 0);
        nodes[at + TOP] = Math.max(nodes[at + TOP], (int) Math.ceil(facets.z(corner) + 1));
      }
      System.arraycopy(octagon, 0, nodes, at, TOP);
      nodes[at + LINK] = ~from;
      return;
    }
    int splitIndex = facets.splitIndex(from, to);
    int first = at + NODE_SIZE;
    int second = at + 2 * (splitIndex - from) * NODE_SIZE;
    build(first, from, splitIndex);
    build(second, splitIndex, to);
    for (int i = 0; i <= TOP; i++) {
      nodes[at + i] =
          i < DIRECTIONS
              ? Math.min(nodes[first + i], nodes[second + i])
              : Math.max(nodes[first + i], nodes[second + i]);
    }
    nodes[at + LINK] = second;
  }

  private void search(int at, int[] octagon, Visitor visitor) {
    if (!overlaps(at, octagon) || !visitor.wants(nodes[at + TOP])) {
      return;
    }
    int first = at + NODE_SIZE;
    int second = nodes[at + LINK];
    if (second < 0) {
      visitor.visit(~second);
    } else {
      boolean inOrder = nodes[first + TOP] >= nodes[second + TOP];
      search(inOrder ? first : second, octagon, visitor);
      search(inOrder ? second : first, octagon, visitor);
    }
  }

  /** Written out, since a small print spends most of its time here, before any loop is unrolled. */
  private boolean overlaps(int at, int[] octagon) {
    int highs = at + DIRECTIONS;
    return ((octagon[DIRECTIONS] - nodes[at])
            | (octagon[DIRECTIONS + 1] - nodes[at + 1])
            | (octagon[DIRECTIONS + 2] - nodes[at + 2])
            | (octagon[DIRECTIONS + 3] - nodes[at + 3])
            | (nodes[highs] - octagon[0])
            | (nodes[highs + 1] - octagon[1])
            | (nodes[highs + 2] - octagon[2])
            | (nodes[highs + 3] - octagon[3]))
        >= 0;
  }

  private static int[] emptyOctagon() {
    int[] octagon = new int[TOP];
    Arrays.fill(octagon, 0, DIRECTIONS, Integer.MAX_VALUE);
    Arrays.fill(octagon, DIRECTIONS, TOP, Integer.MIN_VALUE);
    return octagon;
  }

  private static void include(int[] octagon, int x, int y, int radius) {
    int[] along = {x, y, x + y, x - y};
    for (int i = 0; i < DIRECTIONS; i++) {
      int slack = i < 2 ? radius : 2 * radius;
      octagon[i] = Math.min(octagon[i], along[i] - slack);
      octagon[DIRECTIONS + i] = Math.max(octagon[DIRECTIONS + i], along[i] + slack);
    }
  }

  private final class Peak implements Visitor {
    private final int x;
    private final int y;
    private final double squaredRadius;
    private final double floor;
    private double over = UNCOVERED;
    private double near = UNCOVERED;

    Peak(int x, int y, int radius, double floor) {
      this.floor = floor;

      this.x = x;
      this.y = y;
      squaredRadius = (double) radius * radius;
    }

    @Override
    public boolean wants(int top) {
      return top > over && top >= floor;
    }

    @Override
    public void visit(int facet) {
      long first = facets.side(3 * facet, x, y);
      long second = facets.side(3 * facet + 1, x, y);
      long third = facets.side(3 * facet + 2, x, y);
      if ((first | second | third) >= 0) {
        over = Math.max(over, facets.height(facet, first, second, third));
        return;
      }
      includeNearestPoint(3 * facet, first);
      includeNearestPoint(3 * facet + 1, second);
      includeNearestPoint(3 * facet + 2, third);
    }

    private void includeNearestPoint(int edge, long side) {
      if (side >= 0) {
        return;
      }
      int end = next(edge);
      double ax = facets.x(edge);
      double ay = facets.y(edge);
      double dx = facets.x(end) - ax;
      double dy = facets.y(end) - ay;
      if ((double) side * side <= squaredRadius * (dx * dx + dy * dy)) {
        double fraction = Distances.nearestFraction(x, y, ax, ay, ax + dx, ay + dy);
        double offX = ax + fraction * dx - x;
        double offY = ay + fraction * dy - y;
        if (offX * offX + offY * offY <= squaredRadius) {
          near = Math.max(near, facets.z(edge) + fraction * (facets.z(end) - facets.z(edge)));
        }
      }
    }
  }
}
