package inkspline.solid.render;

import inkspline.geometry.Camera;
import inkspline.geometry.ControlNet;
import inkspline.geometry.Vector3;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws control nets over a picture. Nothing hides them, so that every vertex can be seen. */
final class NetPainter {
  private static final Color EDGE = new Color(0xc8f0704a, true);
  private static final Color VERTEX = new Color(0xffc24a);

  /** A line is a pixel wide in a picture of this size, and grows with it. */
  private static final double PICTURE = 1000;

  private NetPainter() {}

  /** The image holds the rows from {@code top} on, of a picture that is {@code height} high. */
  static void paint(List<Model> models, Camera camera, BufferedImage image, int top, int height) {
    int width = image.getWidth();
    Graphics2D graphics = image.createGraphics();
    graphics.translate(0, -top);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    double line = Math.max(0.7, Math.min(width, height) / PICTURE);
    graphics.setStroke(new BasicStroke((float) line, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    for (Model model : models) {
      for (ControlNet net : model.nets()) {
        paint(net, camera, width, height, graphics, 1.6 * line);
      }
    }
    graphics.dispose();
  }

  private static void paint(
      ControlNet net, Camera camera, int width, int height, Graphics2D graphics, double dotRadius) {
    @Nullable Point2D[] seen = new Point2D[net.rows() * net.columns()];
    Path2D edges = new Path2D.Double();
    for (int i = 0; i < seen.length; i++) {
      Vector3 place = camera.project(net.vertex(i % net.rows(), i / net.rows()));
      if (!camera.perspective() || place.z() > Raster.NEAREST) {
        double half = height / 2.0;
        Point2D point = new Point2D.Double(width / 2.0 + half * place.x(), half * (1 - place.y()));
        seen[i] = point;
        join(edges, point, i % net.rows() > 0 ? seen[i - 1] : null);
        join(edges, point, i >= net.rows() ? seen[i - net.rows()] : null);
      }
    }
    Rectangle2D box = edges.getBounds2D();
    if (!box.intersects(0, 0, width, height)) {
      return;
    }
    graphics.setColor(EDGE);
    graphics.draw(edges);
    // Dots would only blot out a net that is this small.
    if (box.getWidth() + box.getHeight() > 2 * dotRadius * net.columns()) {
      graphics.setColor(VERTEX);
      for (Point2D point : seen) {
        if (point != null) {
          graphics.fill(
              new Ellipse2D.Double(
                  point.getX() - dotRadius,
                  point.getY() - dotRadius,
                  2 * dotRadius,
                  2 * dotRadius));
        }
      }
    }
  }

  private static void join(Path2D edges, Point2D point, @Nullable Point2D neighbour) {
    if (neighbour != null) {
      edges.moveTo(neighbour.getX(), neighbour.getY());
      edges.lineTo(point.getX(), point.getY());
    }
  }
}
