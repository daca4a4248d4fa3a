package inkspline.format.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.locationtech.jts.index.chain.MonotoneChain;
import org.locationtech.jts.index.chain.MonotoneChainBuilder;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Replaces rings that cross themselves and each other, all turning one way, by the edges of the
 * area that they fill.
 *
 * <p>That costs time and memory for each crossing, and a scribble has as many as the square of its
 * length. So rings that may cross too often are returned as they are, and so are those on which JTS
 * fails. They fill the same by the non-zero rule.
 */
final class RingUnion {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** These two limits bound the memory that JTS takes. */
  private static final int MOST_VERTICES = 100_000;

  private static final int MOST_OVERLAPS = 50_000;

  /** This one keeps its time linear. */
  private static final int MOST_OVERLAPS_PER_CHAIN = 50;

  /** A ring that is shorter than this many accuracies is a speck of rounding error. */
  private static final double SHORTEST_RING = 4;

  private RingUnion() {}

  /** A ring is x and y in turn, and its last vertex repeats its first. */
  static List<double[]> of(List<double[]> rings, double accuracy) {
    if (rings.stream().mapToLong(ring -> ring.length / 2).sum() > MOST_VERTICES) {
      return rings;
    }
    Polygon[] polygons =
        rings.stream()
            .map(ring -> new PackedCoordinateSequence.Double(ring, 2, 0).toCoordinateArray())
            .filter(CoordinateArrays::isRing)
            .map(FACTORY::createPolygon)
            .toArray(Polygon[]::new);
    if (isTangled(polygons)) {
      return rings;
    }
    Geometry crossed = FACTORY.createMultiPolygon(polygons);
    Geometry clean;
    try {
      clean = crossed.buffer(0);
    } catch (TopologyException e) {
      return rings;
    }
    Geometry edges = clean.getBoundary();
    List<double[]> united = new ArrayList<>();
    for (int i = 0; i < edges.getNumGeometries(); i++) {
      Geometry edge = edges.getGeometryN(i);
      if (edge.getLength() > SHORTEST_RING * accuracy) {
        Coordinate[] vertices = CoordinateArrays.removeRepeatedPoints(edge.getCoordinates());
        united.add(new PackedCoordinateSequence.Double(vertices, 2).getRawCoordinates());
      }
    }
    double lost =
        crossed.getEnvelopeInternal().getDiameter() - clean.getEnvelopeInternal().getDiameter();
    return united.isEmpty() || lost > accuracy ? rings : united;
  }

  /** Counts the pairs of monotone chains whose boxes overlap, which JTS would have to cross. */
  private static boolean isTangled(Polygon[] polygons) {
    List<MonotoneChain> chains =
        Arrays.stream(polygons)
            .map(polygon -> (List<?>) MonotoneChainBuilder.getChains(polygon.getCoordinates()))
            .flatMap(List::stream)
            .map(MonotoneChain.class::cast)
            .toList();
    STRtree index = new STRtree();
    chains.forEach(chain -> index.insert(chain.getEnvelope(), chain));
    // Each pair is met from both sides.
    int left = 2 * Math.min(MOST_OVERLAPS, MOST_OVERLAPS_PER_CHAIN * chains.size());
    for (int i = 0; i < chains.size() && left >= 0; i++) {
      left -= index.query(chains.get(i).getEnvelope()).size() - 1;
    }
    return left < 0;
  }
}
