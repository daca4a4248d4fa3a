package inkspline.practice.match;

import java.awt.geom.AffineTransform;

/**
 * The affine map that takes written strokes to their models, by weighted least squares. It keeps
 * within what a hand does: a line is never turned upright, nor a character mirrored.
 */
public final class AffineFit {
  /** The tangent of the greatest slant or turn: about 24°. */
  private static final double MAX_SLANT = 0.45;

  /** How far either axis may be stretched beyond the common scale. */
  private static final double MAX_STRETCH = 1.35;

  /** Holds the map to a plain scaling along an axis in which the ink has no extent, as in 一. */
  private static final double STIFFNESS = 0.03;

  private static final double MAX_SCALE = 20;

  // Weighted sums over written points (x, y) and model points (u, v).
  private double total;
  private double x;
  private double y;
  private double u;
  private double v;
  private double xx;
  private double xy;
  private double yy;
  private double xu;
  private double yu;
  private double xv;
  private double yv;
  private double uuvv;

  /** Adds a pair, whichever way the written stroke runs. */
  public void add(StrokeShape written, StrokeShape model, double weight) {
    boolean against = written.runsAgainst(model);
    for (int i = 0; i < StrokeShape.POINTS; i++) {
      int own = against ? StrokeShape.POINTS - 1 - i : i;
      double px = written.centreX + written.xs[own];
      double py = written.centreY + written.ys[own];
      double pu = model.centreX + model.xs[i];
      double pv = model.centreY + model.ys[i];
      total += weight;
      x += weight * px;
      y += weight * py;
      u += weight * pu;
      v += weight * pv;
      xx += weight * px * px;
      xy += weight * px * py;
      yy += weight * py * py;
      xu += weight * px * pu;
      yu += weight * py * pu;
      xv += weight * px * pv;
      yv += weight * py * pv;
      uuvv += weight * (pu * pu + pv * pv);
    }
  }

  /** The map; the identity if nothing was added. */
  public AffineTransform solve() {
    if (total == 0) {
      return new AffineTransform();
    }
    double spread = covariance(xx, x, x) + covariance(yy, y, y);
    double modelSpread = (uuvv - (u * u + v * v) / total) / total;
    double scale =
        spread > 1e-9 && modelSpread > 1e-9
            ? clamp(Math.sqrt(modelSpread / spread), 1 / MAX_SCALE, MAX_SCALE)
            : 1;
    double ridge = STIFFNESS * Math.max(spread, 1e-9);
    double cxx = covariance(xx, x, x) + ridge;
    double cyy = covariance(yy, y, y) + ridge;
    double cxy = covariance(xy, x, y);
    double cxu = covariance(xu, x, u) + ridge * scale;
    double cyv = covariance(yv, y, v) + ridge * scale;
    double cyu = covariance(yu, y, u);
    double cxv = covariance(xv, x, v);
    double determinant = cxx * cyy - cxy * cxy;
    double a =
        clamp((cxu * cyy - cyu * cxy) / determinant, scale / MAX_STRETCH, scale * MAX_STRETCH);
    double d =
        clamp((cyv * cxx - cxv * cxy) / determinant, scale / MAX_STRETCH, scale * MAX_STRETCH);
    double b = clamp((cyu * cxx - cxu * cxy) / determinant, -MAX_SLANT * a, MAX_SLANT * a);
    double c = clamp((cxv * cyy - cyv * cxy) / determinant, -MAX_SLANT * d, MAX_SLANT * d);
    return new AffineTransform(
        a, c, b, d, (u - a * x - b * y) / total, (v - c * x - d * y) / total);
  }

  private double covariance(double products, double first, double second) {
    return (products - first * second / total) / total;
  }

  private static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
