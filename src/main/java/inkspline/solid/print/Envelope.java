package inkspline.solid.print;

import static inkspline.solid.print.Lattice.next;

import inkspline.geometry.Distances;
import java.util.Arrays;
import org.locationtech.jts.shape.fractal.HilbertCode;

/** The highest of some facets over each point, found through a tree of boxes. */
final class Envelope {
  /** The height where there is no facet. */
  static final double UNCOVERED = Double.NEGATIVE_INFINITY;

  private static final int CURVE_LEVEL = 15;
  private static final int NODE_SIZE = 5;

  private final Facets facets;
  private final int[] leaves;

  /** Node n has the children 2n and 2n + 1, and these values: min x, min y, max x, max y, max z. */
  private final int[] nodes;

  /** Looks at facets that may matter, and can narrow the search as it goes. */
  interface Visitor {
    /** Whether to go on with facets that reach no higher than this. */
    boolean wants(int top);

    void visit(int facet);
  }

  /**
   * Heights, each of which may be {@link #UNCOVERED}.
   *
   * @param over of the facets over a point
   * @param near of those too, and of the nearest point of each facet within reach
   */
  record Sounding(double over, double near) {}

  Envelope(Facets facets) {
    this.facets = facets;
    int count = facets.count();
    leaves = alongCurve(facets);
    nodes = new int[NODE_SIZE * 2 * Math.max(1, count)];
    for (int leaf = 0; leaf < count; leaf++) {
      int at = NODE_SIZE * (count + leaf);
      int corner = 3 * leaves[leaf];
      nodes[at] = Integer.MAX_VALUE;
      nodes[at + 1] = Integer.MAX_VALUE;
      Arrays.fill(nodes, at + 2, at + NODE_SIZE, Integer.MIN_VALUE);
      for (int i = corner; i < corner + 3; i++) {
        nodes[at] = Math.min(nodes[at], facets.x(i));
        nodes[at + 1] = Math.min(nodes[at + 1], facets.y(i));
        nodes[at + 2] = Math.max(nodes[at + 2], facets.x(i));
        nodes[at + 3] = Math.max(nodes[at + 3], facets.y(i));
        nodes[at + 4] = Math.max(nodes[at + 4], (int) Math.ceil(facets.z(i) + 1));
      }
    }
    for (int node = count - 1; node > 0; node--) {
      for (int i = 0; i < NODE_SIZE; i++) {
        int left = nodes[2 * node * NODE_SIZE + i];
        int right = nodes[(2 * node + 1) * NODE_SIZE + i];
        nodes[node * NODE_SIZE + i] = i < 2 ? Math.min(left, right) : Math.max(left, right);
      }
    }
  }

  /** Visits the facets whose boxes meet a box, the higher ones mostly first. */
  void search(int minX, int minY, int maxX, int maxY, Visitor visitor) {
    if (leaves.length > 0) {
      search(1, minX, minY, maxX, maxY, visitor);
    }
  }

  /** Looks down on a point, and on whatever lies within reach of it. */
  Sounding sound(int x, int y, int reach) {
    Peak peak = new Peak(x, y, reach);
    search(x - reach, y - reach, x + reach, y + reach, peak);
    return new Sounding(peak.over, Math.max(peak.over, peak.near));
  }

  private void search(int node, int minX, int minY, int maxX, int maxY, Visitor visitor) {
    int at = node * NODE_SIZE;
    if (nodes[at] > maxX
        || nodes[at + 1] > maxY
        || nodes[at + 2] < minX
        || nodes[at + 3] < minY
        || !visitor.wants(nodes[at + 4])) {
      return;
    }
    if (node >= leaves.length) {
      visitor.visit(leaves[node - leaves.length]);
    } else {
      int higher = nodes[2 * at + 4] >= nodes[2 * at + NODE_SIZE + 4] ? 2 * node : 2 * node + 1;
      search(higher, minX, minY, maxX, maxY, visitor);
      search(higher ^ 1, minX, minY, maxX, maxY, visitor);
    }
  }

  private static int[] alongCurve(Facets facets) {
    long[] order = new long[facets.count()];
    double scale = ((1 << CURVE_LEVEL) - 1) / (3.0 * Lattice.STEPS);
    for (int facet = 0; facet < order.length; facet++) {
      int x = facets.x(3 * facet) + facets.x(3 * facet + 1) + facets.x(3 * facet + 2);
      int y = facets.y(3 * facet) + facets.y(3 * facet + 1) + facets.y(3 * facet + 2);
      long place = HilbertCode.encode(CURVE_LEVEL, (int) (x * scale), (int) (y * scale));
      order[facet] = place << 32 | facet;
    }
    Arrays.sort(order);
    return Arrays.stream(order).mapToInt(key -> (int) key).toArray();
  }

  private final class Peak implements Visitor {
    private final int x;
    private final int y;
    private final double squaredReach;
    private double over = UNCOVERED;
    private double near = UNCOVERED;

    Peak(int x, int y, int reach) {

      this.x = x;
      this.y = y;
      squaredReach = (double) reach * reach;
    }

    @Override
    public boolean wants(int top) {
      return top > over;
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
      reachFor(3 * facet, first);
      reachFor(3 * facet + 1, second);
      reachFor(3 * facet + 2, third);
    }

    private void reachFor(int edge, long side) {
      if (side >= 0) {
        return;
      }
      int end = next(edge);
      double ax = facets.x(edge);
      double ay = facets.y(edge);
      double dx = facets.x(end) - ax;
      double dy = facets.y(end) - ay;
      if ((double) side * side <= squaredReach * (dx * dx + dy * dy)) {
        double share = Distances.nearestShare(x, y, ax, ay, ax + dx, ay + dy);
        double offX = ax + share * dx - x;
        double offY = ay + share * dy - y;
        if (offX * offX + offY * offY <= squaredReach) {
          near = Math.max(near, facets.z(edge) + share * (facets.z(end) - facets.z(edge)));
        }
      }
    }
  }
}
