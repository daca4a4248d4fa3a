package inkspline.format.svg.css;

import inkspline.format.text.Phrases;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Transform lists, as SVG's attribute and CSS's property write them. Depth is ignored. */
public final class Transforms {
  private static final Pattern FUNCTION = Pattern.compile("[\\s,]*+(\\w++)\\s*+\\(([^()]*+)\\)");

  /** Numbers need nothing between them where a sign or a second point parts them. */
  private static final Pattern ARGUMENT =
      Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[+-]?\\d++)?[a-z%]*+|[^\\s,]++");

  private static final Map<String, Double> DEGREES_PER_UNIT =
      Map.of("", 1.0, "deg", 1.0, "grad", 0.9, "rad", Math.toDegrees(1), "turn", 360.0);
  private static final Map<String, String> ORIGIN_KEYWORDS =
      Map.of("left", "0%", "top", "0%", "center", "50%", "right", "100%", "bottom", "100%");

  private final Lengths lengths;
  private final Rectangle2D box;

  private Transforms(Lengths lengths, Rectangle2D box) {
    this.lengths = lengths;
    this.box = box;
  }

  /**
   * A transform list about a {@code transform-origin}, which may be empty.
   *
   * @param box what the origin and percentages refer to
   * @throws IllegalArgumentException if the list is not valid
   */
  public static AffineTransform parse(
      String list, String origin, Lengths lengths, Rectangle2D box) {
    Transforms parser = new Transforms(lengths, box);
    String text = list.strip().toLowerCase(Locale.ROOT);
    AffineTransform toOrigin = parser.origin(arguments(origin.toLowerCase(Locale.ROOT)));
    AffineTransform transform = new AffineTransform(toOrigin);
    Matcher function = FUNCTION.matcher(text);
    int at = text.equals("none") ? text.length() : 0;
    while (function.region(at, text.length()).lookingAt()) {
      transform.concatenate(parser.function(function.group(1), arguments(function.group(2))));
      at = function.end();
    }
    transform.translate(-toOrigin.getTranslateX(), -toOrigin.getTranslateY());
    double sum = transform.getDeterminant() + transform.getTranslateX() + transform.getTranslateY();
    if (at < text.length() || !Double.isFinite(sum)) {
      throw new IllegalArgumentException("the transform " + Phrases.quoted(list) + " is not valid");
    }
    return transform;
  }

  private AffineTransform origin(List<String> parts) {
    String first = parts.isEmpty() ? "0" : parts.get(0);
    String second = parts.size() > 1 ? parts.get(1) : parts.isEmpty() ? "0" : "center";
    boolean swapped = first.matches("top|bottom") || second.matches("left|right");
    String x = swapped ? second : first;
    String y = swapped ? first : second;
    return AffineTransform.getTranslateInstance(
        box.getX() + alongX(ORIGIN_KEYWORDS.getOrDefault(x, x)),
        box.getY() + alongY(ORIGIN_KEYWORDS.getOrDefault(y, y)));
  }

  /** One that is not valid holds a NaN. */
  private AffineTransform function(String name, List<String> arguments) {
    double[] numbers = arguments.stream().mapToDouble(text -> lengths.parse(text, 1)).toArray();
    String first = arguments.isEmpty() ? "" : arguments.get(0);
    String second = arguments.size() > 1 ? arguments.get(1) : "0";
    return switch (name + "/" + numbers.length) {
      case "matrix/6" -> new AffineTransform(numbers);
      case "translate/1", "translate/2", "translatex/1", "translate3d/3" ->
          AffineTransform.getTranslateInstance(alongX(first), alongY(second));
      case "translatey/1" -> AffineTransform.getTranslateInstance(0, alongY(first));
      case "translatez/1" -> new AffineTransform();
      case "scale/1" -> AffineTransform.getScaleInstance(numbers[0], numbers[0]);
      case "scale/2", "scale3d/3" -> AffineTransform.getScaleInstance(numbers[0], numbers[1]);
      case "scalex/1" -> AffineTransform.getScaleInstance(numbers[0], 1);
      case "scaley/1" -> AffineTransform.getScaleInstance(1, numbers[0]);
      case "rotate/1", "rotatez/1" -> AffineTransform.getRotateInstance(radians(first));
      case "rotate/3" -> AffineTransform.getRotateInstance(radians(first), numbers[1], numbers[2]);
      case "skew/1", "skew/2", "skewx/1" ->
          AffineTransform.getShearInstance(Math.tan(radians(first)), Math.tan(radians(second)));
      case "skewy/1" -> AffineTransform.getShearInstance(0, Math.tan(radians(first)));
      default -> AffineTransform.getScaleInstance(Double.NaN, Double.NaN);
    };
  }

  private double alongX(String text) {
    return lengths.parse(text, box.getWidth());
  }

  private double alongY(String text) {
    return lengths.parse(text, box.getHeight());
  }

  private static double radians(String text) {
    double degrees = DEGREES_PER_UNIT.getOrDefault(Lengths.unitOf(text), Double.NaN);
    return Math.toRadians(Lengths.numberOf(text) * degrees);
  }

  private static List<String> arguments(String text) {
    return ARGUMENT.matcher(text).results().map(MatchResult::group).toList();
  }
}
