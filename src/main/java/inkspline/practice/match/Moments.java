package inkspline.practice.match;

import java.awt.geom.AffineTransform;
import java.util.List;

/** The centre of some ink, and its variance along x and along y. */
record Moments(double x, double y, double varianceX, double varianceY) {
  /** Taps have no length, so each stroke weighs this fraction of the mean length besides. */
  private static final double BASE_WEIGHT = 0.1;

  static Moments of(List<StrokeShape> strokes) {
    double length = 0;
    for (StrokeShape stroke : strokes) {
      length += stroke.length();
    }
    double[] weights = new double[strokes.size()];
    double x = 0;
    double y = 0;
    for (int k = 0; k < weights.length; k++) {
      double own = length > 0 ? strokes.get(k).length() / length : 1.0 / weights.length;
      weights[k] = (own + BASE_WEIGHT / weights.length) / (1 + BASE_WEIGHT);
      x += weights[k] * strokes.get(k).centreX;
      y += weights[k] * strokes.get(k).centreY;
    }
    double varianceX = 0;
    double varianceY = 0;
    for (int k = 0; k < weights.length; k++) {
      StrokeShape stroke = strokes.get(k);
      for (int i = 0; i < StrokeShape.POINTS; i++) {
        double dx = stroke.centreX + stroke.xs[i] - x;
        double dy = stroke.centreY + stroke.ys[i] - y;
        varianceX += weights[k] * dx * dx / StrokeShape.POINTS;
        varianceY += weights[k] * dy * dy / StrokeShape.POINTS;
      }
    }
    return new Moments(x, y, varianceX, varianceY);
  }

  /** The root-mean-square distance from the centre; 1 for ink that is all in one point. */
  double radius() {
    double radius = Math.sqrt(varianceX + varianceY);
    return radius > 1e-12 * (1 + Math.abs(x) + Math.abs(y)) ? radius : 1;
  }

  /** Moves and scales this ink to the other's centre and radius. */
  AffineTransform onto(Moments other) {
    double scale = other.radius() / radius();
    return new AffineTransform(scale, 0, 0, scale, other.x - scale * x, other.y - scale * y);
  }
}
