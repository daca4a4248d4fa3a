package inkspline.format.picture;

import inkspline.brush.Fill;
import inkspline.brush.Inking;
import inkspline.brush.Outline;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/**
 * The edge of all the ink of some strokes, in one colour, as polygons.
 *
 * <p>Contours do not cross, and holes turn the other way, unless the ink is too intricate to unite.
 * They always fill rightly by the non-zero rule. A hairy brush is cut at half its tone.
 */
public final class InkContours {
  /** Java2D's Area takes rings with holes, unlike RingUnion, but its time is over quadratic. */
  private static final int MOST_AREA_VERTICES = 8000;

  private InkContours() {}

  /** A ring is x and y in turn, and its last vertex repeats its first. */
  public static List<double[]> of(List<Stroke> strokes, double accuracy) {
    List<Outline> outlines = new ArrayList<>();
    for (Stroke stroke : strokes) {
      List<Fill> fills = Inking.of(stroke, accuracy);
      if (!isHairy(stroke)) {
        fills.forEach(fill -> outlines.add(fill.outline()));
      } else if (!fills.isEmpty()) {
        outlines.add(fills.get((fills.size() - 1) / 2).outline());
      }
    }
    boolean hasHoles = strokes.stream().anyMatch(InkContours::isHairy);
    if (hasHoles && outlines.stream().mapToInt(Outline::vertexCount).sum() <= MOST_AREA_VERTICES) {
      Area united = new Area();
      outlines.forEach(outline -> united.add(new Area(outline.toPath())));
      return ringsOf(united);
    }
    List<double[]> rings = outlines.stream().flatMap(one -> one.rings().stream()).toList();
    return hasHoles || rings.isEmpty() ? rings : RingUnion.of(rings, accuracy);
  }

  private static boolean isHairy(Stroke stroke) {
    return stroke.style().tip() == Style.Tip.HAIRY;
  }

  /** Closed rings of at least three vertices. */
  private static List<double[]> ringsOf(Shape polygons) {
    List<double[]> rings = new ArrayList<>();
    CoordinateList ring = new CoordinateList();
    double[] at = new double[6];
    for (PathIterator path = polygons.getPathIterator(null); !path.isDone(); path.next()) {
      if (path.currentSegment(at) != PathIterator.SEG_CLOSE) {
        ring.add(new Coordinate(at[0], at[1]), false);
        continue;
      }
      ring.closeRing();
      if (ring.size() > 3) {
        rings.add(
            new PackedCoordinateSequence.Double(ring.toCoordinateArray(), 2).getRawCoordinates());
      }
      ring.clear();
    }
    return rings;
  }
}
