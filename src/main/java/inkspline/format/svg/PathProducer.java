package inkspline.format.svg;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import org.apache.batik.parser.AWTPathProducer;

/**
 * Batik's builder of shapes, with true half circles. Batik enlarges their radii a little, which
 * flattens them by 0.4%; so they are handed to it as two quarters.
 */
final class PathProducer extends AWTPathProducer {
  private static final double NEARLY_ONE = 0.99999;

  @Override
  public void arcRel(
      float rx, float ry, float turn, boolean large, boolean sweep, float x, float y) {
    arcAbs(rx, ry, turn, large, sweep, currentX + x, currentY + y);
  }

  @Override
  public void arcAbs(
      float rx, float ry, float turn, boolean large, boolean sweep, float x, float y) {
    // Half the chord, where the ellipse is the unit circle.
    Point2D half = new Point2D.Double((currentX - x) / 2.0, (currentY - y) / 2.0);
    AffineTransform toCircle = AffineTransform.getScaleInstance(1 / Math.abs(rx), 1 / Math.abs(ry));
    toCircle.rotate(-Math.toRadians(turn));
    toCircle.transform(half, half);
    float growth = (float) half.distance(0, 0);
    if (!(growth > NEARLY_ONE && Float.isFinite(growth))) {
      super.arcAbs(rx, ry, turn, large, sweep, x, y);
      return;
    }
    AffineTransform back =
        AffineTransform.getTranslateInstance((currentX + x) / 2.0, (currentY + y) / 2.0);
    back.rotate(Math.toRadians(turn));
    back.scale(Math.abs(rx), Math.abs(ry));
    back.quadrantRotate(sweep ? 1 : -1);
    Point2D apex = back.transform(half, null);
    super.arcAbs(
        rx * growth, ry * growth, turn, false, sweep, (float) apex.getX(), (float) apex.getY());
    super.arcAbs(rx * growth, ry * growth, turn, false, sweep, x, y);
  }
}
