package inkspline.figure;

import inkspline.geometry.Vector3;

/**
 * Chu and Wong's curve F: a cubic Bézier curve whose two handles point at one corner.
 *
 * @param k from 0 to 1, the fraction of the distance to the corner at which the handles lie; its
 *     middle rises three quarters as far
 */
record CurveF(Vector3 start, Vector3 corner, Vector3 end, double k) {
  /** The bend at which a right angle gives a quarter circle. */
  static final double ROUND = 4 * (Math.sqrt(2) - 1) / 3;

  /** The point for t from 0 to 1. */
  Vector3 at(double t) {
    return start.times((1 - t) * (1 - t) * (1 - t)).plus(withoutStart(1 - t, t));
  }

  /** The last three of the four terms, for weights of the two ends that need not sum to 1. */
  Vector3 withoutStart(double t, double u) {
    return handle(start)
        .times(3 * t * t * u)
        .plus(handle(end).times(3 * t * u * u))
        .plus(end.times(u * u * u));
  }

  private Vector3 handle(Vector3 from) {
    return from.plus(corner.minus(from).times(k));
  }
}
