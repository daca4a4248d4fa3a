package inkspline.figure;

import inkspline.geometry.Vector3;

/**
 * Chu and Wong's triangular patch, their eq. 3.7: three F curves in a ring, and a seventh point
 * that fills out the middle.
 *
 * @param centre the paper's G times its g. Kept as one point, it lets the patch move as a whole.
 */
record SevenPointPatch(CurveF first, CurveF second, CurveF third, Vector3 centre) {
  private static final Vector3 X = new Vector3(1, 0, 0);
  private static final Vector3 Y = new Vector3(0, 1, 0);
  private static final Vector3 Z = Vector3.UP;

  /** The seventh point has the weight 6tuv, which is the inverse of this at the middle. */
  private static final double INVERSE_CENTRE_WEIGHT = 27 / 6.0;

  /** The parameter along a meridian at which the middle of a sphere's octant lies. */
  private static final double MIDDLE_LATITUDE = 0.39;

  /** The paper's eighth of the unit sphere, from x through y to z. */
  static SevenPointPatch sphereOctant() {
    double g = (9 * Math.sqrt(3) - 6 * CurveF.ROUND - 7) / 6;
    return octant(CurveF.ROUND, CurveF.ROUND, new Vector3(g, g, g));
  }

  /**
   * An eighth of a blunter or sharper body, with one bend at its equator and another towards z. As
   * in the paper, the seventh point is solved for, to put the patch's middle on that body.
   */
  static SevenPointPatch octant(double equatorBend, double poleBend) {
    SevenPointPatch hollow = octant(equatorBend, poleBend, Vector3.ZERO);
    Vector3 meridian = hollow.second.at(MIDDLE_LATITUDE);
    Vector3 wanted = hollow.first.at(0.5).times(meridian.y()).plus(Z.times(meridian.z()));
    return octant(
        equatorBend,
        poleBend,
        wanted.minus(hollow.at(1 / 3.0, 1 / 3.0)).times(INVERSE_CENTRE_WEIGHT));
  }

  private static SevenPointPatch octant(double equatorBend, double poleBend, Vector3 centre) {
    return new SevenPointPatch(
        new CurveF(X, X.plus(Y), Y, equatorBend),
        new CurveF(Y, Y.plus(Z), Z, poleBend),
        new CurveF(Z, Z.plus(X), X, poleBend),
        centre);
  }

  /** The point with barycentric coordinates 1 − u − v, u and v at the three curves' starts. */
  Vector3 at(double u, double v) {
    double t = 1 - u - v;
    return first
        .withoutStart(t, u)
        .plus(second.withoutStart(u, v))
        .plus(third.withoutStart(v, t))
        .plus(centre.times(6 * t * u * v));
  }
}
