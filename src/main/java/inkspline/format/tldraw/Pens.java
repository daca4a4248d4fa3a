package inkspline.format.tldraw;

import inkspline.format.syntax.JsonValue;
import inkspline.format.text.Colours;
import inkspline.ink.Style;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** tldraw's named colours and sizes, as its light theme draws them. */
final class Pens {
  private static final int BLACK = 0xff1d1d1d;

  /** Each colour's ink, and its highlighter. */
  private static final Map<String, List<Integer>> COLOURS =
      Map.ofEntries(
          Map.entry("black", List.of(BLACK, 0xfffddd00)),
          Map.entry("grey", List.of(0xff9fa8b2, 0xffcbe7f1)),
          Map.entry("red", List.of(0xffe03131, 0xffff636e)),
          Map.entry("light-red", List.of(0xfff87777, 0xffff7fa3)),
          Map.entry("orange", List.of(0xffe16919, 0xffffa500)),
          Map.entry("yellow", List.of(0xfff1ac4b, 0xfffddd00)),
          Map.entry("green", List.of(0xff099268, 0xff00ffc8)),
          Map.entry("light-green", List.of(0xff4cb05e, 0xff65f641)),
          Map.entry("blue", List.of(0xff4465e9, 0xff10acff)),
          Map.entry("light-blue", List.of(0xff4ba1f1, 0xff00f4ff)),
          Map.entry("violet", List.of(0xffae3ec9, 0xffc77cff)),
          Map.entry("light-violet", List.of(0xffe085f4, 0xffff88ff)),
          Map.entry("white", List.of(0xffffffff, 0xffffffff)));

  /** Version 1 has other colours, and draws its white as black on a light page. */
  private static final Map<String, Integer> COLOURS_OF_VERSION_1 =
      Map.of(
          "lightGray",
          0xffc6cbd1,
          "gray",
          0xff788492,
          "green",
          0xff36b24d,
          "cyan",
          0xff0e98ad,
          "blue",
          0xff1c7ed6,
          "indigo",
          0xff4263eb,
          "violet",
          0xff7746f1,
          "red",
          0xffff2133,
          "orange",
          0xffff9433,
          "yellow",
          0xffffc936);

  /** Version 1 names its sizes in full. */
  private static final Map<String, Double> WIDTHS =
      Map.of("s", 2.0, "m", 3.5, "l", 5.0, "xl", 10.0, "small", 2.0, "medium", 3.5, "large", 5.0);

  /** A highlighter is as wide as a line of text of its size. */
  private static final Map<String, Double> HIGHLIGHT_WIDTHS =
      Map.of("s", 20.0, "m", 27.0, "l", 40.0, "xl", 49.0);

  /** The program lays a highlighter under the ink, and we can only lay it over. */
  private static final double HIGHLIGHT_OPACITY = 0.5;

  private static final Response PEN = new Response(1.72, 0.74, 0.9);
  private static final Response PEN_OF_VERSION_1 = new Response(1.36, 0.955, 1.57);

  /**
   * How a line follows pressure: the program's easing curve, matched at no, half and full pressure.
   *
   * @param fullWidth in the sizes that the program gives its outliner
   */
  private record Response(double fullWidth, double thinning, double gamma) {
    Style styleOf(int argb, double size) {
      return Style.uniform(Style.Tip.PEN, argb, fullWidth * size)
          .withThinning(thinning)
          .withPressureGamma(gamma);
    }
  }

  private Pens() {}

  /** Whether a shape has real pressures. Version 1 tells a mouse by its second point's. */
  static boolean isPen(JsonValue shape) {
    return shape.get("props").get("isPen").isTrue()
        || shape.get("points").get(1).get(2).number(Segments.MOUSE_PRESSURE)
            != Segments.MOUSE_PRESSURE;
  }

  static Style styleOf(JsonValue shape) {
    JsonValue props = shape.get("props").or(shape.get("style"));
    boolean pressed = isPen(shape) && props.get("dash").text("draw").equals("draw");
    double width = WIDTHS.getOrDefault(props.get("size").text("m"), 3.5);
    if (shape.get("props").isNull()) {
      int argb = COLOURS_OF_VERSION_1.getOrDefault(props.get("color").text(""), BLACK);
      double size = 1 + 1.5 * width;
      return pressed
          ? PEN_OF_VERSION_1.styleOf(argb, size)
          : Style.uniform(Style.Tip.PEN, argb, size);
    }
    List<Integer> colours =
        COLOURS.getOrDefault(
            props.get("color").text(""), Objects.requireNonNull(COLOURS.get("black")));
    double scale = props.get("scale").number(1);
    double opacity = shape.get("opacity").number(1);
    if (shape.get("type").text("").equals("highlight")) {
      return Style.uniform(
          Style.Tip.MARKER,
          Colours.faded(colours.get(1), HIGHLIGHT_OPACITY * opacity),
          scale * HIGHLIGHT_WIDTHS.getOrDefault(props.get("size").text("m"), 27.0));
    }
    int argb = Colours.faded(colours.get(0), opacity);
    double even = scale * (width + 1);
    return pressed ? PEN.styleOf(argb, 1 + 1.2 * even) : Style.uniform(Style.Tip.PEN, argb, even);
  }
}
