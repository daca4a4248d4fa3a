package inkspline.format.svg;

import inkspline.format.svg.css.Lengths;
import inkspline.format.svg.css.Node;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Set;
import java.util.function.BiConsumer;

/** The geometry of SVG's shape elements. Each starts and runs as the specification says. */
final class Shapes {
  static final Set<String> NAMES =
      Set.of("path", "polyline", "polygon", "line", "circle", "ellipse", "rect");

  private final Node node;
  private final Lengths lengths;

  private Shapes(Node node, Lengths lengths) {
    this.node = node;
    this.lengths = lengths;
  }

  /**
   * The shape of an element with one of the {@link #NAMES}, in its own user space.
   *
   * @param onDamage as for {@link PathParser#parse}
   * @throws IllegalArgumentException if one of its lengths is not valid
   */
  static Shape of(Node node, Lengths lengths, BiConsumer<String, String> onDamage) {
    Shapes shapes = new Shapes(node, lengths);
    String points = node.attribute("points");
    return switch (node.name()) {
      case "path" -> PathParser.parse(node.attribute("d"), onDamage);
      case "polyline", "polygon" -> {
        Path2D path = PathParser.parse(points.isBlank() ? "" : "M" + points, onDamage);
        if (node.name().equals("polygon") && path.getCurrentPoint() != null) {
          path.closePath();
        }
        yield path;
      }
      case "line" ->
          new Line2D.Double(shapes.x("x1"), shapes.y("y1"), shapes.x("x2"), shapes.y("y2"));
      case "circle" -> {
        double radius = lengths.diagonal("r", shapes.text("r"));
        yield shapes.ellipse(radius, radius);
      }
      case "ellipse" -> shapes.ellipse(shapes.radiusX(), shapes.radiusY());
      default -> shapes.rectangle();
    };
  }

  private Shape ellipse(double rx, double ry) {
    double x = x("cx");
    double y = y("cy");
    String half = "A" + numbers(rx, ry, 0) + "0 1 ";
    return rx > 0 && ry > 0
        ? PathData.parse(
            "M" + numbers(x + rx, y) + half + numbers(x - rx, y) + half + numbers(x + rx, y))
        : new Path2D.Double();
  }

  private Shape rectangle() {
    Rectangle2D box = new Rectangle2D.Double(x("x"), y("y"), x("width"), y("height"));
    double rx = Math.min(radiusX(), box.getWidth() / 2);
    double ry = Math.min(radiusY(), box.getHeight() / 2);
    if (box.isEmpty()) {
      return new Path2D.Double();
    } else if (rx <= 0 || ry <= 0) {
      return box;
    }
    String corner = "a" + numbers(rx, ry, 0) + "0 1 ";
    return PathData.parse(
        ("M" + numbers(box.getX() + rx, box.getY()))
            + ("H" + numbers(box.getMaxX() - rx) + corner + numbers(rx, ry))
            + ("V" + numbers(box.getMaxY() - ry) + corner + numbers(-rx, ry))
            + ("H" + numbers(box.getX() + rx) + corner + numbers(-rx, -ry))
            + ("V" + numbers(box.getY() + ry) + corner + numbers(rx, -ry)));
  }

  /** A radius that is not given is the other one. */
  private double radiusX() {
    return isGiven("rx") ? x("rx") : y("ry");
  }

  private double radiusY() {
    return isGiven("ry") ? y("ry") : x("rx");
  }

  private double x(String name) {
    return lengths.horizontal(name, text(name));
  }

  private double y(String name) {
    return lengths.vertical(name, text(name));
  }

  private String text(String name) {
    return isGiven(name) ? node.attribute(name) : "0";
  }

  private boolean isGiven(String name) {
    return !node.attribute(name).isBlank() && !node.attribute(name).equals("auto");
  }

  private static String numbers(double... values) {
    StringBuilder text = new StringBuilder();
    for (double value : values) {
      text.append(value).append(' ');
    }
    return text.toString();
  }
}
