package inkspline.scan.model;

import inkspline.scan.model.InkGraph.Edge;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Strings the edges that no path covers into trails, as straight as they go. A trail crosses a
 * path, but stops at a path's end, which it may lengthen.
 */
final class Trails {
  private final InkGraph graph;
  private final BitSet covered = new BitSet();
  private final BitSet ends = new BitSet();

  private Trails(List<Candidate> paths, InkGraph graph) {
    this.graph = graph;
    for (Candidate path : paths) {
      for (int edge : path.edges) {
        covered.set(edge);
      }
      if (!path.isDropped()) {
        ends.set(path.nodes[0]);
        ends.set(path.nodes[path.nodes.length - 1]);
      }
    }
  }

  /** The nodes of each trail, the longest trail first. */
  static List<List<Integer>> leftBy(List<Candidate> paths, InkGraph graph) {
    Trails finder = new Trails(paths, graph);
    List<List<Integer>> trails = new ArrayList<>();
    for (Edge edge : graph.edges()) {
      if (finder.isFree(edge)) {
        finder.covered.set(edge.index());
        List<Integer> trail = new ArrayList<>();
        finder.follow(edge, edge.from(), trail);
        Collections.reverse(trail);
        finder.follow(edge, edge.to(), trail);
        trails.add(trail);
      }
    }
    trails.sort(Comparator.comparingDouble(trail -> -graph.line(trail).length()));
    return trails;
  }

  /** Adds the node that an edge arrives at, and those beyond it. */
  private void follow(Edge in, int node, List<Integer> trail) {
    trail.add(node);
    Optional<Edge> next =
        graph.edgesAt(node).stream()
            .filter(out -> isFree(out) && !ends.get(node))
            .max(Comparator.comparingDouble(out -> graph.straightness(node, in, out)));
    if (next.isPresent()) {
      covered.set(next.get().index());
      follow(next.get(), next.get().other(node), trail);
    }
  }

  private boolean isFree(Edge edge) {
    return !edge.gap() && !covered.get(edge.index());
  }
}
