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
      float rx, float ry, float rotation, boolean large, boolean sweep, float x, float y) {
    arcAbs(rx, ry, rotation, large, sweep, currentX + x, currentY + y);
  }

  @Override
  public void arcAbs(
      float rx, float ry, float rotation, boolean large, boolean sweep, float x, float y) {
    // Half the chord, where the ellipse is the unit circle.
    Point2D half = new Point2D.Double((currentX - x) / 2.0, (currentY - y) / 2.0);
    AffineTransform toCircle = AffineTransform.getScaleInstance(1 / Math.abs(rx), 1 / Math.abs(ry));
    toCircle.rotate(-Math.toRadians(rotation));
    toCircle.transform(half, half);
    float radiusScale = (float) half.distance(0, 0);
    if (!(radiusScale > NEARLY_ONE && Float.isFinite(radiusScale))) {
      super.arcAbs(rx, ry, rotation, large, sweep, x, y);
      return;
    }
    AffineTransform fromCircle =
        AffineTransform.getTranslateInstance((currentX + x) / 2.0, (currentY + y) / 2.0);
    fromCircle.rotate(Math.toRadians(rotation));
    fromCircle.scale(Math.abs(rx), Math.abs(ry));
    fromCircle.quadrantRotate(sweep ? 1 : -1);
    Point2D apex = fromCircle.transform(half, null);
    super.arcAbs(
        rx * radiusScale,
        ry * radiusScale,
        rotation,
        false,
        sweep,
        (float) apex.getX(),
        (float) apex.getY());
    super.arcAbs(rx * radiusScale, ry * radiusScale, rotation, false, sweep, x, y);
  }
}
