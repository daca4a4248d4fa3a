package inkspline.format.svg;

import inkspline.format.svg.css.Node;
import inkspline.format.text.Decimals;
import inkspline.geometry.Box;
import java.awt.geom.AffineTransform;
import org.jspecify.annotations.Nullable;

/** Fits an element's view box into a viewport, as {@code preserveAspectRatio} asks. */
final class Viewport {
  private Viewport() {}

  /** The element's view box; null if it has none, or one that is not valid. */
  static @Nullable Box viewBoxOf(Node node) {
    String[] parts = node.attribute("viewBox").strip().split("[\\s,]+", 4);
    double[] box = new double[4];
    for (int i = 0; i < box.length; i++) {
      box[i] = Decimals.parse(i < parts.length ? parts[i] : "");
    }
    return box[2] > 0 && box[3] > 0 && Double.isFinite(box[0] + box[1] + box[2] + box[3])
        ? new Box(box[0], box[1], box[0] + box[2], box[1] + box[3])
        : null;
  }

  /** The transform from the view box to a viewport of this size at the origin. */
  static AffineTransform fit(Node node, Box view, double width, double height) {
    String rule = node.attribute("preserveAspectRatio");
    double scaleX = width / view.width();
    double scaleY = height / view.height();
    if (!rule.contains("none")) {
      scaleX = rule.contains("slice") ? Math.max(scaleX, scaleY) : Math.min(scaleX, scaleY);
      scaleY = scaleX;
    }
    double x = alignment(rule, "x") * (width - scaleX * view.width()) - scaleX * view.minX();
    double y = alignment(rule, "Y") * (height - scaleY * view.height()) - scaleY * view.minY();
    return new AffineTransform(scaleX, 0, 0, scaleY, x, y);
  }

  private static double alignment(String rule, String axis) {
    return rule.contains(axis + "Min") ? 0 : rule.contains(axis + "Max") ? 1 : 0.5;
  }
}
