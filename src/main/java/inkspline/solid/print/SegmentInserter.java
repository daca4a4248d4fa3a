package inkspline.solid.print;

import static inkspline.solid.print.Lattice.next;
import static inkspline.solid.print.Lattice.previous;
import static inkspline.solid.print.Triangulation.NONE;

/**
 * Makes segments into chains of fixed edges of a {@link Triangulation}, by Sloan's flips.
 *
 * <p>A segment bends to pass through any vertex within the snapping distance, which keeps slivers
 * out, and two that cross get a common vertex. With no snapping and no crossings, each segment
 * becomes exactly one edge.
 */
final class SegmentInserter {
  /**
   * Rounded crossings can cause further ones; past this many on one segment, the rest are left out.
   */
  private static final int MAX_CROSSINGS = 2000;

  private final Triangulation mesh;
  private final Delaunay delaunay;
  private final double squaredSnap;
  private final IntList pending = new IntList();
  private final IntList crossed = new IntList();
  private int crossingsLeft;

  SegmentInserter(Triangulation mesh, int snap) {
    this.mesh = mesh;
    delaunay = new Delaunay(mesh, snap);
    squaredSnap = (double) snap * snap;
  }

  /**
   * Adds segments, given as x, y, x, y, strictly inside the rectangle.
   *
   * @return the two vertices at the ends of each
   */
  static int[] insertAll(Triangulation mesh, int[] segments, int snap) {
    SegmentInserter inserter = new SegmentInserter(mesh, snap);
    int[] ends = inserter.delaunay.insertAll(segments);
    for (int i = 0; i < ends.length; i += 2) {
      inserter.connect(ends[i], ends[i + 1]);
    }
    return ends;
  }

  /** Adds a point on or near the line between two vertices. A fixed edge there bends through it. */
  void divide(int from, int to, int x, int y) {
    int edge = mesh.edge(from, to);
    boolean wasFixed = edge != NONE && mesh.isFixed(edge);
    if (wasFixed) {
      mesh.setFixed(edge, false);
    }
    int vertex = delaunay.insert(x, y, from);
    if (wasFixed) {
      connect(from, vertex);
      connect(vertex, to);
    }
  }

  private void connect(int from, int to) {
    crossingsLeft = MAX_CROSSINGS;
    pending.add(from, to);
    while (pending.size() > 0) {
      int b = pending.pop();
      int a = pending.pop();
      if (a != b) {
        advance(a, b);
      }
    }
  }

  /** Joins a to b if nothing fixed is between them, or else leaves shorter segments pending. */
  private void advance(int a, int b) {
    int direct = mesh.edge(a, b);
    if (direct != NONE) {
      if (!mesh.isFixed(direct)
          && !detours(a, mesh.apex(direct), b)
          && !detours(a, mesh.apex(mesh.twin(direct)), b)) {
        mesh.setFixed(direct, true);
      }
      return;
    }
    int spoke = mesh.leaving(a);
    while (mesh.area(a, mesh.target(spoke), b) < 0 || mesh.area(a, mesh.apex(spoke), b) >= 0) {
      spoke = mesh.turn(spoke);
    }
    if (detours(a, mesh.target(spoke), b) || detours(a, mesh.apex(spoke), b)) {
      return;
    }
    crossed.clear();
    for (int edge = next(spoke); ; ) {
      if (mesh.isFixed(edge)) {
        cross(a, b, edge);
        return;
      }
      crossed.add(mesh.origin(edge), mesh.target(edge));
      int entry = mesh.twin(edge);
      int beyond = mesh.apex(entry);
      if (beyond == b) {
        flipCrossedEdges(a, b);
        return;
      }
      if (detours(a, beyond, b)) {
        return;
      }
      edge = mesh.area(a, b, beyond) > 0 ? next(entry) : previous(entry);
    }
  }

  /** Sends a segment through a vertex that it all but touches. Both parts are strictly shorter. */
  private boolean detours(int a, int via, int b) {
    long length = mesh.squaredDistance(a, mesh.x(b), mesh.y(b));
    long parts =
        mesh.squaredDistance(a, mesh.x(via), mesh.y(via))
            + mesh.squaredDistance(b, mesh.x(via), mesh.y(via));
    double area = (double) mesh.area(a, b, via);
    if (parts >= length || area * area > squaredSnap * length) {
      return false;
    }
    pending.add(via, b);
    pending.add(a, via);
    return true;
  }

  private void cross(int a, int b, int edge) {
    if (crossingsLeft-- <= 0) {
      return;
    }
    int c = mesh.origin(edge);
    int d = mesh.target(edge);
    double fraction = (double) mesh.area(a, b, c) / (mesh.area(a, b, c) - mesh.area(a, b, d));
    int x = Lattice.round(mesh.x(c) + fraction * (mesh.x(d) - mesh.x(c)));
    int y = Lattice.round(mesh.y(c) + fraction * (mesh.y(d) - mesh.y(c)));
    mesh.setFixed(edge, false);
    int crossing = delaunay.insert(x, y, c);
    pending.add(crossing, b);
    pending.add(a, crossing);
    pending.add(c, crossing);
    pending.add(crossing, d);
  }

  /** Flips away the crossed edges; one of those that remain can always be flipped. */
  private void flipCrossedEdges(int a, int b) {
    for (int i = 0; i < crossed.size(); i += 2) {
      int edge = mesh.edge(crossed.get(i), crossed.get(i + 1));
      if (mesh.flip(edge)) {
        for (int side = 0, own = edge, other = mesh.twin(edge); side < 3; side++) {
          own = next(own);
          other = next(other);
          delaunay.suspect(own);
          delaunay.suspect(other);
        }
      }
      int from = mesh.origin(edge);
      int to = mesh.target(edge);
      if (Long.signum(mesh.area(a, b, from)) * Long.signum(mesh.area(a, b, to)) < 0) {
        crossed.add(from, to);
      }
    }
    mesh.setFixed(mesh.edge(a, b), true);
    delaunay.restore();
  }
}
