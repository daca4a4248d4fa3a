package inkspline.format.tldraw;

import inkspline.format.syntax.JsonValue;
import inkspline.format.text.Colours;
import inkspline.ink.Style;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** tldraw's named colours and sizes, as its light theme draws them. */
final class Pens {
  /** Each colour's ink, and its highlighter. */
  private static final Map<String, List<Integer>> COLOURS =
      Map.ofEntries(
          Map.entry("black", List.of(0xff1d1d1d, 0xfffddd00)),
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

  /** Version 1 names its sizes in full. */
  private static final Map<String, Double> WIDTHS =
      Map.of("s", 2.0, "m", 3.5, "l", 5.0, "xl", 10.0, "small", 2.0, "medium", 3.5, "large", 5.0);

  /** A highlighter is as wide as a line of text of its size. */
  private static final Map<String, Double> HIGHLIGHT_WIDTHS =
      Map.of("s", 20.0, "m", 27.0, "l", 40.0, "xl", 49.0);

  /** The program lays a highlighter under the ink, and we can only lay it over. */
  private static final double HIGHLIGHT_OPACITY = 0.5;

  /** A pen's line at full pressure, over a mouse's, and how much of that it loses at none. */
  private static final double PRESSED_WIDTH = 2;

  private static final double PRESSED_THINNING = 0.7;

  private Pens() {}

  static Style styleOf(JsonValue shape) {
    JsonValue props = shape.get("props").or(shape.get("style"));
    List<Integer> colours =
        COLOURS.getOrDefault(
            props.get("color").text(""), Objects.requireNonNull(COLOURS.get("black")));
    String size = props.get("size").text("m");
    double scale = props.get("scale").number(1);
    double opacity = shape.get("opacity").number(1);
    if (shape.get("type").text("").equals("highlight")) {
      return Style.uniform(
          Style.Tip.MARKER,
          Colours.faded(colours.get(1), HIGHLIGHT_OPACITY * opacity),
          scale * HIGHLIGHT_WIDTHS.getOrDefault(size, 27.0));
    }
    Style even =
        Style.uniform(
            Style.Tip.PEN,
            Colours.faded(colours.get(0), opacity),
            scale * (WIDTHS.getOrDefault(size, 3.5) + 1));
    boolean pressed = props.get("isPen").isTrue() && props.get("dash").text("draw").equals("draw");
    return pressed
        ? even.withWidth(PRESSED_WIDTH * even.width()).withThinning(PRESSED_THINNING)
        : even;
  }
}
