package inkspline.edit.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A shape's medial axis as a graph. Its vertices are the places where a stroke may end: tips, forks
 * and {@link Corners}. Forks that lie close together are one vertex, as the two at a crossing are.
 */
final class AxisGraph {
  /** Forks merge when this near, in their summed radii. */
  private static final double MERGE_DISTANCE = 0.4;

  /** More would let a dense scribble become one vertex. */
  private static final int MAX_FORKS_MERGED = 3;

  /** A tip, a corner or a fork. */
  static final class Vertex {
    /** The edges that leave it. */
    final List<Edge> edges = new ArrayList<>(3);

    final Disc disc;

    private Vertex(Disc disc) {
      this.disc = disc;
    }

    boolean isTip() {
      return edges.size() == 1;
    }

    boolean isFork() {
      return edges.size() > 2;
    }
  }

  /** A stretch of the axis, in one of its two directions. */
  static final class Edge {
    /** Its place in {@link #edges}, which its reverse shares. */
    final int index;

    final Vertex from;
    final Vertex to;
    final CentreLine line;
    final double length;
    final Edge reverse;

    private Edge(int index, Vertex from, Vertex to, CentreLine line) {
      this.index = index;
      this.from = from;
      this.to = to;
      this.line = line;
      length = line.length();
      reverse = new Edge(this);
      from.edges.add(this);
      to.edges.add(reverse);
    }

    private Edge(Edge reverse) {
      this.reverse = reverse;
      index = reverse.index;
      from = reverse.to;
      to = reverse.from;
      line = reverse.line.reversed();
      length = reverse.length;
    }
  }

  /** See {@link InkShape#unit}. */
  final double unit;

  /** Each edge, in one of its directions. */
  final List<Edge> edges = new ArrayList<>();

  /** The round marks, which have no edge. */
  final List<CentreLine> dots = new ArrayList<>();

  AxisGraph(InkShape shape) {
    unit = shape.unit();
    Map<Disc, Integer> degrees = shape.degrees();
    List<CentreLine> lines = new ArrayList<>();
    for (CentreLine line : shape.axis()) {
      (line.discs().size() == 1 ? dots : lines).add(line);
    }
    lines.sort(Comparator.comparingDouble(AxisGraph::relativeLength));
    DisjointSets<Disc> merged = new DisjointSets<>();
    Map<Disc, Disc> middles = new HashMap<>();
    List<CentreLine> kept = new ArrayList<>();
    for (CentreLine line : lines) {
      boolean merges =
          degrees.getOrDefault(line.first(), 0) > 2
              && degrees.getOrDefault(line.last(), 0) > 2
              && relativeLength(line) < MERGE_DISTANCE
              && merged.size(line.first()) + merged.size(line.last()) <= MAX_FORKS_MERGED;
      if (merges && merged.union(line.first(), line.last())) {
        middles.put(merged.find(line.first()), line.first().towards(line.last(), 0.5));
      } else {
        kept.add(line);
      }
    }
    Map<Disc, Vertex> vertices = new HashMap<>();
    Function<Disc, Vertex> vertexAt =
        disc ->
            vertices.computeIfAbsent(
                merged.find(disc), key -> new Vertex(middles.getOrDefault(key, key)));
    for (CentreLine line : kept) {
      for (CentreLine piece : Corners.cut(line, unit)) {
        edges.add(
            new Edge(
                edges.size(), vertexAt.apply(piece.first()), vertexAt.apply(piece.last()), piece));
      }
    }
  }

  private static double relativeLength(CentreLine line) {
    return line.length() / (line.first().radius() + line.last().radius());
  }
}
