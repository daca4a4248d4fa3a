package inkspline.brush;

import inkspline.geometry.Box;
import inkspline.ink.Stroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;

/** Paints ink into a Java2D image that shows a box of the page. Needs no display. */
public final class Painter {
  private static final double ACCURACY_PX = 0.1;

  private final BufferedImage image;
  private final Box view;
  private final double scale;

  /** The view's width fills the image's; x and y have one scale. */
  public Painter(BufferedImage image, Box view) {
    this.image = image;
    this.view = view;
    scale = image.getWidth() / view.width();
  }

  /** The accuracy, in page units, that suits the image. */
  public double accuracy() {
    return ACCURACY_PX / scale;
  }

  public void background(int argb) {
    Graphics2D graphics = image.createGraphics();
    graphics.setBackground(new Color(argb, true));
    graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
    graphics.dispose();
  }

  public void strokes(List<Stroke> strokes) {
    for (Stroke stroke : strokes) {
      if (stroke.reach().intersects(view)) {
        fills(Inking.of(stroke, accuracy()));
      }
    }
  }

  public void fills(List<Fill> fills) {
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    for (Fill fill : fills) {
      graphics.setColor(new Color(fill.argb(), true));
      graphics.fill(inPixels(fill.outline()));
    }
    graphics.dispose();
  }

  private Path2D inPixels(Outline outline) {
    Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, outline.vertexCount());
    outline.trace(
        new Outline.Sink() {
          @Override
          public void moveTo(double x, double y) {
            path.moveTo((x - view.minX()) * scale, (y - view.minY()) * scale);
          }

          @Override
          public void lineTo(double x, double y) {
            path.lineTo((x - view.minX()) * scale, (y - view.minY()) * scale);
          }

          @Override
          public void close() {
            path.closePath();
          }
        });
    return path;
  }
}
