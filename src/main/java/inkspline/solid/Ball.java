package inkspline.solid;

import inkspline.geometry.Distances;
import inkspline.geometry.numeric.Ranks;
import java.util.List;

/**
 * The brush at one place of a stroke, in the solid's axes.
 *
 * @param arcLength the length of the centre line up to here
 */
record Ball(double arcLength, double x, double y, double radius) {
  /** The ball at an arc length among some that are in order; beyond them, the nearest. */
  static Ball along(List<Ball> balls, double arcLength) {
    int passed = Ranks.countUpTo(i -> balls.get(i).arcLength, balls.size(), arcLength);
    Ball from = balls.get(Math.max(0, passed - 1));
    if (passed == 0 || passed == balls.size()) {
      return from;
    }
    Ball to = balls.get(passed);
    return from.towards(to, (arcLength - from.arcLength) / (to.arcLength - from.arcLength));
  }

  double distanceTo(Ball other) {
    return Distances.length(other.x - x, other.y - y);
  }

  /** The direction of another ball, in radians. */
  double headingTo(Ball other) {
    return Math.atan2(other.y - y, other.x - x);
  }

  Ball towards(Ball other, double fraction) {
    return new Ball(
        arcLength + fraction * (other.arcLength - arcLength),
        x + fraction * (other.x - x),
        y + fraction * (other.y - y),
        radius + fraction * (other.radius - radius));
  }

  /** Whether another ball sticks out of this one by no more than {@code slack}. */
  boolean contains(Ball other, double slack) {
    return distanceTo(other) + other.radius <= radius + slack;
  }

  /** How far a path from one ball to another turns at this one: -π to π, positive to the left. */
  double turn(Ball before, Ball after) {
    double inX = x - before.x;
    double inY = y - before.y;
    double outX = after.x - x;
    double outY = after.y - y;
    return Math.atan2(inX * outY - inY * outX, inX * outX + inY * outY);
  }
}
