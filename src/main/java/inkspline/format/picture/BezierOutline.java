package inkspline.format.picture;

import inkspline.brush.Fill;
import inkspline.brush.Inking;
import inkspline.brush.Outline;
import inkspline.ink.Stroke;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;

/**
 * A fill as a vector file wants it: Bézier curves, smooth at any zoom. A plain stroke's outline
 * loses its inner loops too, so that a cutter or an editor sees only the edge of the ink.
 */
final class BezierOutline {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final List<List<Coordinate>> rings;
  private final int argb;
  private final double accuracy;

  private BezierOutline(Fill fill, double accuracy) {
    List<List<Coordinate>> drawn = ringsOf(fill.outline());
    rings = drawn.size() == 1 ? withoutCrossings(drawn.get(0), accuracy) : drawn;
    argb = fill.argb();
    this.accuracy = accuracy;
  }

  /** A stroke's fills, in the order of painting. */
  static List<BezierOutline> of(Stroke stroke) {
    double accuracy = accuracyFor(stroke);
    return Inking.of(stroke, accuracy / 2).stream()
        .map(fill -> new BezierOutline(fill, accuracy / 2))
        .toList();
  }

  /** How far, in page units, the curves may stray from the edge of a stroke's ink. */
  static double accuracyFor(Stroke stroke) {
    return Math.max(stroke.style().width() / 200, stroke.bounds().longerSide() / 50_000);
  }

  int argb() {
    return argb;
  }

  /** Gives closed paths for the non-zero winding rule. */
  void trace(CurveSink sink) {
    rings.forEach(ring -> BezierRing.trace(ring, accuracy, sink));
  }

  private static List<List<Coordinate>> ringsOf(Outline outline) {
    List<List<Coordinate>> rings = new ArrayList<>();
    outline.trace(
        new Outline.Sink() {
          private CoordinateList ring = new CoordinateList();

          @Override
          public void moveTo(double x, double y) {
            ring = new CoordinateList();
            lineTo(x, y);
          }

          @Override
          public void lineTo(double x, double y) {
            ring.add(new Coordinate(x, y), false);
          }

          @Override
          public void close() {
            ring.closeRing();
            rings.add(ring);
          }
        });
    return rings;
  }

  /** The edges of what a ring fills; if JTS fails, the ring itself, which fills the same. */
  private static List<List<Coordinate>> withoutCrossings(List<Coordinate> ring, double accuracy) {
    if (ring.size() < 4) {
      return List.of(ring);
    }
    Polygon crossed = FACTORY.createPolygon(ring.toArray(new Coordinate[0]));
    Geometry clean;
    try {
      clean = crossed.buffer(0);
    } catch (TopologyException e) {
      return List.of(ring);
    }
    Geometry edges = clean.getBoundary();
    List<List<Coordinate>> rings = new ArrayList<>();
    for (int i = 0; i < edges.getNumGeometries(); i++) {
      Geometry edge = edges.getGeometryN(i);
      if (edge.getLength() > 4 * accuracy) {
        rings.add(new CoordinateList(edge.getCoordinates(), false));
      }
    }
    double lost =
        crossed.getEnvelopeInternal().getDiameter() - clean.getEnvelopeInternal().getDiameter();
    return rings.isEmpty() || lost > accuracy ? List.of(ring) : rings;
  }
}
