package inkspline.geometry;

/** Euclidean distances on bare coordinates, for loops that cannot afford an object a point. */
public final class Distances {
  private Distances() {}

  /** As {@link Math#hypot}, without its slow guard against overflow. */
  public static double length(double dx, double dy) {
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** The cosine of the angle between two vectors; 1 if either has no length. */
  public static double cosine(double ax, double ay, double bx, double by) {
    double lengths = Math.sqrt((ax * ax + ay * ay) * (bx * bx + by * by));
    return lengths == 0 ? 1 : Math.max(-1, Math.min(1, (ax * bx + ay * by) / lengths));
  }

  /** The parameter, 0 to 1, of the point from a to b that is nearest to p; 0 where a equals b. */
  public static double nearestFraction(
      double px, double py, double ax, double ay, double bx, double by) {
    double dx = bx - ax;
    double dy = by - ay;
    double along = (px - ax) * dx + (py - ay) * dy;
    if (along <= 0) {
      return 0;
    }
    double squaredLength = dx * dx + dy * dy;
    return along >= squaredLength ? 1 : along / squaredLength;
  }

  /** The squared distance from p to the segment from a to b. */
  public static double squaredToSegment(
      double px, double py, double ax, double ay, double bx, double by) {
    double fraction = nearestFraction(px, py, ax, ay, bx, by);
    double dx = ax + fraction * (bx - ax) - px;
    double dy = ay + fraction * (by - ay) - py;
    return dx * dx + dy * dy;
  }
}
