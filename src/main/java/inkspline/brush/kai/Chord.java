package inkspline.brush.kai;

import inkspline.geometry.Point;

/**
 * A frame with its origin at one point and its first axis towards another. The second axis points
 * to the right of the first, as seen on the page.
 *
 * @param dx the x of the unit direction, which is (1, 0) where the two points coincide
 */
record Chord(Point origin, double dx, double dy, double length) {
  static Chord between(Point from, Point to) {
    double length = from.distanceTo(to);
    return length == 0
        ? new Chord(from, 1, 0, 0)
        : new Chord(from, (to.x() - from.x()) / length, (to.y() - from.y()) / length, length);
  }

  double along(Point point) {
    return (point.x() - origin.x()) * dx + (point.y() - origin.y()) * dy;
  }

  double across(Point point) {
    return (point.y() - origin.y()) * dx - (point.x() - origin.x()) * dy;
  }

  Point point(double along, double across) {
    return new Point(origin.x() + along * dx - across * dy, origin.y() + along * dy + across * dx);
  }

  /** The same axes at another origin. */
  Chord from(Point newOrigin) {
    return new Chord(newOrigin, dx, dy, length);
  }

  /** The frame that points out of the corner where this direction turns into the next. */
  Chord bisector(Chord next) {
    return between(new Point(next.dx, next.dy), new Point(dx, dy)).from(origin);
  }

  /** The direction, clockwise from the right. */
  double degrees() {
    return StrictMath.toDegrees(StrictMath.atan2(dy, dx));
  }
}
