package inkspline.edit.trace;

import inkspline.geometry.Distances;

/** A unit vector, or the zero vector between points that coincide. */
record Direction(double x, double y) {
  static Direction of(double dx, double dy) {
    double length = Math.max(Double.MIN_NORMAL, Distances.length(dx, dy));
    return new Direction(dx / length, dy / length);
  }

  static Direction between(Disc from, Disc to) {
    return of(to.x() - from.x(), to.y() - from.y());
  }

  double dot(Direction other) {
    return x * other.x + y * other.y;
  }

  /** Positive if the other points to the right of this, with y down. */
  double cross(Direction other) {
    return x * other.y - y * other.x;
  }

  /** The turn to another direction, in radians; positive to the right. */
  double turnTo(Direction other) {
    return Math.atan2(cross(other), dot(other));
  }
}
