package inkspline.solid.print;

import static inkspline.solid.print.Triangulation.FIRST_TRIANGLE;
import static inkspline.solid.print.Triangulation.NONE;
import static inkspline.solid.print.UpperEnvelope.UNCOVERED;

import inkspline.geometry.Vector3;
import inkspline.solid.print.UpperEnvelope.Heights;
import java.util.BitSet;

/**
 * Lays a triangulation of the {@link BreakLines} over an envelope, and trims it to the strokes.
 *
 * <p>Each triangle is then tested against the envelope, and cut where it deviates. That is how a
 * wall which stands on another stroke gets its foot: a little way out, so that each point has one
 * height.
 */
final class HeightFieldRefiner {
  /** In snapping distances, as are the next four: how far from a cliff a vertex is still on it. */
  private static final int SEARCH_RADIUS = 2;

  /** The least drop within the radius that counts as a cliff. */
  private static final int CLIFF_HEIGHT = 8;

  /** How far from a vertex the nearest cut is made. */
  private static final int NEAREST_CUT = 4;

  /** How far an edge or a triangle may deviate from the envelope. */
  private static final int MAX_DEVIATION = 3;

  /** How far from the strokes anything may be filled in. */
  private static final int FILL_RADIUS = 8;

  private static final int MAX_ROUNDS = 16;

  private final Triangulation mesh;
  private final SegmentInserter inserter;
  private final UpperEnvelope envelope;
  private final int snap;
  private final Footprint footprint;
  private final IntList heights = new IntList();

  /** The corners that each triangle had when it was last tested. */
  private final IntList tested = new IntList();

  /**
   * Points to add, each as the two vertices whose edge it divides (or one near it, twice), then x
   * and y.
   */
  private final IntList cuts = new IntList();

  private final BitSet shrunkAround = new BitSet();
  private int round;

  private HeightFieldRefiner(Triangulation mesh, UpperEnvelope envelope, int snap) {
    this.mesh = mesh;
    this.envelope = envelope;
    this.snap = snap;
    inserter = new SegmentInserter(mesh, snap);
    footprint = new Footprint(mesh);
  }

  static HeightField over(Triangulation mesh, UpperEnvelope envelope, int snap) {
    HeightFieldRefiner refiner = new HeightFieldRefiner(mesh, envelope, snap);
    refiner.test();
    while (refiner.cuts.size() > 0 && refiner.round++ < MAX_ROUNDS) {
      refiner.cut();
      refiner.test();
    }
    refiner.footprint.fillPinholes(refiner::isNearAStroke);
    refiner.footprint.removePinches(refiner::isNearAStroke);
    return refiner.field();
  }

  /** Measures the new vertices, and tests the triangles that have changed. */
  private void test() {
    while (heights.size() < mesh.vertexCount()) {
      heights.add(vertexHeight(mesh.x(heights.size()), mesh.y(heights.size())));
    }
    while (tested.size() < 3 * mesh.triangleCount()) {
      tested.add(NONE);
    }
    BitSet changed = new BitSet();
    for (int edge = 3 * FIRST_TRIANGLE; edge < tested.size(); edge++) {
      if (tested.get(edge) != mesh.origin(edge)) {
        tested.set(edge, mesh.origin(edge));
        changed.set(edge / 3);
      }
    }
    changed.stream().forEach(this::testMiddle);
    for (int t = changed.nextSetBit(0); t >= 0; t = changed.nextSetBit(t + 1)) {
      for (int edge = 3 * t; edge < 3 * t + 3 && footprint.covers(t); edge++) {
        int neighbour = mesh.twin(edge) / 3;
        if (neighbour < t || !changed.get(neighbour) || !footprint.covers(neighbour)) {
          testEdge(edge);
        }
        if (footprint.isOutline(edge) && footprint.isPinched(mesh.origin(edge))) {
          shrinkTrianglesAround(mesh.origin(edge));
        }
      }
    }
  }

  private void testMiddle(int triangle) {
    Vector3 a = point(mesh.origin(3 * triangle));
    Vector3 b = point(mesh.target(3 * triangle));
    Vector3 c = point(mesh.apex(3 * triangle));
    if (a.z() == NONE || b.z() == NONE || c.z() == NONE) {
      footprint.set(triangle, false);
      return;
    }
    Vector3 middle = a.plus(b).plus(c).times(1 / 3.0);
    double slack = 2.0 * MAX_DEVIATION * snap;
    Heights found = heightsAbove(middle, slack);
    footprint.set(
        triangle,
        found.near() != UNCOVERED || heightsAt(middle, SEARCH_RADIUS).near() != UNCOVERED);
    double upright = b.minus(a).cross(c.minus(a)).unit().z();
    boolean tooLow = (found.over() - middle.z()) * upright > slack;
    // A cliff's face may be above the envelope as far out as its foot.
    boolean tooHigh =
        footprint.covers(triangle)
            && middle.z() > found.near() + slack
            && middle.z() > heightsAt(middle, FILL_RADIUS).near() + slack;
    if (tooLow || tooHigh) {
      // Edges do not show a pit between three walls, or a sag beside the outline.
      int corner = mesh.origin(3 * triangle);
      addCut(corner, corner, middle);
    }
  }

