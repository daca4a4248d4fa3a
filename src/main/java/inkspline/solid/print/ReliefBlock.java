package inkspline.solid.print;

import inkspline.geometry.Point;
import inkspline.geometry.Vector3;
import inkspline.solid.Mesh;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A block with a recess cut into its level top, as a mesh with all the guarantees of a {@link
 * Print}.
 *
 * <p>The top is one triangulation of the plane with a height at each vertex, so it is sound
 * whatever the recess's contours do, as long as they keep clear of the block's edge.
 */
public final class ReliefBlock {
  /** The triangulation's own four corners, which are no part of the block. */
  private static final int FRAME_VERTICES = 4;

  private final double stepMm;
  private final Triangulation plan;
  private final IntList heights = new IntList();
  private final IntList points = new IntList();
  private final IntList triangles = new IntList();

  /**
   * What is cut away. Its contours are closed rings, each listed without repeating its start.
   *
   * @param rims where its walls meet the top
   * @param feet where they meet its floor
   * @param depthAt a place, for where walls meet above the floor; 0 at or near the top
   */
  public record Recess(
      List<List<Point>> rims,
      List<List<Point>> feet,
      double depthMm,
      ToDoubleFunction<Point> depthAt) {}

  private ReliefBlock(double extentMm) {
    stepMm = Lattice.stepMm(extentMm);
    int margin = Lattice.STEPS / 2;
    plan = new Triangulation(-margin, -margin, Lattice.STEPS + margin, Lattice.STEPS + margin);
  }

  /**
   * Builds a block, in millimetres.
   *
   * @param sections level, anticlockwise rings of equally many points, from the bottom to the top,
   *     with no coordinate below 0. The lowest is convex
   */
  public static Mesh of(List<List<Vector3>> sections, Recess recess) {
    double extentMm =
        sections.stream()
            .flatMap(List::stream)
            .mapToDouble(point -> Math.max(point.z(), Math.max(point.x(), point.y())))
            .max()
            .orElseThrow();
    ReliefBlock block = new ReliefBlock(extentMm);
    int[] ring = block.addTop(sections.get(sections.size() - 1), recess);
    for (int i = sections.size() - 2; i >= 0; i--) {
      ring = block.addSide(sections.get(i), ring);
    }
    block.addBottom(ring);
    double[] positions =
        Arrays.stream(block.points.toArray()).mapToDouble(i -> i * block.stepMm).toArray();
    return Mesh.of(positions, block.triangles.toArray());
  }

  /** Returns the vertices of its edge. */
  private int[] addTop(List<Vector3> edge, Recess recess) {
    int top = steps(edge.get(0).z());
    int[] ends = insert(List.of(edge.stream().map(p -> new Point(p.x(), p.y())).toList()), top);
    insert(recess.rims, top);
    int topVertices = plan.vertexCount();
    insert(recess.feet, top - steps(recess.depthMm));
    addValleys(topVertices, top, recess);

    for (int vertex = FRAME_VERTICES; vertex < plan.vertexCount(); vertex++) {
      points.add(plan.x(vertex), plan.y(vertex), heights.get(vertex));
    }
    IntList beyond = new IntList();
    beyond.add(plan.edge(0, 1));
    BitSet outside = plan.regionLeftOf(beyond);
    for (int side = 3 * Triangulation.FIRST_TRIANGLE; side < 3 * plan.triangleCount(); side++) {
      if (!outside.get(side / 3)) {
        triangles.add(plan.origin(side) - FRAME_VERTICES);
      }
    }
    int[] ring = new int[edge.size()];
    Arrays.setAll(ring, i -> ends[2 * i] - FRAME_VERTICES);
    return ring;
  }

  /** Returns the two ends of each segment. */
  private int[] insert(List<List<Point>> rings, int height) {
    IntList segments = new IntList();
    for (List<Point> ring : rings) {
      for (int i = 0; i < ring.size(); i++) {
        Point next = ring.get((i + 1) % ring.size());
        segments.add(steps(ring.get(i).x()), steps(ring.get(i).y()));
        segments.add(steps(next.x()), steps(next.y()));
      }
    }
    int[] ends = SegmentInserter.insertAll(plan, segments.toArray(), 0);
    giveNewVertices(height);
    return ends;
  }

  /** Divides each edge from rim to rim across the recess, which would be a level bridge. */
  private void addValleys(int topVertices, int top, Recess recess) {
    IntList chords = new IntList();
    for (int edge = 0; edge < 3 * plan.triangleCount(); edge++) {
      int from = plan.origin(edge);
      int to = plan.target(edge);
      if (from >= FRAME_VERTICES && from < to && to < topVertices && !plan.isFixed(edge)) {
        chords.add(from, to);
      }
    }
    Delaunay delaunay = new Delaunay(plan, 0);
    while (chords.size() > 0) {
      int from = chords.pop();
      int to = chords.pop();
      int x = (plan.x(from) + plan.x(to)) / 2;
      int y = (plan.y(from) + plan.y(to)) / 2;
      int depth = steps(recess.depthAt.applyAsDouble(new Point(x * stepMm, y * stepMm)));
      if (depth > 0) {
        delaunay.insert(x, y, from);
        giveNewVertices(top - depth);
      }
    }
  }

  private void giveNewVertices(int height) {
    while (heights.size() < plan.vertexCount()) {
      heights.add(height);
    }
  }

  /** Joins a section to the ring above it, and returns its vertices. */
  private int[] addSide(List<Vector3> section, int[] above) {
    int[] ring = section.stream().mapToInt(this::addPoint).toArray();
    for (int i = 0; i < ring.length; i++) {
      int next = (i + 1) % ring.length;
      // Opposite diagonals on the two sides of a point keep a notch there symmetrical.
      if (i % 2 == 0) {
        triangles.add(ring[i], ring[next], above[next]);
        triangles.add(ring[i], above[next], above[i]);
      } else {
        triangles.add(ring[i], ring[next], above[i]);
        triangles.add(ring[next], above[next], above[i]);
      }
    }
    return ring;
  }

  private void addBottom(int[] ring) {
    int x = Arrays.stream(ring).map(vertex -> points.get(3 * vertex) / ring.length).sum();
    int y = Arrays.stream(ring).map(vertex -> points.get(3 * vertex + 1) / ring.length).sum();
    int middle = points.size() / 3;
    points.add(x, y, points.get(3 * ring[0] + 2));
    for (int i = 0; i < ring.length; i++) {
      triangles.add(middle, ring[(i + 1) % ring.length], ring[i]);
    }
  }

  private int addPoint(Vector3 point) {
    points.add(steps(point.x()), steps(point.y()), steps(point.z()));
    return points.size() / 3 - 1;
  }

  /** Even, so that the middle of any edge is on the lattice too. */
  private int steps(double mm) {
    return 2 * Lattice.round(mm / stepMm / 2);
  }
}
