package inkspline.geometry;

/** A curve flattened to straight segments. Each vertex knows its position on that curve. */
public final class Polyline {
  private final double[] xs;
  private final double[] ys;
  private final double[] positions;
  private final double[] lengths;

  Polyline(SplineCurve curve, double[] positions) {
    this.positions = positions;
    xs = new double[positions.length];
    ys = new double[positions.length];
    lengths = new double[positions.length];
    for (int i = 0; i < positions.length; i++) {
      xs[i] = curve.x(positions[i]);
      ys[i] = curve.y(positions[i]);
      if (i > 0) {
        lengths[i] = lengths[i - 1] + Distances.length(xs[i] - xs[i - 1], ys[i] - ys[i - 1]);
      }
    }
  }

  /** The number of vertices, at least 1. */
  public int size() {
    return xs.length;
  }

  public double x(int vertex) {
    return xs[vertex];
  }

  public double y(int vertex) {
    return ys[vertex];
  }

  /** The curve's parameter at a vertex. */
  public double position(int vertex) {
    return positions[vertex];
  }

  /** The arc length from the start to a vertex. */
  public double lengthTo(int vertex) {
    return lengths[vertex];
  }

  public double length() {
    return lengths[lengths.length - 1];
  }

  /** The curve's parameter at the point of the polyline that is nearest to (x, y). */
  public double nearestPosition(double x, double y) {
    double best = Double.POSITIVE_INFINITY;
    double position = positions[0];
    for (int i = 1; i < xs.length; i++) {
      double squared = Distances.squaredToSegment(x, y, xs[i - 1], ys[i - 1], xs[i], ys[i]);
      if (squared < best) {
        best = squared;
        double fraction = Distances.nearestFraction(x, y, xs[i - 1], ys[i - 1], xs[i], ys[i]);
        position = positions[i - 1] + fraction * (positions[i] - positions[i - 1]);
      }
    }
    return position;
  }
}
