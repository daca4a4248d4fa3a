package inkspline.scan.model;

import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.Disc;
import inkspline.geometry.Distances;
import inkspline.geometry.numeric.Ranks;
import inkspline.practice.model.StrokePath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * A character's medial axis as evenly spaced nodes, with gaps across which a stroke may have gone
 * on. Lengths are fractions of the character's size.
 */
final class InkGraph {
  /** The distance between nodes. */
  static final double SPACING = 0.02;

  /** The widest stretch of paper that a dry brush or a threshold leaves within a stroke. */
  private static final double MAX_GAP = 0.09;

  /** A gap lies ahead of the line that stops at it, within about 45°. */
  private static final double MIN_GAP_COSINE = 0.7;

  /** A direction is taken over this many nodes. */
  static final int DIRECTION_NODES = 3;

  /** How far a fork bends the axis, in its radii. */
  private static final double FORK_RADII = 1.2;

  /** A line is bent where it turns by more than about 30°. */
  private static final double MAX_BENT_COSINE = 0.85;

  /** Two neighbouring nodes; a gap has paper between them. */
  record Edge(int index, int from, int to, double length, boolean gap) {
    int other(int node) {
      return node == from ? to : from;
    }
  }

  /**
   * The shortest way from some node to another.
   *
   * @param nodes those after the first
   * @param gapLength how much of the length is in gaps
   */
  record Route(int to, int[] nodes, double length, double gapLength) {}

  private final List<Disc> discs = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();
  private final List<List<Edge>> edgesAt = new ArrayList<>();
  private final int[] degrees;
  private final boolean[] withinFork;
  private final double penRadius;

  /** The graph of chains which share their end discs where they meet. */
  InkGraph(List<CentreLine> chains) {
    Map<Disc, Integer> ends = new HashMap<>();
    for (CentreLine chain : chains) {
      int previous = ends.computeIfAbsent(chain.first(), this::addNode);
      if (chain.length() == 0) {
        // A dot gets an edge, since it is edges that strokes cover.
        addEdge(previous, addNode(chain.first()), false);
      } else {
        List<Disc> even = chain.resampled(2 + (int) (chain.length() / SPACING));
        for (Disc disc : even.subList(1, even.size() - 1)) {
          int node = addNode(disc);
          addEdge(previous, node, false);
          previous = node;
        }
        addEdge(previous, ends.computeIfAbsent(chain.last(), this::addNode), false);
      }
    }
    degrees = edgesAt.stream().mapToInt(List::size).toArray();
    penRadius = Ranks.median(discs.stream().mapToDouble(Disc::radius).toArray());
    withinFork = new boolean[size()];
    for (int node = 0; node < size(); node++) {
      if (degrees[node] > 2) {
        routesFrom(node, FORK_RADII * disc(node).radius()).forEach(r -> withinFork[r.to()] = true);
      }
    }
    for (int node = 0; node < size(); node++) {
      if (degrees[node] == 1) {
        addGap(node);
      }
    }
  }

  int size() {
    return discs.size();
  }

  Disc disc(int node) {
    return discs.get(node);
  }

  CentreLine line(List<Integer> nodes) {
    return new CentreLine(nodes.stream().map(this::disc).toList());
  }

  StrokePath path(int[] nodes) {
    double[] xy = new double[2 * nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      xy[2 * i] = disc(nodes[i]).x();
      xy[2 * i + 1] = disc(nodes[i]).y();
    }
    return StrokePath.through(xy);
  }

  List<Edge> edges() {
    return edges;
  }

  List<Edge> edgesAt(int node) {
    return edgesAt.get(node);
  }

  /** The number of lines of ink that leave a node; gaps do not count. */
  int degree(int node) {
    return degrees[node];
  }

  /** Whether two nodes are neighbours on the ink. */
  boolean areJoined(int from, int to) {
    return edgesAt(from).stream().anyMatch(edge -> edge.other(from) == to && !edge.gap());
  }

  /** The distance between the edges of two nodes' discs. */
  double clearance(int from, int to) {
    return disc(from).distanceTo(disc(to)) - disc(from).radius() - disc(to).radius();
  }

  /** The edge between two neighbours. */
  Edge edge(int from, int to) {
    for (Edge edge : edgesAt(from)) {
      if (edge.other(from) == to) {
        return edge;
      }
    }
    throw new IllegalArgumentException("the nodes are not neighbours");
  }

