package inkspline.format.excalidraw;

import com.google.gson.stream.JsonReader;
import inkspline.format.io.Contents;
import inkspline.format.io.Source;
import inkspline.format.reading.InkCollector;
import inkspline.format.syntax.JsonInput;
import inkspline.format.syntax.JsonValue;
import inkspline.format.text.Colours;
import inkspline.geometry.Box;
import inkspline.geometry.Similarity;
import inkspline.ink.Style;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a scene as one page, and a library as a page for each item. */
public final class ExcalidrawReader {
  /**
   * The program draws a diameter of 8.5 sin(π/2 × (0.2 + 0.6 pressure)) stroke widths. These are
   * that curve's greatest value, and the thinning and gamma that follow it within 3%.
   */
  private static final double FULL_WIDTH = 8.08;

  private static final double THINNING = 0.675;
  private static final double GAMMA = 0.75;

  /** The same curve at 0.3, about the pressure that it simulates for a mouse. */
  private static final double MOUSE_WIDTH = 4.8;

  /** The line that is set to a constant width has a radius of 1.4 stroke widths. */
  private static final double CONSTANT_WIDTH = 2.8;

  private final InkCollector ink;
  private @Nullable Integer paperArgb;

  private ExcalidrawReader(Source source) {
    ink = new InkCollector(source);
  }

  public static boolean recognises(Source source) {
    return JsonInput.has(source, "\"type\"\\s*:\\s*\"(excalidraw(lib|/clipboard)?|freedraw)\"");
  }

  public static Contents read(Source source) throws IOException {
    ExcalidrawReader reader = new ExcalidrawReader(source);
    JsonInput.readPastDamage(source, reader.ink.omissions(), reader::file);
    return Contents.of(reader.ink.finish().mapPages(page -> page.withPaperArgb(reader.paperArgb)));
  }

  private void file(JsonReader json) throws IOException {
    JsonInput.forEachMember(
        json,
        name -> {
          switch (name) {
            case "elements" -> JsonInput.forEach(json, next -> element(JsonValue.read(next), json));
            case "library", "libraryItems" -> JsonInput.forEach(json, this::item);
            case "appState" ->
                paperArgb = Colours.parse(JsonValue.read(json).get("viewBackgroundColor").text(""));
            default -> json.skipValue();
          }
        });
  }

  /** In version 1 of a library an item is a bare list of elements. */
  private void item(JsonReader json) throws IOException {
    JsonValue item = JsonValue.read(json);
    (item.isList() ? item : item.get("elements")).list().forEach(element -> element(element, json));
    ink.endPage(page -> page.withLabel(item.get("name").text("")));
  }

  private void element(JsonValue element, JsonReader json) {
    if (element.get("isDeleted").isTrue()) {
      return;
    }
    switch (element.get("type").text("")) {
      case "freedraw" -> ink.attempt(() -> JsonInput.placeOf(json), () -> stroke(element));
      case "text" -> ink.omissions().add("text");
      case "image" -> ink.omissions().add("picture");
      default -> ink.omissions().add("shape");
    }
  }

  private void stroke(JsonValue element) {
    List<JsonValue> points = element.get("points").list();
    if (points.isEmpty()) {
      return;
    }
    double[] xs = points.stream().mapToDouble(point -> point.get(0).number()).toArray();
    double[] ys = points.stream().mapToDouble(point -> point.get(1).number()).toArray();
    Similarity place =
        Similarity.about(Box.around(xs, ys).centre(), 1, element.get("angle").number(0))
            .then(Similarity.moving(element.get("x").number(), element.get("y").number()));
    JsonValue pressures = element.get("pressures");
    boolean pressed = !element.get("simulatePressure").isTrue() && !pressures.get(0).isNull();
    for (int i = 0; i < xs.length; i++) {
      ink.points()
          .add(
              place.x(xs[i], ys[i]),
              place.y(xs[i], ys[i]),
              Double.NaN,
              pressed ? pressures.get(i).number(Double.NaN) : Double.NaN);
    }
    int rgb =
        Objects.requireNonNullElse(
            Colours.parse(element.get("strokeColor").text("")), Style.INK_BLACK);
    int argb = Colours.faded(rgb, element.get("opacity").number(100) / 100);
    ink.endStroke(styleOf(element, argb, pressed)).ifPresent(ink::add);
  }

  private static Style styleOf(JsonValue element, int argb, boolean pressed) {
    double width = element.get("strokeWidth").number(1);
    if (element.get("strokeOptions").get("variability").text("").equals("constant")) {
      return Style.uniform(Style.Tip.PEN, argb, width * CONSTANT_WIDTH);
    }
    Style even = Style.uniform(Style.Tip.PEN, argb, width * (pressed ? FULL_WIDTH : MOUSE_WIDTH));
    return pressed ? even.withThinning(THINNING).withPressureGamma(GAMMA) : even;
  }
}