  /**
   * Cuts an edge that deviates from the envelope, as near to either end as it has left it. Such a
   * cut may snap to a vertex and change nothing, so every third round cuts in the middle instead.
   */
  private void testEdge(int edge) {
    int from = mesh.origin(edge);
    int to = mesh.target(edge);
    Vector3 start = point(from);
    Vector3 span = point(to).minus(start);
    double length = Math.sqrt(span.x() * span.x() + span.y() * span.y());
    double slack = MAX_DEVIATION * snap * span.length() / length;
    if (length < 1.5 * NEAREST_CUT * snap || !deviates(start.plus(span.times(0.5)), slack)) {
      return;
    }
    tested.set(edge, NONE);
    for (double fraction = round % 3 == 2 ? 0.5 : NEAREST_CUT * snap / length;
        ;
        fraction = Math.min(0.5, 2 * fraction)) {
      for (Vector3 place :
          new Vector3[] {start.plus(span.times(fraction)), start.plus(span.times(1 - fraction))}) {
        if (fraction >= 0.5 || deviates(place, slack)) {
          addCut(from, to, place);
          return;
        }
      }
    }
  }

  private boolean deviates(Vector3 place, double slack) {
    Heights found = heightsAbove(place, slack);
    return place.z() > found.near() + slack || place.z() < found.over() - slack;
  }

  /** Makes the triangles about a pinch small, so that removing it changes little. */
  private void shrinkTrianglesAround(int vertex) {
    if (shrunkAround.get(vertex)) {
      return;
    }
    shrunkAround.set(vertex);
    for (int spoke : mesh.spokes(vertex)) {
      int end = mesh.target(spoke);
      Vector3 span = point(end).minus(point(vertex));
      double fraction = NEAREST_CUT * snap / Math.hypot(span.x(), span.y());
      if (fraction < 0.5) {
        addCut(vertex, end, point(vertex).plus(span.times(fraction)));
      }
    }
  }

  private void addCut(int from, int to, Vector3 place) {
    cuts.add(from, to);
    cuts.add(Lattice.round(place.x()), Lattice.round(place.y()));
  }

  private void cut() {
    for (int i = 0; i < cuts.size(); i += 4) {
      inserter.divide(cuts.get(i), cuts.get(i + 1), cuts.get(i + 2), cuts.get(i + 3));
    }
    cuts.clear();
  }

  /** Its middle counts too: a large hole may be one triangle, with a stroke along each side. */
  private boolean isNearAStroke(int triangle) {
    Vector3 sum = Vector3.ZERO;
    for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      Vector3 corner = point(mesh.origin(edge));
      Vector3 middle = corner.plus(point(mesh.target(edge))).times(0.5);
      if (corner.z() == NONE || heightsAt(middle, FILL_RADIUS).near() == UNCOVERED) {
        return false;
      }
      sum = sum.plus(corner);
    }
    return heightsAt(sum.times(1 / 3.0), FILL_RADIUS).near() != UNCOVERED;
  }

  private HeightField field() {
    IntList points = new IntList();
    IntList triangles = new IntList();
    IntList outline = new IntList();
    int[] numbers = new int[mesh.vertexCount()];
    for (int edge = 0; edge < 3 * mesh.triangleCount(); edge++) {
      int vertex = mesh.origin(edge);
      if (footprint.covers(edge / 3) && numbers[vertex] == 0) {
        points.add(mesh.x(vertex), mesh.y(vertex), Math.max(snap, heights.get(vertex)));
        numbers[vertex] = points.size() / 3;
      }
    }
    for (int edge = 0; edge < 3 * mesh.triangleCount(); edge++) {
      if (footprint.covers(edge / 3)) {
        triangles.add(numbers[mesh.origin(edge)] - 1);
      }
      if (footprint.isOutline(edge)) {
        outline.add(numbers[mesh.origin(edge)] - 1, numbers[mesh.target(edge)] - 1);
      }
    }
    return new HeightField(points.toArray(), triangles.toArray(), outline.toArray());
  }

  /** A vertex that was rounded off the top of a cliff must not fall down it. */
  private int vertexHeight(int x, int y) {
    Heights found = envelope.heightsAt(x, y, SEARCH_RADIUS * snap);
    if (found.near() == UNCOVERED) {
      found = envelope.heightsAt(x, y, FILL_RADIUS * snap);
    }
    double height = found.near() < found.over() + CLIFF_HEIGHT * snap ? found.over() : found.near();
    return height == UNCOVERED ? NONE : Lattice.round(Math.max(0, height));
  }

  private Heights heightsAt(Vector3 place, int radius) {
    return envelope.heightsAt(Lattice.round(place.x()), Lattice.round(place.y()), radius * snap);
  }

  /** Enough to tell whether the envelope is within some slack of a place, above it or below. */
  private Heights heightsAbove(Vector3 place, double slack) {
    return envelope.heightsAbove(
        Lattice.round(place.x()),
        Lattice.round(place.y()),
        SEARCH_RADIUS * snap,
        place.z() - slack);
  }

  private Vector3 point(int vertex) {
    return new Vector3(mesh.x(vertex), mesh.y(vertex), heights.get(vertex));
  }
}
