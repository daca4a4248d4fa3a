package inkspline.figure;

import inkspline.geometry.Vector3;
import java.util.function.DoubleFunction;

/** Motion curves made of curve F. */
final class MotionCurves {
  /** Where the corner of the first half lies, as a fraction of the whole time. */
  private static final double CORNER = 0.3;

  /** The bend at which F is a parabola, and so passes evenly along a line of collinear keys. */
  private static final double PARABOLA = 2 / 3.0;

  private static final int BISECTION_STEPS = 40;

  private MotionCurves() {}

  /**
   * The fraction of a move that is done after a fraction of its time. Two F curves, back to back,
   * take it from rest to rest; with a bend of 0 they are a straight line.
   */
  static double progress(double time, double bend) {
    if (time > 0.5) {
      return 1 - progress(1 - time, bend);
    }
    CurveF half =
        new CurveF(Vector3.ZERO, new Vector3(CORNER, 0, 0), new Vector3(0.5, 0.5, 0), bend);
    double low = 0;
    double high = 1;
    for (int i = 0; i < BISECTION_STEPS; i++) {
      double middle = (low + high) / 2;
      if (half.at(middle).x() < time) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return half.at(low).y();
  }

  /** Follows a motion's values at even intervals, with each corner rounded off by an F curve. */
  static Vector3 rounded(DoubleFunction<Vector3> motion, double time, double interval) {
    double nearest = Math.rint(time / interval);
    Vector3 key = motion.apply(nearest * interval);
    Vector3 before = key.plus(motion.apply((nearest - 1) * interval)).times(0.5);
    Vector3 after = key.plus(motion.apply((nearest + 1) * interval)).times(0.5);
    return new CurveF(before, key, after, PARABOLA).at(time / interval - nearest + 0.5);
  }
}
