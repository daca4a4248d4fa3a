package inkspline.brush;

import static org.junit.jupiter.api.Assertions.assertFalse;

import inkspline.geometry.Box;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** Outlines as Java2D shapes, to be asked what they cover. */
public final class Outlines {
  private Outlines() {}

  public static Path2D shape(Outline outline) {
    Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO);
    outline.trace(
        new Outline.Sink() {
          @Override
          public void moveTo(double x, double y) {
            path.moveTo(x, y);
          }

          @Override
          public void lineTo(double x, double y) {
            path.lineTo(x, y);
          }

          @Override
          public void close() {
            path.closePath();
          }
        });
    return path;
  }

  /** The box around an outline that is not empty. */
  public static Box bounds(Outline outline) {
    assertFalse(outline.isEmpty());
    Rectangle2D box = shape(outline).getBounds2D();
    return new Box(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
  }
}
