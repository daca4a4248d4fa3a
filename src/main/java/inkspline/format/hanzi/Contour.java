package inkspline.format.hanzi;

import inkspline.format.svg.PathData;
import inkspline.geometry.Distances;
import java.util.ArrayList;
import java.util.List;

/** A stroke's outline, with y turned to point down. */
final class Contour {
  private static final double RELATIVE_FLATNESS = 2e-4;
  private static final int MAX_VERTICES = 5000;

  private final List<double[]> rings = new ArrayList<>();
  private int vertices;

  Contour(String pathData) {
    PathData.flatten(PathData.parse(pathData), RELATIVE_FLATNESS, this::addRing);
    if (rings.isEmpty()) {
      throw new IllegalArgumentException("a stroke's outline is empty");
    }
  }

  /** The distance to the nearest edge: positive inside, negative outside. */
  double signedDistance(double x, double y) {
    double nearest = Double.POSITIVE_INFINITY;
    boolean inside = false;
    for (double[] ring : rings) {
      double ax = ring[ring.length - 2];
      double ay = ring[ring.length - 1];
      for (int i = 0; i < ring.length; i += 2) {
        double bx = ring[i];
        double by = ring[i + 1];
        nearest = Math.min(nearest, Distances.squaredToSegment(x, y, ax, ay, bx, by));
        if ((ay > y) != (by > y) && x < ax + (y - ay) / (by - ay) * (bx - ax)) {
          inside = !inside;
        }
        ax = bx;
        ay = by;
      }
    }
    return inside ? Math.sqrt(nearest) : -Math.sqrt(nearest);
  }

  private void addRing(double[] ring) {
    vertices += ring.length / 2;
    if (vertices > MAX_VERTICES) {
      throw new IllegalArgumentException("a stroke's outline is over the limit of 5,000 points");
    }
    for (int i = 1; i < ring.length; i += 2) {
      ring[i] = HanziReader.TOP - ring[i];
    }
    rings.add(ring);
  }
}
