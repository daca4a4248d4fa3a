package inkspline.scan.model;

import inkspline.edit.trace.Disc;
import inkspline.scan.model.InkGraph.Edge;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Makes the chosen paths agree with the ink. They are cut where they cross paper, and each trail of
 * ink that none covers lengthens a stroke, becomes a spur on one, or is a stroke of its own.
 */
final class Leftovers {
  /** Ink that sticks out of the strokes by fewer pen radii than this is only their rough edge. */
  private static final double MIN_PROTRUSION = 0.7;

  /** In character sizes. The pen goes out along a shorter trail and comes back. */
  private static final double MAX_SPUR = 0.12;

  private final InkGraph graph;
  private final List<List<Integer>> strokes = new ArrayList<>();
  private final BitSet covered = new BitSet();

  private Leftovers(InkGraph graph) {
    this.graph = graph;
  }

  /** The nodes of each stroke, in order. */
  static List<List<Integer>> addedTo(List<Candidate> paths, InkGraph graph) {
    Leftovers leftovers = new Leftovers(graph);
    paths.forEach(leftovers::addPieces);
    List<List<Integer>> trails = leftovers.trails();
    trails.sort(Comparator.comparingDouble(leftovers::length).reversed());
    trails.forEach(leftovers::place);
    return leftovers.strokes;
  }

  private void addPieces(Candidate path) {
    List<Integer> piece = new ArrayList<>();
    for (int i = 1; i < path.nodes.length; i++) {
      Edge edge = graph.edge(path.nodes[i - 1], path.nodes[i]);
      if (edge.gap()) {
        piece = new ArrayList<>();
        continue;
      }
      if (piece.isEmpty()) {
        piece.add(path.nodes[i - 1]);
        strokes.add(piece);
      }
      piece.add(path.nodes[i]);
      covered.set(edge.index());
    }
  }

  /** The uncovered edges, strung together as straight as they go. */
  private List<List<Integer>> trails() {
    List<List<Integer>> trails = new ArrayList<>();
    for (Edge edge : graph.edges()) {
      if (!edge.gap() && !covered.get(edge.index())) {
        covered.set(edge.index());
        List<Integer> trail = new ArrayList<>(List.of(edge.from(), edge.to()));
        extend(trail, edge);
        Collections.reverse(trail);
        extend(trail, edge);
        trails.add(trail);
      }
    }
    return trails;
  }

  private void extend(List<Integer> trail, Edge last) {
    for (Optional<Edge> next = onward(last(trail), last);
        next.isPresent();
        next = onward(last(trail), next.get())) {
      covered.set(next.get().index());
      trail.add(next.get().other(last(trail)));
    }
  }

  private Optional<Edge> onward(int node, Edge in) {
    return graph.edgesAt(node).stream()
        .filter(out -> !out.gap() && !covered.get(out.index()))
        .max(Comparator.comparingDouble(out -> graph.straightness(node, in, out)));
  }

  private void place(List<Integer> trail) {
    List<List<Integer>> bothWays = List.of(trail, reversed(trail));
    boolean shows = trail.stream().anyMatch(this::protrudes);
    if (shows || trail.stream().anyMatch(node -> graph.degree(node) == 1)) {
      for (List<Integer> way : bothWays) {
        if (lengthens(way)) {
          return;
        }
      }
    }
    if (shows && !(length(trail) < MAX_SPUR && bothWays.stream().anyMatch(this::addsSpur))) {
      insert(trail);
    }
  }

  /** Adds a trail to a stroke that ends or starts at its first node, if there is one. */
  private boolean lengthens(List<Integer> trail) {
    int first = trail.get(0);
    List<Integer> rest = trail.subList(1, trail.size());
    for (List<Integer> stroke : strokes) {
      if (last(stroke) == first) {
        return stroke.addAll(rest);
      }
    }
    for (List<Integer> stroke : strokes) {
      if (stroke.get(0) == first) {
        return stroke.addAll(0, reversed(rest));
      }
    }
    return false;
  }

  /** Adds a trail, out and back, to a stroke that passes its first node, if there is one. */
  private boolean addsSpur(List<Integer> trail) {
    for (List<Integer> stroke : strokes) {
      int at = stroke.indexOf(trail.get(0));
      if (at >= 0) {
        stroke.addAll(at + 1, reversed(trail).subList(1, trail.size()));
        return stroke.addAll(at + 1, trail.subList(1, trail.size()));
      }
    }
    return false;
  }

  /** Makes a trail a stroke, from the top left, after the stroke that lies nearest. */
  private void insert(List<Integer> trail) {
    Disc from = graph.disc(trail.get(0));
    Disc to = graph.disc(last(trail));
    boolean forwards = to.x() - from.x() + 1.5 * (to.y() - from.y()) >= 0;
    int index =
        strokes.stream()
            .min(
                Comparator.comparingDouble(
                    stroke -> trail.stream().mapToDouble(node -> protrusion(node, stroke)).sum()))
            .map(strokes::indexOf)
            .orElse(-1);
    strokes.add(index + 1, forwards ? trail : reversed(trail));
  }

  private boolean protrudes(int node) {
    return strokes.stream()
        .allMatch(stroke -> protrusion(node, stroke) > MIN_PROTRUSION * graph.penRadius());
  }

  /** How far a node's disc reaches beyond those of a stroke. */
  private double protrusion(int node, List<Integer> stroke) {
    Disc disc = graph.disc(node);
    double least = Double.POSITIVE_INFINITY;
    for (int other : stroke) {
      least = Math.min(least, disc.distanceTo(graph.disc(other)) - graph.disc(other).radius());
    }
    return least + disc.radius();
  }

  private double length(List<Integer> trail) {
    return graph.line(trail).length();
  }

  private static int last(List<Integer> nodes) {
    return nodes.get(nodes.size() - 1);
  }

  private static List<Integer> reversed(List<Integer> nodes) {
    List<Integer> backwards = new ArrayList<>(nodes);
    Collections.reverse(backwards);
    return backwards;
  }
}
