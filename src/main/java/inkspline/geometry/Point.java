package inkspline.geometry;

/** A point in the plane. */
public record Point(double x, double y) {
  public double distanceTo(Point other) {
    return Distances.length(other.x - x, other.y - y);
  }
}
