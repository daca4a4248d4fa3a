package inkspline.format.svg;

import inkspline.format.syntax.XmlElement;
import inkspline.format.text.Decimals;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The geometry of SVG's shape elements, and its lengths. */
final class Shapes {
  private static final Map<String, Double> PIXELS_PER_UNIT =
      Map.of(
          "px", 1.0, "pt", 96 / 72.0, "pc", 16.0, "mm", 96 / 25.4, "cm", 96 / 2.54, "in", 96.0,
          "em", 16.0, "ex", 8.0);

  private Shapes() {}

  /** The element's shape, or null if it is not one. {@code percentBase} is what 100% stands for. */
  static @Nullable Shape of(XmlElement element, double percentBase) {
    Lengths lengths = name -> length(name, element.attribute(name, "0"), percentBase);
    String points = element.attribute("points", "");
    return switch (element.name()) {
      case "path" -> PathData.parse(element.attribute("d", ""));
      case "polyline" -> PathData.parse(points.isBlank() ? "" : "M" + points);
      case "polygon" -> PathData.parse(points.isBlank() ? "" : "M" + points + "Z");
      case "line" ->
          new Line2D.Double(
              lengths.get("x1"), lengths.get("y1"), lengths.get("x2"), lengths.get("y2"));
      case "circle" -> ellipse(lengths, lengths.get("r"), lengths.get("r"));
      case "ellipse" -> ellipse(lengths, lengths.get("rx"), lengths.get("ry"));
      case "rect" -> {
        double rx = lengths.get(element.attribute("rx") != null ? "rx" : "ry");
        double ry = lengths.get(element.attribute("ry") != null ? "ry" : "rx");
        yield new RoundRectangle2D.Double(
            lengths.get("x"),
            lengths.get("y"),
            lengths.get("width"),
            lengths.get("height"),
            2 * rx,
            2 * ry);
      }
      default -> null;
    };
  }

  /** A length in user units. */
  static double length(String name, String text, double percentBase) {
    String value = text.strip();
    if (value.endsWith("%")) {
      return Decimals.require(name, value.substring(0, value.length() - 1)) * percentBase / 100;
    }
    int split = Math.max(0, value.length() - 2);
    Double unit = PIXELS_PER_UNIT.get(value.substring(split));
    return unit == null
        ? Decimals.require(name, value)
        : Decimals.require(name, value.substring(0, split)) * unit;
  }

  private static Shape ellipse(Lengths lengths, double rx, double ry) {
    return new Ellipse2D.Double(lengths.get("cx") - rx, lengths.get("cy") - ry, 2 * rx, 2 * ry);
  }

  private interface Lengths {
    double get(String name);
  }
}
