package inkspline.edit.trace;

import inkspline.edit.trace.AxisGraph.Edge;
import java.util.ArrayList;
import java.util.List;

/**
 * A way in which two walks could be one stroke.
 *
 * @param route the edges from one end to the other; none if they are at one vertex
 */
record Join(WalkEnd from, List<Edge> route, WalkEnd to) {
  /** Whether it simply goes on along the axis, where there is no other way. */
  boolean isRoundCorner() {
    return route.isEmpty()
        && from.vertex().edges.size() == 2
        && !from.walk.edges().get(0).equals(to.walk.edges().get(0));
  }

  Join reversed() {
    return new Join(to, new Walk(route).reversed().edges(), from);
  }

  /** The whole, from the far end of one walk to that of the other. */
  Walk walk() {
    List<Edge> edges = new ArrayList<>(from.opposite.walk.edges());
    edges.addAll(route);
    edges.addAll(to.walk.edges());
    return new Walk(edges);
  }
}
