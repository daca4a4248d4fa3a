package inkspline.edit.trace;

import inkspline.edit.trace.AxisGraph.Edge;
import inkspline.edit.trace.AxisGraph.Vertex;
import java.util.ArrayList;
import java.util.List;

/** A stroke or a part of one: at least one edge, each starting where the last ended. */
record Walk(List<Edge> edges) {
  /** As many as a letter has. */
  private static final int RECENT_EDGES = 12;

  Vertex from() {
    return edges.get(0).from;
  }

  Vertex to() {
    return edges.get(edges.size() - 1).to;
  }

  double length() {
    return edges.stream().mapToDouble(edge -> edge.length).sum();
  }

  /** Whether it has passed an edge, in either direction, near its start. */
  boolean passes(Edge edge) {
    return edges.stream().limit(RECENT_EDGES).anyMatch(other -> other.index == edge.index);
  }

  Walk reversed() {
    List<Edge> backwards = new ArrayList<>(edges.size());
    for (int i = edges.size() - 1; i >= 0; i--) {
      backwards.add(edges.get(i).reverse);
    }
    return new Walk(backwards);
  }

  /** The axis along the walk, until it has passed an arc length. */
  CentreLine line(double maxLength) {
    List<Disc> discs = new ArrayList<>(List.of(edges.get(0).line.first()));
    double length = 0;
    for (Edge edge : edges) {
      for (Disc disc : edge.line.discs()) {
        length += disc.distanceTo(discs.get(discs.size() - 1));
        discs.add(disc);
        if (length > maxLength) {
          return new CentreLine(discs);
        }
      }
    }
    return new CentreLine(discs);
  }
}
