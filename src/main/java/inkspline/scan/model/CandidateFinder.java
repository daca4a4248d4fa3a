package inkspline.scan.model;

import inkspline.edit.trace.Disc;
import inkspline.geometry.Distances;
import inkspline.practice.model.StrokePath;
import inkspline.scan.model.InkGraph.Edge;
import inkspline.scan.model.InkGraph.Route;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the paths through the ink that are shaped like a model's stroke and lie near it.
 *
 * <p>From each likely start, Viterbi's algorithm matches equal steps of the stroke to routes in the
 * graph. A step costs the elastic (square-root velocity) distance, so a stroke may stretch, lose a
 * hook or gain one, at a cost that follows the length concerned.
 */
final class CandidateFinder {
  // A step along the model, and the longest route that may answer to it.
  private static final double STEP = 0.07;
  private static final double MAX_ROUTE = 0.17;

  /** How far a stroke's point may be from where the placed model has it. */
  private static final double MAX_OFFSET = 0.4;

  private static final int MAX_CANDIDATES = 80;

  /** A path is given up when it costs this much, about as much as leaving the stroke out. */
  private static final double MAX_COST = 22;

  /** And when it costs this much more than the best from the same start. */
  private static final double MAX_EXCESS = 9;

  // Costs for a unit of length. All costs were tuned on the labelled kanji's first writer.
  private static final double STRETCH_COST = 20;
  private static final double TURN_COST = 45;
  private static final double DETOUR_COST = 45;
  private static final double GAP_COST = 60;
  private static final double DROP_COST = 20;

  /** Of leaving out a stroke, however short. */
  private static final double BASE_DROP_COST = 9;

  // The costs of an end where the ink goes on: round a corner, or straight ahead.
  private static final double CORNER_END_COST = 0.6;
  private static final double STRAIGHT_END_COST = 3;

  /** An end at a fork costs only this much of those: the ink ahead may be another stroke's. */
  private static final double FORK_END_FRACTION = 0.4;

  /** Ranks candidates by their squared offsets too, before the other strokes are known. */
  private static final double OFFSET_COST = 15;

  /** A stroke may end at every so many nodes of a plain line. */
  private static final int STOP_INTERVAL = 4;

  /** A route, its chord as a vector whose length is the root of the chord's, and its own cost. */
  private record Move(Route route, double dx, double dy, double root, double cost) {}

  /** The best path so far to a node. */
  private record Path(int node, double cost, int[] lastNodes, @Nullable Path before) {
    int[] nodes() {
      int count = 0;
      for (Path path = this; path != null; path = path.before) {
        count += path.lastNodes.length;
      }
      int[] nodes = new int[count];
      for (Path path = this; path != null; path = path.before) {
        count -= path.lastNodes.length;
        System.arraycopy(path.lastNodes, 0, nodes, count, path.lastNodes.length);
      }
      return nodes;
    }
  }

  private record Ranked(int[] nodes, double cost, double rank) {}

  private final InkGraph graph;
  private final Move[][] moves;
  private final boolean[] stops;

  /** For each node and each of its edges, the cost of a stroke that arrives by it and ends. */
  private final double[][] endCosts;

  CandidateFinder(InkGraph graph) {
    this.graph = graph;
    moves = new Move[graph.size()][];
    Arrays.setAll(moves, this::movesFrom);
    endCosts = new double[graph.size()][];
    Arrays.setAll(
        endCosts,
        node -> graph.edgesAt(node).stream().mapToDouble(in -> endCost(node, in)).toArray());
    stops = new boolean[graph.size()];
    for (int node = 0; node < stops.length; node++) {
      stops[node] = graph.degree(node) != 2 || node % STOP_INTERVAL == 0 || graph.isCorner(node);
    }
  }

