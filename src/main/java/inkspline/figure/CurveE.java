package inkspline.figure;

import inkspline.geometry.Vector3;

/**
 * Chu and Wong's curve E: a conic that leaves its start towards a corner and reaches its end from
 * there. Along the chord it moves evenly.
 *
 * @param k from 0 to 1, the fraction of the distance to the corner that its middle rises; it is an
 *     ellipse below a half and a hyperbola above
 */
record CurveE(Vector3 start, Vector3 corner, Vector3 end, double k) {
  /** The point for t from 0 to 1. */
  Vector3 at(double t) {
    double arch = 4 * t * (1 - t);
    double root = Math.sqrt(Math.max(0, (1 - k) * (1 - k) + (2 * k - 1) * (1 - arch)));
    double height = k == 0 ? 0 : arch * k / (k + root);
    Vector3 middle = start.plus(end).times(0.5);
    return start.plus(end.minus(start).times(t)).plus(corner.minus(middle).times(height));
  }
}
