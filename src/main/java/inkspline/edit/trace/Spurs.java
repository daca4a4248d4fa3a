package inkspline.edit.trace;

import inkspline.edit.trace.AxisGraph.Edge;
import inkspline.edit.trace.AxisGraph.Vertex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Keeps the ink of the walks that are no strokes: the point of a brush's corner, a lump, or the
 * bridge between two lines that touch.
 */
final class Spurs {
  /** In pen widths: the most by which a spur may stick out of the strokes and be left out. */
  private static final double MAX_PROTRUSION = 0.45;

  private Spurs() {}

  /** The spurs whose ink the lines do not cover. */
  static List<Walk> uncovered(List<Walk> spurs, List<CentreLine> lines, double penWidth) {
    Coverage coverage = new Coverage(lines);
    Predicate<Disc> isBare = disc -> !coverage.covers(disc, MAX_PROTRUSION * penWidth);
    return spurs.stream()
        .filter(spur -> spur.line(Double.POSITIVE_INFINITY).discs().stream().anyMatch(isBare))
        .toList();
  }

  /**
   * The walks, each going on into the spurs at its ends, or out and back along those on its way. A
   * spur that meets no walk becomes one.
   */
  static List<Walk> attached(List<Walk> spurs, List<Walk> walks) {
    List<Walk> all = new ArrayList<>(walks);
    Map<Vertex, Integer> hosts = new HashMap<>();
    for (int i = 0; i < walks.size(); i++) {
      addHost(walks.get(i), i, hosts);
    }
    for (Walk either : spurs) {
      Walk spur = hosts.containsKey(either.from()) ? either : either.reversed();
      Integer host = hosts.get(spur.from());
      if (host == null) {
        host = all.size();
        all.add(either);
      } else {
        all.set(host, visiting(all.get(host), spur));
      }
      addHost(all.get(host), host, hosts);
    }
    return all;
  }

  private static void addHost(Walk walk, int index, Map<Vertex, Integer> hosts) {
    walk.edges().forEach(edge -> hosts.putIfAbsent(edge.to, index));
    // The end of a walk is the better place, as the spur then need not be retraced.
    hosts.put(walk.from(), index);
    hosts.put(walk.to(), index);
  }

  private static Walk visiting(Walk walk, Walk spur) {
    List<Edge> edges = new ArrayList<>(walk.edges());
    if (walk.to().equals(spur.from())) {
      edges.addAll(spur.edges());
    } else {
      int at = edges.stream().map(edge -> edge.from).toList().indexOf(spur.from());
      edges.addAll(at, spur.reversed().edges());
      edges.addAll(at, at == 0 ? List.of() : spur.edges());
    }
    return new Walk(edges);
  }
}
