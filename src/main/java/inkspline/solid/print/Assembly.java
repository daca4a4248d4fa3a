package inkspline.solid.print;

import inkspline.geometry.Box;
import java.util.BitSet;
import java.util.List;

/** Closes height fields into solids: with a floor under each, or with one plate for all. */
final class Assembly {
  private static final int CORNER_SEGMENTS = 12;

  private final IntList points = new IntList();
  private final IntList triangles = new IntList();

  private Assembly() {}

  /** Each field on a floor of its own at z = 0. */
  static Assembly loose(List<HeightField> fields) {
    Assembly assembly = new Assembly();
    for (HeightField field : fields) {
      assembly.fill(assembly.addField(field, 0, 1), false);
    }
    return assembly;
  }

  /**
   * The fields on a plate with round corners.
   *
   * @param level the height of the plate's top
   * @param direction 1 to raise the strokes from it, -1 to cut them into it
   */
  static Assembly onPlate(
      List<HeightField> fields, Box plate, double radius, int level, int direction) {
    Assembly assembly = new Assembly();
    IntList lower = new IntList();
    IntList upper = new IntList();
    assembly.addPlateSides(plate, radius, level, lower, upper);
    assembly.fill(lower, false);
    for (HeightField field : fields) {
      IntList outline = assembly.addField(field, level, direction);
      for (int i = 0; i < outline.size(); i += 2) {
        upper.add(outline.get(i + 1), outline.get(i));
      }
    }
    assembly.fill(upper, true);
    return assembly;
  }

  /** x, y and z of each vertex, in lattice steps. */
  int[] points() {
    return points.toArray();
  }

  /** Three vertices each, anticlockwise from outside. */
  int[] triangles() {
    return triangles.toArray();
  }

  /** Adds a field and the wall that joins it to a level; returns its outline on that level. */
  private IntList addField(HeightField field, int level, int direction) {
    int first = points.size() / 3;
    int[] given = field.points();
    for (int i = 0; i < given.length; i += 3) {
      addPoint(given[i], given[i + 1], level + direction * given[i + 2]);
    }
    for (int vertex : field.triangles()) {
      triangles.add(first + vertex);
    }
    int[] outline = field.outline();
    int[] feet = new int[given.length / 3];
    for (int i = 0; i < outline.length; i += 2) {
      feet[outline[i]] = addPoint(given[3 * outline[i]], given[3 * outline[i] + 1], level);
    }
    IntList footing = new IntList();
    for (int i = 0; i < outline.length; i += 2) {
      int from = outline[i];
      int to = outline[i + 1];
      addWall(feet[from], feet[to], first + from, first + to);
      footing.add(feet[from], feet[to]);
    }
    return footing;
  }

  private void addPlateSides(Box plate, double radius, int level, IntList lower, IntList upper) {
    int count = 4 * (CORNER_SEGMENTS + 1);
    for (int i = 0; i < count; i++) {
      int corner = i / (CORNER_SEGMENTS + 1);
      double angle = Math.PI / 2 * (i - corner) / CORNER_SEGMENTS;
      double centreX = corner == 0 || corner == 3 ? plate.maxX() - radius : plate.minX() + radius;
      double centreY = corner < 2 ? plate.maxY() - radius : plate.minY() + radius;
      int x = Lattice.round(centreX + radius * StrictMath.cos(angle));
      int y = Lattice.round(centreY + radius * StrictMath.sin(angle));
      int foot = addPoint(x, y, 0);
      int top = addPoint(x, y, level);
      int step = i + 1 < count ? 2 : 2 - 2 * count;
      addWall(foot, foot + step, top, top + step);
      lower.add(foot, foot + step);
      upper.add(top, top + step);
    }
  }

  private void addWall(int fromFoot, int toFoot, int fromTop, int toTop) {
    triangles.add(fromFoot, toFoot, toTop);
    triangles.add(fromFoot, toTop, fromTop);
  }

  /** Covers the flat region on the left of closed loops of edges, adding no vertex. */
  private void fill(IntList edges, boolean facingUp) {
    if (edges.size() == 0) {
      return;
    }
    int[] segments = new int[2 * edges.size()];
    int[] low = {Integer.MAX_VALUE, Integer.MAX_VALUE};
    int[] high = {0, 0};
    for (int i = 0; i < segments.length; i++) {
      segments[i] = points.get(3 * edges.get(i / 2) + i % 2);
      low[i % 2] = Math.min(low[i % 2], segments[i]);
      high[i % 2] = Math.max(high[i % 2], segments[i]);
    }
    int margin = Math.max(high[0] - low[0], high[1] - low[1]);
    Triangulation mesh =
        new Triangulation(low[0] - margin, low[1] - margin, high[0] + margin, high[1] + margin);
    int[] ends = SegmentInserter.insertAll(mesh, segments, 0);
    int[] vertices = new int[mesh.vertexCount()];
    IntList seeds = new IntList();
    for (int i = 0; i < ends.length; i += 2) {
      vertices[ends[i]] = edges.get(i);
      seeds.add(mesh.edge(ends[i], ends[i + 1]));
    }
    BitSet region = mesh.regionLeftOf(seeds);
    for (int t = region.nextSetBit(0); t >= 0; t = region.nextSetBit(t + 1)) {
      for (int i = 0; i < 3; i++) {
        triangles.add(vertices[mesh.origin(3 * t + (facingUp ? i : 2 - i))]);
      }
    }
  }

  private int addPoint(int x, int y, int z) {
    points.add(x, y, z);
    return points.size() / 3 - 1;
  }
}
