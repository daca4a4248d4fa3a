package inkspline.solid.seal;

import inkspline.geometry.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** The closed lines along which a raster has some level, by marching squares. */
final class Isolines {
  /** Short segments give the walls on them well-shaped triangles. */
  private static final double LONGEST_SEGMENT_PX = 12;

  private final FaceRaster raster;
  private final double level;

  /** The next crossing along a line; 2n lies between pixel n and the next, 2n + 1 below n. */
  private final Map<Integer, Integer> following = new LinkedHashMap<>();

  private Isolines(FaceRaster raster, double level) {
    this.raster = raster;
    this.level = level;
  }

  /** Rings that do not repeat their start. The raster must be below the level along its edge. */
  static List<List<Point>> of(FaceRaster raster, double level, double accuracyPx) {
    Isolines lines = new Isolines(raster, level);
    for (int row = 0; row + 1 < raster.side(); row++) {
      lines.linkRow(row);
    }
    List<List<Point>> rings = new ArrayList<>();
    while (!lines.following.isEmpty()) {
      rings.add(lines.simplified(lines.takeRing(), accuracyPx));
    }
    rings.removeIf(ring -> ring.size() < 3);
    return rings;
  }

  private void linkRow(int row) {
    int side = raster.side();
    float[] values = raster.values();
    for (int at = row * side; at < (row + 1) * side - 1; at++) {
      boolean inside = values[at] > level;
      if (inside != (values[at + 1] > level)
          || inside != (values[at + side] > level)
          || inside != (values[at + side + 1] > level)) {
        linkCell(
            new int[] {at, at + 1, at + side + 1, at + side},
            new int[] {2 * at, 2 * at + 3, 2 * (at + side), 2 * at + 1});
      }
    }
  }

  /** Going round a cell, joins each side that enters the inside to the next that leaves it. */
  private void linkCell(int[] corners, int[] sides) {
    for (int entry = 0; entry < 4; entry++) {
      int exit = entry;
      while (!isInside(corners[entry]) && isInside(corners[(exit + 1) % 4])) {
        exit = (exit + 1) % 4;
      }
      if (exit != entry) {
        following.put(sides[entry], sides[exit]);
      }
    }
  }

  private boolean isInside(int at) {
    return raster.values()[at] > level;
  }

  private Coordinate[] takeRing() {
    CoordinateList ring = new CoordinateList();
    Integer crossing = following.keySet().iterator().next();
    for (; crossing != null; crossing = following.remove(crossing)) {
      int from = crossing / 2;
      int down = crossing % 2;
      float[] values = raster.values();
      double change = values[from + (down == 1 ? raster.side() : 1)] - values[from];
      double along = raster.pixelMm() * (level - values[from]) / change;
      Point start = raster.centre(from);
      ring.add(new Coordinate(start.x() + (1 - down) * along, start.y() + down * along), true);
    }
    return ring.toCoordinateArray();
  }

  private List<Point> simplified(Coordinate[] ring, double accuracyPx) {
    Geometry line = new GeometryFactory().createLineString(ring);
    line = DouglasPeuckerSimplifier.simplify(line, accuracyPx * raster.pixelMm());
    Coordinate[] kept =
        Densifier.densify(line, LONGEST_SEGMENT_PX * raster.pixelMm()).getCoordinates();
    List<Point> points = new ArrayList<>();
    for (int i = 1; i < kept.length; i++) {
      points.add(new Point(kept[i].x, kept[i].y));
    }
    return points;
  }
}
