package inkspline.solid.print;

import static inkspline.solid.print.Triangulation.FIRST_TRIANGLE;
import static inkspline.solid.print.Triangulation.NONE;
import static inkspline.solid.print.UpperEnvelope.UNCOVERED;

import inkspline.geometry.Vector3;
import inkspline.solid.print.UpperEnvelope.Sounding;
import java.util.BitSet;

/**
 * Lays a triangulation of the {@link BreakLines} over an envelope, and trims it to the strokes.
 *
 * <p>Each triangle is then tested against the envelope, and cut where it misses. That is how a wall
 * which stands on another stroke gets its foot: a little way out, so that each point has one
 * height.
 */
final class HeightFieldRefiner {
  /** In snapping distances, as are the next four: how far from a cliff a vertex is still on it. */
  private static final int REACH = 2;

  /** The least drop within reach that counts as a cliff. */
  private static final int CLIFF_HEIGHT = 8;

  /** How far from a vertex the nearest cut is made. */
  private static final int CUT = 4;

  /** How far an edge or a triangle may miss the envelope. */
  private static final int MISS = 3;

  /** How far from the strokes anything may be filled in. */
  private static final int FILL = 8;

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

  private final BitSet ringed = new BitSet();
  private int round;

  private HeightFieldRefiner(Triangulation mesh, UpperEnvelope envelope, int snap) {
    this.mesh = mesh;
    this.envelope = envelope;
    this.snap = snap;
    inserter = new SegmentInserter(mesh, snap);
    footprint = new Footprint(mesh);
  }

  static HeightField over(Triangulation mesh, UpperEnvelope envelope, int snap) {
    HeightFieldRefiner drape = new HeightFieldRefiner(mesh, envelope, snap);
    drape.test();
    while (drape.cuts.size() > 0 && drape.round++ < MAX_ROUNDS) {
      drape.cut();
      drape.test();
    }
    drape.footprint.mend(drape::isNearAStroke);
    return drape.field();
  }

  /** Measures the new vertices, and tests the triangles that have changed. */
  private void test() {
    while (heights.size() < mesh.vertexCount()) {
      heights.add(measure(mesh.x(heights.size()), mesh.y(heights.size())));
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
          ring(mesh.origin(edge));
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
    double slack = 2.0 * MISS * snap;
    Sounding found = soundAbove(middle, slack);
    footprint.set(triangle, found.near() != UNCOVERED || sound(middle, REACH).near() != UNCOVERED);
    double upright = b.minus(a).cross(c.minus(a)).unit().z();
    boolean sags = (found.over() - middle.z()) * upright > slack;
    // The face of a cliff may hang as far out as its foot.
    boolean hangs =
        footprint.covers(triangle)
            && middle.z() > found.near() + slack
            && middle.z() > sound(middle, FILL).near() + slack;
    if (sags || hangs) {
      // Edges do not show a pit between three walls, or a sag beside the outline.
      int corner = mesh.origin(3 * triangle);
      addCut(corner, corner, middle);
    }
  }

  /**
   * Cuts an edge that misses the envelope, as near to either end as it has left it. Such a cut may
   * snap to a vertex and change nothing, so every third round cuts in the middle instead.
   */
  private void testEdge(int edge) {
    int from = mesh.origin(edge);
    int to = mesh.target(edge);
    Vector3 start = point(from);
    Vector3 span = point(to).minus(start);
    double length = Math.sqrt(span.x() * span.x() + span.y() * span.y());
    double slack = MISS * snap * span.length() / length;
    if (length < 1.5 * CUT * snap || !misses(start.plus(span.times(0.5)), slack)) {
      return;
    }
    tested.set(edge, NONE);
    for (double share = round % 3 == 2 ? 0.5 : CUT * snap / length;
        ;
        share = Math.min(0.5, 2 * share)) {
      for (Vector3 place :
          new Vector3[] {start.plus(span.times(share)), start.plus(span.times(1 - share))}) {
        if (share >= 0.5 || misses(place, slack)) {
          addCut(from, to, place);
          return;
        }
      }
    }
  }

  private boolean misses(Vector3 place, double slack) {
    Sounding found = soundAbove(place, slack);
    return place.z() > found.near() + slack || place.z() < found.over() - slack;
  }

  /** Makes the triangles about a pinch small, so that mending it changes little. */
  private void ring(int vertex) {
    if (ringed.get(vertex)) {
      return;
    }
    ringed.set(vertex);
    for (int spoke : mesh.spokes(vertex)) {
      int end = mesh.target(spoke);
      Vector3 span = point(end).minus(point(vertex));
      double share = CUT * snap / Math.hypot(span.x(), span.y());
      if (share < 0.5) {
        addCut(vertex, end, point(vertex).plus(span.times(share)));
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

  private boolean isNearAStroke(int triangle) {
    for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      Vector3 corner = point(mesh.origin(edge));
      Vector3 middle = corner.plus(point(mesh.target(edge))).times(0.5);
      if (corner.z() == NONE || sound(middle, FILL).near() == UNCOVERED) {
        return false;
      }
    }
    return true;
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
  private int measure(int x, int y) {
    Sounding found = envelope.sound(x, y, REACH * snap);
    if (found.near() == UNCOVERED) {
      found = envelope.sound(x, y, FILL * snap);
    }
    double height = found.near() < found.over() + CLIFF_HEIGHT * snap ? found.over() : found.near();
    return height == UNCOVERED ? NONE : Lattice.round(Math.max(0, height));
  }

  private Sounding sound(Vector3 place, int reach) {
    return envelope.sound(Lattice.round(place.x()), Lattice.round(place.y()), reach * snap);
  }

  /** Enough to tell whether the envelope is within some slack of a place, above it or below. */
  private Sounding soundAbove(Vector3 place, double slack) {
    return envelope.soundAbove(
        Lattice.round(place.x()), Lattice.round(place.y()), REACH * snap, place.z() - slack);
  }

  private Vector3 point(int vertex) {
    return new Vector3(mesh.x(vertex), mesh.y(vertex), heights.get(vertex));
  }
}
