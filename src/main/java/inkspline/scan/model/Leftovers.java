package inkspline.scan.model;

import inkspline.edit.trace.Disc;
import inkspline.scan.model.InkGraph.Edge;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * Makes the chosen paths agree with the ink. They are cut where they cross paper, and each trail of
 * ink that none covers lengthens a stroke, becomes a spur on one, or is a stroke of its own.
 */
final class Leftovers {
  /** Less ink than this beyond the strokes, in square pen radii, is only their rough edge. */
  private static final double MIN_AREA = 2;

  /** In character sizes. The pen goes out along a shorter trail and comes back. */
  private static final double MAX_SPUR = 0.12;

  /** A spur at a stroke's corner may be this long: the corner is so sharp that its sides merge. */
  private static final double MAX_CORNER_SPUR = 0.3;

  private static final double MAX_CORNER_COSINE = 0.3;

  /** The most paper that a stroke skips, as a dry brush does, and is still one stroke. */
  private static final double MAX_SKIP = 0.05;

  /** Ink with less than this fraction of the pen's width was left by a brush on its way up. */
  private static final double THIN = 0.7;

  /** A trail of this length, from one stroke's end to the next one's start, makes them one. */
  private static final double MIN_LIGATURE = 0.15;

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
      int from = path.nodes[i - 1];
      Edge edge = graph.edge(from, path.nodes[i]);
      if (edge.gap()) {
        continue;
      }
      if (piece.isEmpty() || graph.clearance(last(piece), from) > MAX_SKIP) {
        piece = new ArrayList<>();
        strokes.add(piece);
      }
      if (piece.isEmpty() || last(piece) != from) {
        piece.add(from);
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
    List<List<Integer>> ways = List.of(trail, reversed(trail));
    boolean deadEnd = trail.stream().anyMatch(node -> graph.degree(node) == 1);
    boolean shows = trail.stream().anyMatch(this::protrudes);
    boolean placed =
        (shows && attach(ways, this::joins))
            || (shows && !deadEnd && attach(ways, way -> addsSpur(way, true)))
            || ((shows || deadEnd) && attach(ways, this::lengthens))
            || !shows
            || attach(ways, way -> addsSpur(way, true))
            || attach(ways, way -> addsSpur(way, false))
            || attach(ways, this::trailsOff);
    if (!placed) {
      insert(trail);
    }
  }

  private static boolean attach(List<List<Integer>> ways, Predicate<List<Integer>> rule) {
    return rule.test(ways.get(0)) || rule.test(ways.get(1));
  }

  /** Makes one of two strokes, if a trail shows that the pen was not lifted between them. */
  private boolean joins(List<Integer> trail) {
    for (int i = 1; i < strokes.size() && length(trail) > MIN_LIGATURE && !isThin(trail); i++) {
      List<Integer> before = strokes.get(i - 1);
      if (last(before).equals(trail.get(0)) && last(trail).equals(strokes.get(i).get(0))) {
        before.addAll(trail.subList(1, trail.size() - 1));
        return before.addAll(strokes.remove(i));
      }
    }
    return false;
  }

  /** Adds a trail to a stroke that ends or starts at its first node, if there is one. */
  private boolean lengthens(List<Integer> trail) {
    return lengthensAt(trail.get(0)::equals, trail.subList(1, trail.size()));
  }

  /** Adds a thin trail to a stroke that ends or starts just short of it, if there is one. */
  private boolean trailsOff(List<Integer> trail) {
    return isThin(trail)
        && lengthensAt(end -> graph.clearance(end, trail.get(0)) < MAX_SKIP, trail);
  }

  private boolean lengthensAt(IntPredicate isPlace, List<Integer> nodes) {
    for (List<Integer> stroke : strokes) {
      if (isPlace.test(last(stroke))) {
        return stroke.addAll(nodes);
      }
    }
    for (List<Integer> stroke : strokes) {
      if (isPlace.test(stroke.get(0))) {
        return stroke.addAll(0, reversed(nodes));
      }
    }
    return false;
  }

  /** Adds a short trail, out and back, to a stroke that passes its first node, if there is one. */
  private boolean addsSpur(List<Integer> trail, boolean atCorner) {
    double length = length(trail) - graph.disc(trail.get(0)).radius();
    for (List<Integer> stroke : strokes) {
      int at = stroke.indexOf(trail.get(0));
      if (at >= 0
          && (atCorner ? length < MAX_CORNER_SPUR && turnsAt(stroke, at) : length < MAX_SPUR)) {
        List<Integer> rest = stroke.subList(at, stroke.size());
        if (length(rest) < length(trail) && length(rest) < MAX_SPUR) {
          // A hook: the pen comes back from the stroke's tip, and leaves by the trail.
          stroke.addAll(reversed(rest).subList(1, rest.size()));
          return stroke.addAll(trail.subList(1, trail.size()));
        }
        stroke.addAll(at + 1, reversed(trail).subList(1, trail.size()));
        return stroke.addAll(at + 1, trail.subList(1, trail.size()));
      }
    }
    return false;
  }

  private boolean turnsAt(List<Integer> stroke, int at) {
    Disc before = graph.disc(stroke.get(Math.max(0, at - InkGraph.DIRECTION_NODES)));
    Disc after = graph.disc(stroke.get(Math.min(stroke.size() - 1, at + InkGraph.DIRECTION_NODES)));
    return InkGraph.straightness(before, graph.disc(stroke.get(at)), after) < MAX_CORNER_COSINE;
  }

  private boolean isThin(List<Integer> trail) {
    return trail.stream().mapToDouble(node -> graph.disc(node).radius()).min().orElseThrow()
        < THIN * graph.penRadius();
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
    double least =
        MIN_AREA * graph.penRadius() * graph.penRadius() / (2 * graph.disc(node).radius());
    return strokes.stream().allMatch(stroke -> protrusion(node, stroke) > least);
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

  private static Integer last(List<Integer> nodes) {
    return nodes.get(nodes.size() - 1);
  }

  private static List<Integer> reversed(List<Integer> nodes) {
    List<Integer> backwards = new ArrayList<>(nodes);
    Collections.reverse(backwards);
    return backwards;
  }
}
