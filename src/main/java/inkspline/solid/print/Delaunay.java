package inkspline.solid.print;

import static inkspline.solid.print.Lattice.next;
import static inkspline.solid.print.Lattice.previous;
import static inkspline.solid.print.Triangulation.NONE;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.locationtech.jts.shape.fractal.HilbertCode;

/** Adds points to a {@link Triangulation}, keeping it as near to Delaunay's as fixed edges let. */
final class Delaunay {
  private static final int CURVE_LEVEL = 14;
  private static final int LAST_ROUND = 7;

  /** Well above the rounding error of the circle test, so that no edge flips back and forth. */
  private static final double CIRCLE_MARGIN = 1e-13;

  private final Triangulation mesh;
  private final long squaredSnap;
  private final IntList suspects = new IntList();
  private final SplittableRandom random = new SplittableRandom(1);

  /** A point no further than {@code snap} from a vertex is taken to be that vertex. */
  Delaunay(Triangulation mesh, int snap) {
    this.mesh = mesh;
    squaredSnap = (long) snap * snap;
  }

  /** Adds points, given as x, y pairs strictly inside the rectangle, and returns their vertices. */
  int[] insertAll(int[] points) {
    // Sparse rounds first keep the flips few; a space-filling curve keeps the walks short.
    double scale = ((1 << CURVE_LEVEL) - 1) / Math.sqrt((double) squaredDiagonal());
    long[] order = new long[points.length / 2];
    for (int i = 0; i < order.length; i++) {
      int x = points[2 * i];
      int y = points[2 * i + 1];
      long hash = (31L * Lattice.STEPS * x + y) * 0x9e3779b97f4a7c15L;
      long round = (long) LAST_ROUND - Math.min(LAST_ROUND, Long.numberOfLeadingZeros(hash) / 2);
      long place =
          HilbertCode.encode(
              CURVE_LEVEL, (int) ((x - mesh.x(0)) * scale), (int) ((y - mesh.y(0)) * scale));
      order[i] = round << 60 | place << 32 | i;
    }
    Arrays.sort(order);
    int[] vertices = new int[order.length];
    int last = 0;
    for (long key : order) {
      int i = (int) key;
      last = insert(points[2 * i], points[2 * i + 1], last);
      vertices[i] = last;
    }
    return vertices;
  }

  /** Adds a point, searching for its place from a vertex nearby, and returns its vertex. */
  int insert(int x, int y, int nearby) {
    if (mesh.squaredDistance(nearby, x, y) == 0) {
      return nearby;
    }
    int edge = locate(x, y, nearby);
    int nearest = nearestVertex(edge, x, y);
    if (mesh.squaredDistance(nearest, x, y) <= squaredSnap) {
      return nearest;
    }
    int vertex = NONE;
    for (int i = 0; i < 3 && vertex == NONE; i++, edge = next(edge)) {
      if (mesh.areaTo(mesh.origin(edge), mesh.target(edge), x, y) == 0) {
        vertex = mesh.splitEdge(edge, x, y);
      }
    }
    if (vertex == NONE) {
      vertex = mesh.splitTriangle(edge, x, y);
    }
    for (int spoke : mesh.spokes(vertex)) {
      suspect(next(spoke));
    }
    restore();
    return vertex;
  }

  /** Notes an edge for {@link #restore}. */
  void suspect(int edge) {
    suspects.add(edge);
  }

  /** Flips the suspected edges, and then their neighbours, until no circle holds a fourth point. */
  void restore() {
    while (suspects.size() > 0) {
      int edge = suspects.pop();
      if (!mesh.isFixed(edge) && isInCircle(edge) && mesh.flip(edge)) {
        int twin = mesh.twin(edge);
        suspects.add(next(edge), previous(edge));
        suspects.add(next(twin), previous(twin));
      }
    }
  }

  private long squaredDiagonal() {
    return mesh.squaredDistance(0, mesh.x(2), mesh.y(2));
  }

  /** An edge of the triangle that holds a point. A random walk ends in any triangulation. */
  private int locate(int x, int y, int nearby) {
    int edge = Math.max(3 * Triangulation.FIRST_TRIANGLE, mesh.leaving(nearby));
    for (int passed = 0; passed < 3; ) {
      if (mesh.areaTo(mesh.origin(edge), mesh.target(edge), x, y) < 0) {
        int entry = mesh.twin(edge);
        edge = random.nextBoolean() ? next(entry) : previous(entry);
        passed = 0;
      } else {
        edge = next(edge);
        passed++;
      }
    }
    return edge;
  }

  /** The nearest of the corners of a triangle and of its three neighbours. */
  private int nearestVertex(int first, int x, int y) {
    int nearest = mesh.origin(first);
    for (int i = 0, edge = first; i < 6; i++, edge = next(edge)) {
      int vertex = mesh.apex(i < 3 ? edge : mesh.twin(edge));
      if (mesh.squaredDistance(vertex, x, y) < mesh.squaredDistance(nearest, x, y)) {
        nearest = vertex;
      }
    }
    return nearest;
  }

  /** Whether the vertex beyond an edge is certainly inside the circle about the edge's triangle. */
  private boolean isInCircle(int edge) {
    int beyond = mesh.apex(mesh.twin(edge));
    int x = mesh.x(beyond);
    int y = mesh.y(beyond);
    int a = mesh.origin(edge);
    int b = mesh.target(edge);
    int c = mesh.apex(edge);
    double termA = (double) mesh.squaredDistance(a, x, y) * mesh.areaTo(b, c, x, y);
    double termB = (double) mesh.squaredDistance(b, x, y) * mesh.areaTo(c, a, x, y);
    double termC = (double) mesh.squaredDistance(c, x, y) * mesh.areaTo(a, b, x, y);
    double magnitude = Math.abs(termA) + Math.abs(termB) + Math.abs(termC);
    return termA + termB + termC > CIRCLE_MARGIN * magnitude;
  }
}