  /** The length of ink that an edge stands for, with the cap of a line that ends there. */
  double inkLength(Edge edge) {
    return edge.gap() ? 0 : edge.length() + cap(edge.from()) + cap(edge.to());
  }

  /** The median radius. */
  double penRadius() {
    return penRadius;
  }

  /** Whether a node is so near a fork that the axis there is not the pen's path. */
  boolean isWithinFork(int node) {
    return withinFork[node];
  }

  /** The cosine of the turn from one of a node's edges into another. */
  double straightness(int node, Edge in, Edge out) {
    return straightness(along(node, in), disc(node), along(node, out));
  }

  /** The cosine of the turn at the middle one of three discs. */
  static double straightness(Disc before, Disc here, Disc after) {
    return Distances.cosine(
        here.x() - before.x(), here.y() - before.y(), after.x() - here.x(), after.y() - here.y());
  }

  /** Whether a plain line turns at a node. */
  boolean isBent(int node) {
    return straightness(node) < MAX_BENT_COSINE;
  }

  /** Whether it turns more there than on either side. */
  boolean isCorner(int node) {
    return isBent(node)
        && edgesAt(node).stream().allMatch(e -> straightness(node) <= straightness(e.other(node)));
  }

  private double straightness(int node) {
    return degrees[node] == 2 ? straightness(node, edgesAt(node).get(0), edgesAt(node).get(1)) : 1;
  }

  /** The routes to every node within a length, the node itself among them. */
  List<Route> routesFrom(int start, double maxLength) {
    List<Route> routes = new ArrayList<>();
    boolean[] reached = new boolean[size()];
    PriorityQueue<Route> queue =
        new PriorityQueue<>(Comparator.comparingDouble(r -> r.length() + r.gapLength()));
    queue.add(new Route(start, new int[0], 0, 0));
    while (!queue.isEmpty()) {
      Route route = queue.remove();
      if (reached[route.to()]) {
        continue;
      }
      reached[route.to()] = true;
      routes.add(route);
      for (Edge edge : edgesAt(route.to())) {
        int next = edge.other(route.to());
        double length = route.length() + edge.length();
        if (!reached[next] && (length <= maxLength || route.length() == 0)) {
          int[] nodes = Arrays.copyOf(route.nodes(), route.nodes().length + 1);
          nodes[nodes.length - 1] = next;
          queue.add(
              new Route(next, nodes, length, route.gapLength() + (edge.gap() ? edge.length() : 0)));
        }
      }
    }
    return routes;
  }

  private double cap(int node) {
    return degrees[node] == 1 ? disc(node).radius() : 0;
  }

  /** The disc a few nodes down an edge, or where its line ends or forks. */
  private Disc along(int start, Edge first) {
    Edge edge = first;
    int node = edge.other(start);
    for (int i = 1; i < DIRECTION_NODES && degrees[node] == 2; i++) {
      List<Edge> both = edgesAt(node);
      edge = both.get(both.get(0).equals(edge) ? 1 : 0);
      node = edge.other(node);
    }
    return disc(node);
  }

  private void addGap(int end) {
    Disc tip = disc(end);
    Disc behind = along(end, edgesAt(end).get(0));
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int node = 0; node < size(); node++) {
      Disc disc = disc(node);
      double distance = tip.distanceTo(disc);
      if (distance > 0 && clearance(end, node) < MAX_GAP) {
        double cosine = straightness(behind, tip, disc);
        if (cosine > MIN_GAP_COSINE && distance / cosine < least) {
          least = distance / cosine;
          nearest = node;
        }
      }
    }
    int across = nearest;
    if (across >= 0 && edgesAt(end).stream().noneMatch(edge -> edge.other(end) == across)) {
      addEdge(end, across, true);
    }
  }

  private int addNode(Disc disc) {
    discs.add(disc);
    edgesAt.add(new ArrayList<>());
    return discs.size() - 1;
  }

  private void addEdge(int from, int to, boolean gap) {
    if (from != to) {
      Edge edge = new Edge(edges.size(), from, to, disc(from).distanceTo(disc(to)), gap);
      edges.add(edge);
      edgesAt(from).add(edge);
      edgesAt(to).add(edge);
    }
  }
}
