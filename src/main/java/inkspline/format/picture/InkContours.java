package inkspline.format.picture;

import inkspline.brush.Fill;
import inkspline.brush.Inking;
import inkspline.brush.Outline;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/**
 * The edge of all the ink of some strokes, in one colour, as polygons.
 *
 * <p>Contours do not cross, and holes turn the other way, unless the ink is too tangled for {@link
 * RingUnion}. They always fill rightly by the non-zero rule. A hairy brush is cut at half its tone.
 */
public final class InkContours {
  private InkContours() {}

  /** A ring is x and y in turn, and its last vertex repeats its first. */
  public static List<double[]> of(List<Stroke> strokes, double accuracy) {
    PathSink plain = new PathSink();
    Area hairy = new Area();
    for (Stroke stroke : strokes) {
      List<Fill> fills = Inking.of(stroke, accuracy);
      if (stroke.style().tip() != Style.Tip.HAIRY) {
        fills.forEach(fill -> fill.outline().trace(plain));
      } else if (!fills.isEmpty()) {
        hairy.add(areaOf(fills.get((fills.size() - 1) / 2).outline()));
      }
    }
    if (hairy.isEmpty()) {
      List<double[]> rings = ringsOf(plain.path);
      return rings.isEmpty() ? rings : RingUnion.of(rings, accuracy);
    }
    // Slower than RingUnion, but it takes rings with holes.
    hairy.add(new Area(plain.path));
    return ringsOf(hairy);
  }

  private static Area areaOf(Outline outline) {
    PathSink sink = new PathSink();
    outline.trace(sink);
    return new Area(sink.path);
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

  private static final class PathSink implements Outline.Sink {
    private final Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO);

    @Override
    public void moveTo(double x, double y) {
      path.moveTo(x, y);
    }

    @Override
    public void lineTo(double x, double y) {
      path.lineTo(x, y);
    }

    @Override
    public void close() {
      path.closePath();
    }
  }
}
