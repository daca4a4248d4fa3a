package inkspline.edit.trace;

import inkspline.edit.trace.AxisGraph.Edge;
import inkspline.edit.trace.AxisGraph.Vertex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Finds the edges that a true stroke passed, by dynamic time warping against the graph. */
final class WalkMatcher {
  /** In units. */
  private static final double SPACING = 0.3;

  /** How far a stroke may be outside the axis's disc, in units. */
  private static final double SLACK = 1;

  /** What a step along the graph costs, in squared units, so that none is idle. */
  private static final double STEP_COST = 0.03;

  /** A vertex, or a point at a fraction of an edge. */
  private static final class Place {
    final Disc disc;
    final @Nullable Edge edge;
    final double fraction;
    final List<Place> neighbours = new ArrayList<>();

    Place(Disc disc, @Nullable Edge edge, double fraction) {
      this.disc = disc;
      this.edge = edge;
      this.fraction = fraction;
    }
  }

  private record State(Place place, double cost, @Nullable State previous) {}

  private final double unit;
  private final List<Place> places = new ArrayList<>();

  WalkMatcher(AxisGraph graph) {
    unit = graph.unit;
    Map<Vertex, Place> vertices = new HashMap<>();
    for (Edge edge : graph.edges) {
      int steps = Math.max(3, (int) (edge.length / unit / SPACING));
      List<Disc> discs = edge.line.resampled(steps + 1);
      Place previous = vertices.computeIfAbsent(edge.from, v -> add(v.disc, null, 0));
      for (int i = 1; i <= steps; i++) {
        Place place =
            i < steps
                ? add(discs.get(i), edge, (double) i / steps)
                : vertices.computeIfAbsent(edge.to, v -> add(v.disc, null, 0));
        place.neighbours.add(previous);
        previous.neighbours.add(place);
        previous = place;
      }
    }
  }

  /** The edges of which the stroke covers over half; none if it is in another shape. */
  List<Edge> match(CentreLine stroke) {
    Map<Place, State> states = new HashMap<>();
    State best = null;
    for (Disc point : stroke.spaced(SPACING * unit)) {
      PriorityQueue<State> queue = new PriorityQueue<>(Comparator.comparingDouble(State::cost));
      if (states.isEmpty() && best == null) {
        places.forEach(place -> offer(place, null, point, queue));
      }
      for (State state : states.values()) {
        offer(state.place(), state, point, queue);
        state.place().neighbours.forEach(next -> offer(next, state, point, queue));
      }
      states = new LinkedHashMap<>();
      best = queue.isEmpty() ? best : queue.peek();
      for (State state = queue.poll(); state != null; state = queue.poll()) {
        if (states.putIfAbsent(state.place(), state) == null) {
          for (Place next : state.place().neighbours) {
            offer(next, state, point, queue);
          }
        }
      }
    }
    List<Place> path = new ArrayList<>();
    for (State state = best; state != null; state = state.previous()) {
      path.add(state.place());
    }
    Collections.reverse(path);
    return edgesOf(path);
  }

  private void offer(
      Place place, @Nullable State previous, Disc point, PriorityQueue<State> queue) {
    double distance = place.disc.distanceTo(point);
    if (distance < place.disc.radius() + SLACK * unit) {
      double before =
          previous == null ? 0 : previous.cost() + (previous.place() == place ? 0 : STEP_COST);
      queue.add(new State(place, before + Math.pow(distance / unit, 2), previous));
    }
  }

  private static List<Edge> edgesOf(List<Place> path) {
    List<Edge> edges = new ArrayList<>();
    for (int start = 0; start < path.size(); start++) {
      Edge edge = path.get(start).edge;
      if (edge != null) {
        int end = start;
        while (end + 1 < path.size() && path.get(end + 1).edge != null) {
          end++;
        }
        addPasses(edge, path.subList(start, end + 1), start > 0, end + 1 < path.size(), edges);
        start = end;
      }
    }
    return edges;
  }

  /** Adds the passes of one stay on an edge, which may begin and end at vertices. */
  private static void addPasses(
      Edge edge, List<Place> stay, boolean entered, boolean left, List<Edge> edges) {
    double first = stay.get(0).fraction;
    double last = stay.get(stay.size() - 1).fraction;
    double low = stay.stream().mapToDouble(place -> place.fraction).min().orElseThrow();
    double high = stay.stream().mapToDouble(place -> place.fraction).max().orElseThrow();
    boolean forwards = entered ? first < 0.5 : left ? last > 0.5 : last > first;
    Edge along = forwards ? edge : edge.reverse;
    boolean returns = entered && left && (first < 0.5) == (last < 0.5);
    if (entered || left) {
      low = (entered ? first : last) < 0.5 ? 0 : low;
      high = (entered ? first : last) < 0.5 ? high : 1;
    }
    if (returns && high - low > (along.to.isTip() ? 0.5 : 0.65)) {
      edges.addAll(List.of(along, along.reverse));
    } else if (!returns && high - low > 0.5) {
      edges.add(along);
    }
  }

  private Place add(Disc disc, @Nullable Edge edge, double fraction) {
    places.add(new Place(disc, edge, fraction));
    return places.get(places.size() - 1);
  }
}
