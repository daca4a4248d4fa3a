package inkspline.solid.print;

import static inkspline.solid.print.Lattice.next;
import static inkspline.solid.print.Lattice.previous;

import java.util.BitSet;

/**
 * Triangles that tile a rectangle of the {@link Lattice}, some of whose edges are fixed.
 *
 * <p>Every operation checks exactly that the triangles it makes run anticlockwise, so they never
 * overlap and none is flat, whatever is asked. Triangle t has the edges 3t to 3t + 2. The first two
 * triangles are the rectangle's back, which gives every edge a twin.
 */
final class Triangulation {
  static final int FIRST_TRIANGLE = 2;
  static final int NONE = -1;

  private final IntList xs = new IntList();
  private final IntList ys = new IntList();
  private final IntList leaving = new IntList();
  private final IntList origins = new IntList();
  private final IntList twins = new IntList();
  private final IntList fixed = new IntList();

  Triangulation(int minX, int minY, int maxX, int maxY) {
    addVertex(minX, minY);
    addVertex(maxX, minY);
    addVertex(maxX, maxY);
    addVertex(minX, maxY);
    int[] corners = {0, 2, 1, 0, 3, 2, 0, 1, 2, 0, 2, 3};
    for (int i = 0; i < corners.length; i += 3) {
      setCorners(addTriangle(), corners[i], corners[i + 1], corners[i + 2]);
    }
    int[] pairs = {0, 5, 1, 7, 2, 6, 3, 11, 4, 10};
    for (int i = 0; i < pairs.length; i += 2) {
      join(pairs[i], pairs[i + 1], true);
    }
    join(8, 9, false);
  }

  int vertexCount() {
    return xs.size();
  }

  int triangleCount() {
    return origins.size() / 3;
  }

  int x(int vertex) {
    return xs.get(vertex);
  }

  int y(int vertex) {
    return ys.get(vertex);
  }

  int origin(int edge) {
    return origins.get(edge);
  }

  int target(int edge) {
    return origins.get(next(edge));
  }

  /** The corner that faces an edge. */
  int apex(int edge) {
    return origins.get(previous(edge));
  }

  int twin(int edge) {
    return twins.get(edge);
  }

  /** One of the edges that start at a vertex. */
  int leaving(int vertex) {
    return leaving.get(vertex);
  }

  /** The next edge anticlockwise about an edge's origin. */
  int turn(int edge) {
    return twins.get(previous(edge));
  }

  /** All the edges that start at a vertex. */
  int[] spokes(int vertex) {
    IntList spokes = new IntList();
    int spoke = leaving(vertex);
    do {
      spokes.add(spoke);
      spoke = turn(spoke);
    } while (spoke != leaving(vertex));
    return spokes.toArray();
  }

  /** The edge between two vertices, or {@link #NONE}. */
  int edge(int from, int to) {
    int first = leaving(from);
    int edge = first;
    do {
      if (target(edge) == to && edge / 3 >= FIRST_TRIANGLE) {
        return edge;
      }
      edge = turn(edge);
    } while (edge != first);
    return NONE;
  }

  boolean isFixed(int edge) {
    return fixed.get(edge) != 0;
  }

  void setFixed(int edge, boolean isFixed) {
    join(edge, twin(edge), isFixed);
  }

  long area(int a, int b, int c) {
    return areaTo(a, b, x(c), y(c));
  }

  long areaTo(int a, int b, int x, int y) {
    return Lattice.area(x(a), y(a), x(b), y(b), x, y);
  }

  long squaredDistance(int vertex, int x, int y) {
    long dx = (long) x(vertex) - x;
    long dy = (long) y(vertex) - y;
    return dx * dx + dy * dy;
  }

  /** Adds a vertex at a point strictly inside the triangle of an edge. */
  int splitTriangle(int edge, int x, int y) {
    return star(x, y, edge, next(edge), previous(edge));
  }

  /** Adds a vertex at a point strictly inside an edge, whose halves stay fixed if it was. */
  int splitEdge(int edge, int x, int y) {
    int twin = twin(edge);
    boolean wasFixed = isFixed(edge);
    int from = origin(edge);
    int to = target(edge);
    int vertex = star(x, y, next(edge), previous(edge), next(twin), previous(twin));
    setFixed(edge(vertex, from), wasFixed);
    setFixed(edge(vertex, to), wasFixed);
    return vertex;
  }

  /**
   * Turns an edge into the other diagonal of its two triangles, unless it is fixed or they are not
   * convex. The edge keeps its number.
   */
  boolean flip(int edge) {
    int twin = twin(edge);
    int a = origin(edge);
    int b = target(edge);
    int left = apex(edge);
    int right = apex(twin);
    if (isFixed(edge) || area(left, a, right) <= 0 || area(right, b, left) <= 0) {
      return false;
    }
    int beyondBl = twin(next(edge));
    int beyondLa = twin(previous(edge));
    int beyondAr = twin(next(twin));
    int beyondRb = twin(previous(twin));
    setCorners(edge, right, left, a);
    setCorners(twin, left, right, b);
    attach(next(edge), beyondLa);
    attach(previous(edge), beyondAr);
    attach(next(twin), beyondRb);
    attach(previous(twin), beyondBl);
    return true;
  }

  /** The triangles that can be reached from the left of some edges without crossing a fixed one. */
  BitSet regionLeftOf(IntList edges) {
    BitSet region = new BitSet();
    while (edges.size() > 0) {
      int triangle = edges.pop() / 3;
      if (!region.get(triangle)) {
        region.set(triangle);
        for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
          if (!isFixed(edge)) {
            edges.add(twin(edge));
          }
        }
      }
    }
    return region;
  }

  /** Replaces the one or two triangles within a ring of edges by a fan about a new vertex. */
  private int star(int x, int y, int... rim) {
    int vertex = addVertex(x, y);
    int[] corners = new int[rim.length];
    int[] beyond = new int[rim.length];
    int[] bases = new int[rim.length];
    for (int i = 0; i < rim.length; i++) {
      corners[i] = origin(rim[i]);
      beyond[i] = twin(rim[i]);
      boolean firstOfItsTriangle = i == 0 || rim[i] / 3 != rim[i - 1] / 3;
      bases[i] = firstOfItsTriangle ? rim[i] : addTriangle();
    }
    for (int i = 0; i < rim.length; i++) {
      int following = (i + 1) % rim.length;
      setCorners(bases[i], corners[i], corners[following], vertex);
      attach(bases[i], beyond[i]);
      join(next(bases[i]), previous(bases[following]), false);
    }
    return vertex;
  }

  private int addVertex(int x, int y) {
    xs.add(x);
    ys.add(y);
    leaving.add(NONE);
    return xs.size() - 1;
  }

  private int addTriangle() {
    origins.add(NONE, NONE, NONE);
    twins.add(NONE, NONE, NONE);
    fixed.add(0, 0, 0);
    return origins.size() - 3;
  }

  private void setCorners(int edge, int a, int b, int c) {
    origins.set(edge, a);
    origins.set(next(edge), b);
    origins.set(previous(edge), c);
    leaving.set(a, edge);
    leaving.set(b, next(edge));
    leaving.set(c, previous(edge));
  }

  private void attach(int edge, int existing) {
    join(edge, existing, isFixed(existing));
  }

  private void join(int edge, int twin, boolean isFixed) {
    twins.set(edge, twin);
    twins.set(twin, edge);
    fixed.set(edge, isFixed ? 1 : 0);
    fixed.set(twin, isFixed ? 1 : 0);
  }
}
