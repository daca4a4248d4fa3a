package inkspline.edit.trace;

import inkspline.edit.trace.AxisGraph.Edge;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The walks that the true strokes took through a shape, which tell right choices from wrong. */
final class TrueWalks {
  /** A stroke may or may not be said to visit a tip as near as this, in units. */
  private static final double SMALL_SPUR = 1;

  private final double unit;
  private final List<List<Edge>> walks = new ArrayList<>();
  private final int[] passes;

  TrueWalks(AxisGraph graph, List<CentreLine> strokes) {
    unit = graph.unit;
    WalkMatcher matcher = new WalkMatcher(graph);
    passes = new int[graph.edges.size()];
    for (CentreLine stroke : strokes) {
      List<Edge> edges = matcher.match(stroke);
      edges.forEach(edge -> passes[edge.index]++);
      if (!edges.isEmpty()) {
        walks.add(edges);
      }
    }
  }

  /** One of a {@link Verdict}'s classes. Errors far from the join are not held against it. */
  int classOf(Join join) {
    List<Edge> edges = new ArrayList<>(new Walk(start(join.from().walk)).reversed().edges());
    edges.addAll(join.route());
    edges.addAll(start(join.to().walk));
    return isPartOfStroke(edges)
        ? Verdict.FORWARDS
        : isPartOfStroke(new Walk(edges).reversed().edges()) ? Verdict.BACKWARDS : Verdict.FALSE;
  }

  /** A short walk is false unless it is the best that some stroke has among all the walks. */
  int classOf(Walk walk, List<Walk> all) {
    double forwards = 0;
    boolean needed = walk.length() >= StrokeTracer.MAX_SPUR_LENGTH * unit;
    for (List<Edge> stroke : walks) {
      forwards += shared(walk, stroke) - shared(walk.reversed(), stroke);
      double own = either(walk, stroke);
      needed |= own > 0 && all.stream().allMatch(other -> either(other, stroke) <= own);
    }
    return !needed ? Verdict.FALSE : forwards >= 0 ? Verdict.FORWARDS : Verdict.BACKWARDS;
  }

  /** The edges up to the first that only one stroke passed, which tells whose the walk is. */
  private List<Edge> start(Walk walk) {
    List<Edge> edges = walk.edges();
    int last = 0;
    while (last + 1 < edges.size()
        && (passes[edges.get(last).index] != 1 || edges.get(last).length < unit)) {
      last++;
    }
    return edges.subList(0, last + 1);
  }

  private boolean isPartOfStroke(List<Edge> edges) {
    List<Edge> plain = withoutSmallSpurs(edges);
    return walks.stream()
        .anyMatch(
            walk ->
                Collections.indexOfSubList(walk, edges) >= 0
                    || (plain.size() > 1
                        && Collections.indexOfSubList(withoutSmallSpurs(walk), plain) >= 0));
  }

  private List<Edge> withoutSmallSpurs(List<Edge> edges) {
    List<Edge> plain = new ArrayList<>();
    for (Edge edge : edges) {
      int last = plain.size() - 1;
      if (last >= 0 && plain.get(last) == edge.reverse && edge.length < SMALL_SPUR * unit) {
        plain.remove(last);
      } else {
        plain.add(edge);
      }
    }
    return plain;
  }

  private static double either(Walk walk, List<Edge> stroke) {
    return shared(walk, stroke) + shared(walk.reversed(), stroke);
  }

  private static double shared(Walk walk, List<Edge> stroke) {
    return walk.edges().stream().filter(stroke::contains).mapToDouble(edge -> edge.length).sum();
  }
}