  /** The likeliest paths for a stroke, and last the choice of leaving it out. */
  List<Candidate> find(StrokePath stroke) {
    double[] points = stroke.resample(1 + Math.max(2, (int) Math.round(stroke.length() / STEP)));
    List<Ranked> found = new ArrayList<>();
    for (int start = 0; start < graph.size(); start++) {
      double startOffset = squaredOffset(start, points, 0);
      if (stops[start] && startOffset < MAX_OFFSET * MAX_OFFSET) {
        for (Path path : pathsFrom(start, points)) {
          if (stops[path.node()]) {
            int[] nodes = path.nodes();
            double cost = path.cost() + endCosts(nodes);
            double offsets = startOffset + squaredOffset(path.node(), points, points.length - 2);
            found.add(new Ranked(nodes, cost, cost + OFFSET_COST * offsets));
          }
        }
      }
    }
    found.sort(Comparator.comparingDouble(Ranked::rank));
    List<Candidate> candidates = new ArrayList<>();
    for (Ranked path : found.subList(0, Math.min(found.size(), MAX_CANDIDATES))) {
      double[] offsets = Deformation.offsets(stroke, graph.path(path.nodes()));
      candidates.add(
          new Candidate(path.nodes(), inkEdges(path.nodes()), offsets, path.cost(), path.rank()));
    }
    candidates.add(Candidate.dropped(BASE_DROP_COST + DROP_COST * stroke.length()));
    return candidates;
  }

  private List<Path> pathsFrom(int start, double[] points) {
    List<Path> paths = List.of(new Path(start, 0, new int[] {start}, null));
    int[] slots = new int[graph.size()];
    for (int i = 2; i < points.length; i += 2) {
      double dx = points[i] - points[i - 2];
      double dy = points[i + 1] - points[i - 1];
      double length = Math.max(Double.MIN_NORMAL, Distances.length(dx, dy));
      double root = Math.sqrt(length);
      double limit = MAX_COST;
      List<Path> longer = new ArrayList<>();
      Arrays.fill(slots, -1);
      for (Path path : paths) {
        for (Move move : moves[path.node()]) {
          double stretch = move.root() - root;
          double turn = move.root() * root - (move.dx() * dx + move.dy() * dy) / root;
          double cost =
              path.cost() + move.cost() + STRETCH_COST * stretch * stretch + 2 * TURN_COST * turn;
          int node = move.route().to();
          if (cost < limit
              && (slots[node] < 0 || cost < longer.get(slots[node]).cost())
              && squaredOffset(node, points, i) < MAX_OFFSET * MAX_OFFSET) {
            Path next = new Path(node, cost, move.route().nodes(), path);
            if (slots[node] < 0) {
              slots[node] = longer.size();
              longer.add(next);
            } else {
              longer.set(slots[node], next);
            }
            limit = Math.min(limit, cost + MAX_EXCESS);
          }
        }
      }
      double last = limit;
      longer.removeIf(path -> path.cost() > last);
      paths = longer;
    }
    return paths;
  }

  private Move[] movesFrom(int node) {
    Disc from = graph.disc(node);
    List<Move> found = new ArrayList<>();
    for (Route route : graph.routesFrom(node, MAX_ROUTE)) {
      Disc to = graph.disc(route.to());
      double chord = from.distanceTo(to);
      double root = Math.sqrt(chord);
      double scale = chord > 0 ? 1 / root : 0;
      double cost = DETOUR_COST * (route.length() - chord) + GAP_COST * route.gapLength();
      found.add(
          new Move(route, scale * (to.x() - from.x()), scale * (to.y() - from.y()), root, cost));
    }
    return found.toArray(Move[]::new);
  }

  private double squaredOffset(int node, double[] points, int at) {
    double dx = graph.disc(node).x() - points[at];
    double dy = graph.disc(node).y() - points[at + 1];
    return dx * dx + dy * dy;
  }

  private double endCosts(int[] nodes) {
    int last = nodes.length - 1;
    if (last == 0) {
      return 2 * STRAIGHT_END_COST;
    }
    return endCost(nodes[0], nodes[1]) + endCost(nodes[last], nodes[last - 1]);
  }

  private double endCost(int end, int neighbour) {
    return endCosts[end][graph.edgesAt(end).indexOf(graph.edge(end, neighbour))];
  }

  private double endCost(int node, Edge in) {
    double cost = in.gap() ? STRAIGHT_END_COST : 0;
    for (Edge out : graph.edgesAt(node)) {
      if (!out.gap() && !out.equals(in)) {
        double straight = Math.max(0, graph.straightness(node, in, out));
        cost =
            Math.max(
                cost,
                CORNER_END_COST + (STRAIGHT_END_COST - CORNER_END_COST) * straight * straight);
      }
    }
    return graph.degree(node) > 2 ? FORK_END_FRACTION * cost : cost;
  }

  private int[] inkEdges(int[] nodes) {
    return IntStream.range(1, nodes.length)
        .mapToObj(i -> graph.edge(nodes[i - 1], nodes[i]))
        .filter(edge -> !edge.gap())
        .mapToInt(Edge::index)
        .distinct()
        .toArray();
  }
}
