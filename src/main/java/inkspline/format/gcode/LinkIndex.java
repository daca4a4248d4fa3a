package inkspline.format.gcode;

import inkspline.edit.trace.Disc;
import inkspline.geometry.Distances;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A k-d tree that finds the link in which a point lies deepest. Among links without length or
 * radius, that is the nearest point. Links can be switched off and on, which JTS's indexes do not
 * allow.
 */
final class LinkIndex {
  static final int NONE = -1;

  /** What a disc sweeps as it moves and changes size evenly. */
  record Link(Disc from, Disc to) {
    static Link at(Disc point) {
      Disc centre = new Disc(point.x(), point.y(), 0);
      return new Link(centre, centre);
    }

    /** The radius of the largest disc about a point that it holds; outside, minus the distance. */
    double depthOf(double x, double y) {
      double length = from.distanceTo(to);
      double slope = (to.radius() - from.radius()) / length;
      Disc best = to.radius() > from.radius() ? to : from;
      if (Math.abs(slope) < 1) {
        double dx = (to.x() - from.x()) / length;
        double dy = (to.y() - from.y()) / length;
        double along = (x - from.x()) * dx + (y - from.y()) * dy;
        double across = Math.abs((x - from.x()) * dy - (y - from.y()) * dx);
        double peak = along + across * slope / Math.sqrt(1 - slope * slope);
        best = from.towards(to, Math.max(0, Math.min(1, peak / length)));
      }
      return best.radius() - Distances.length(x - best.x(), y - best.y());
    }
  }

  private final List<Link> links;

  /** The links by their places in the tree. The root of a range of places is its middle. */
  private final Integer[] order;

  private final int[] places;
  private final boolean[] on;

  /** By the place of a subtree's root: how many of its links are on, and the bounds of all. */
  private final int[] counts;

  private final double[] minXs;
  private final double[] minYs;
  private final double[] maxXs;
  private final double[] maxYs;
  private final double[] maxRadii;

  private int found;
  private double foundDepth;

  /** All links are on at first. */
  LinkIndex(List<Link> links) {
    this.links = links;
    int size = links.size();
    order = new Integer[size];
    Arrays.setAll(order, i -> i);
    places = new int[size];
    on = new boolean[size];
    Arrays.fill(on, true);
    counts = new int[size];
    minXs = new double[size];
    minYs = new double[size];
    maxXs = new double[size];
    maxYs = new double[size];
    maxRadii = new double[size];
    build(0, size);
  }

  void setOn(int link, boolean wanted) {
    if (on[link] == wanted) {
      return;
    }
    on[link] = wanted;
    for (int from = 0, to = order.length, root = NONE; root != places[link]; ) {
      root = (from + to) >>> 1;
      counts[root] += wanted ? 1 : -1;
      if (places[link] < root) {
        to = root;
      } else {
        from = root + 1;
      }
    }
  }

  /** The link that is on and has the greatest {@link Link#depthOf} a disc's centre, or NONE. */
  int find(Disc point) {
    found = NONE;
    foundDepth = Double.NEGATIVE_INFINITY;
    search(0, order.length, point.x(), point.y());
    return found;
  }

  /** That greatest depth; minus infinity if no link is on. */
  double depthOf(Disc point) {
    find(point);
    return foundDepth;
  }

  private void build(int from, int to) {
    if (from == to) {
      return;
    }
    int root = (from + to) >>> 1;
    counts[root] = to - from;
    minXs[root] = Double.POSITIVE_INFINITY;
    minYs[root] = Double.POSITIVE_INFINITY;
    maxXs[root] = Double.NEGATIVE_INFINITY;
    maxYs[root] = Double.NEGATIVE_INFINITY;
    for (int place = from; place < to; place++) {
      include(root, links.get(order[place]).from);
      include(root, links.get(order[place]).to);
    }
    boolean wide = maxXs[root] - minXs[root] > maxYs[root] - minYs[root];
    Arrays.sort(
        order,
        from,
        to,
        Comparator.comparingDouble(i -> wide ? links.get(i).from.x() : links.get(i).from.y()));
    places[order[root]] = root;
    build(from, root);
    build(root + 1, to);
  }

  private void include(int root, Disc disc) {
    minXs[root] = Math.min(minXs[root], disc.x());
    minYs[root] = Math.min(minYs[root], disc.y());
    maxXs[root] = Math.max(maxXs[root], disc.x());
    maxYs[root] = Math.max(maxYs[root], disc.y());
    maxRadii[root] = Math.max(maxRadii[root], disc.radius());
  }

  private void search(int from, int to, double x, double y) {
    if (bound(from, to, x, y) <= foundDepth) {
      return;
    }
    int root = (from + to) >>> 1;
    double depth = on[order[root]] ? links.get(order[root]).depthOf(x, y) : foundDepth;
    if (depth > foundDepth) {
      found = order[root];
      foundDepth = depth;
    }
    if (bound(from, root, x, y) >= bound(root + 1, to, x, y)) {
      search(from, root, x, y);
      search(root + 1, to, x, y);
    } else {
      search(root + 1, to, x, y);
      search(from, root, x, y);
    }
  }

  /** No link of a subtree holds the point deeper than this. */
  private double bound(int from, int to, double x, double y) {
    int root = (from + to) >>> 1;
    if (from == to || counts[root] == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double dx = Math.max(0, Math.max(minXs[root] - x, x - maxXs[root]));
    double dy = Math.max(0, Math.max(minYs[root] - y, y - maxYs[root]));
    return maxRadii[root] - Distances.length(dx, dy);
  }
}
