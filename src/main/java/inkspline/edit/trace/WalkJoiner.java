package inkspline.edit.trace;

import inkspline.edit.trace.AxisGraph.Edge;
import inkspline.edit.trace.AxisGraph.Vertex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/**
 * Joins the edges of an {@link AxisGraph} into strokes, the likeliest join first.
 *
 * <p>Every edge starts as a walk of its own. Two ends can be joined where they meet, or by a route
 * over edges that are short or that another walk has passed already: that is how a stroke goes
 * through a crossing, or back along its own stem. The easy joins come first, so the hard ones are
 * judged on nearly whole strokes. Every edge ends up in some walk.
 */
final class WalkJoiner {
  private static final int MAX_ROUTE_EDGES = 4;

  /** An edge of up to this many widths may lie wholly within a junction. */
  private static final double SHORT_EDGE = 1.3;

  /** Only the joins of fewest edges are tried, which bounds the cost in a tangle. */
  private static final int MAX_JOINS_OF_END = 14;

  /** An end with a join this likely needs no others. Those of fewest edges are tried first. */
  private static final double CERTAIN = 0.97;

  /** A join can make a distant one likelier, so all ends are looked at again, up to so often. */
  private static final int MAX_SWEEPS = 3;

  /** Judges a join, given the walks so far. */
  @FunctionalInterface
  interface Scorer {
    Verdict judge(Join join, WalkJoiner state);
  }

  /** The best join of an end, as it was after a number of joins. */
  private record Offer(Join join, Verdict verdict, int joinsMade) {
    double probability() {
      return verdict.probability();
    }
  }

  private final double unit;
  private final Scorer scorer;
  private final double minProbability;
  private final Set<WalkEnd> ends = new LinkedHashSet<>();
  private final Map<Vertex, List<WalkEnd>> endsByVertex = new HashMap<>();
  private final Map<WalkEnd, Offer> offers = new HashMap<>();
  private final Queue<Offer> queue =
      new PriorityQueue<>(Comparator.comparingDouble(offer -> -offer.probability()));

  /** By edge: an end of the walk that it started as, and how often longer walks pass it. */
  private final WalkEnd[] singles;

  private final int[] passes;
  private int joinsMade;

  /** Joins every end that goes on with at least a probability, which is above 0. */
  WalkJoiner(AxisGraph graph, Scorer scorer, double minProbability) {
    unit = graph.unit;
    this.scorer = scorer;
    this.minProbability = minProbability;
    singles = graph.edges.stream().map(e -> add(new Walk(List.of(e)), 0)).toArray(WalkEnd[]::new);
    passes = new int[singles.length];
    int before = -1;
    for (int sweep = 0; sweep < MAX_SWEEPS && joinsMade > before; sweep++) {
      before = joinsMade;
      ends.forEach(this::offer);
      drain();
    }
  }

  /** One end of each walk. */
  List<WalkEnd> walks() {
    Set<WalkEnd> firsts = new LinkedHashSet<>();
    ends.stream().filter(end -> !firsts.contains(end.opposite)).forEachOrdered(firsts::add);
    return List.copyOf(firsts);
  }

  List<WalkEnd> endsAt(Vertex vertex) {
    return endsByVertex.getOrDefault(vertex, List.of());
  }

  /** How often walks of several edges pass an edge. */
  int passes(Edge edge) {
    return passes[edge.index];
  }

  private void drain() {
    for (Offer best = queue.poll(); best != null; best = queue.poll()) {
      Join join = best.join();
      if (!best.equals(offers.get(join.from()))) {
        continue;
      }
      // What was joined meanwhile may have taken the other end, or made this join less likely.
      if (!join.to().gone
          && (best.joinsMade() == joinsMade
              || scorer.judge(join, this).probability() >= best.probability())) {
        make(join, best.verdict());
      } else {
        offer(join.from());
      }
    }
  }

  private void offer(WalkEnd end) {
    offers.remove(end);
    List<Offer> all = new ArrayList<>();
    for (Join join : joinsOf(end)) {
      all.add(new Offer(join, scorer.judge(join, this), joinsMade));

      if (all.get(all.size() - 1).probability() > CERTAIN) {
        break;
      }
    }
    // The pen may well have gone on, though no one way is likely.
    if (all.stream().mapToDouble(Offer::probability).sum() >= minProbability) {
      Offer best = Collections.max(all, Comparator.comparingDouble(Offer::probability));
      offers.put(end, best);
      queue.add(best);
    }
  }

  private List<Join> joinsOf(WalkEnd end) {
    List<Join> joins = new ArrayList<>();
    Queue<List<Edge>> routes = new ArrayDeque<>(List.of(List.of()));
    while (!routes.isEmpty() && joins.size() < MAX_JOINS_OF_END) {
      List<Edge> route = routes.remove();
      Edge last = route.isEmpty() ? end.walk.edges().get(0).reverse : route.get(route.size() - 1);
      for (WalkEnd other : endsAt(last.to)) {
        if (!other.equals(end)
            && !other.equals(end.opposite)
            && canFollow(last, other.walk.edges().get(0), route.size() < 2)) {
          joins.add(new Join(end, route, other));
        }
      }
      for (Edge next : last.to.edges) {
        if (route.size() < MAX_ROUTE_EDGES
            && canFollow(last, next, route.isEmpty())
            && !route.contains(next)
            && (passes(next) > 0 || isShort(next))) {
          List<Edge> longer = new ArrayList<>(route);
          longer.add(next);
          routes.add(longer);
        }
      }
    }
    return joins;
  }

  /**
   * The pen turns right back at tips. It does so elsewhere too, as at the top of an a, but that is
   * tried only at the start of a route, or after one edge.
   */
  private static boolean canFollow(Edge edge, Edge next, boolean mayReverse) {
    return !next.equals(edge.reverse) || edge.to.isTip() || mayReverse;
  }

  private boolean isShort(Edge edge) {
    return edge.length
        < SHORT_EDGE * Math.max(unit, edge.from.disc.radius() + edge.to.disc.radius());
  }

  private void make(Join join, Verdict verdict) {
    joinsMade++;
    Set<Vertex> touched = new LinkedHashSet<>(List.of(join.from().vertex()));
    for (WalkEnd end : List.of(join.from(), join.to())) {
      if (end.walk.edges().size() == 1) {
        passes[end.walk.edges().get(0).index]++;
      }
      remove(end);
    }
    for (Edge edge : join.route()) {
      passes[edge.index]++;
      remove(singles[edge.index]);
      touched.add(edge.to);
    }
    WalkEnd joined =
        add(join.walk(), verdict.logOddsForwards() - join.from().lead + join.to().lead);
    Set<WalkEnd> changed = new LinkedHashSet<>(List.of(joined, joined.opposite));
    touched.forEach(vertex -> changed.addAll(endsAt(vertex)));
    changed.forEach(this::offer);
  }

  private WalkEnd add(Walk walk, double lead) {
    WalkEnd start = new WalkEnd(walk, lead);
    for (WalkEnd end : List.of(start, start.opposite)) {
      ends.add(end);
      endsByVertex.computeIfAbsent(end.vertex(), vertex -> new ArrayList<>()).add(end);
    }
    return start;
  }

  private void remove(WalkEnd start) {
    for (WalkEnd end : List.of(start, start.opposite)) {
      end.gone = true;
      ends.remove(end);
      offers.remove(end);
      endsAt(end.vertex()).remove(end);
    }
  }
}
