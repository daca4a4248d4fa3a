package inkspline.format.signaturepad;

import inkspline.format.io.Contents;
import inkspline.format.io.Source;
import inkspline.format.reading.InkCollector;
import inkspline.format.syntax.JsonInput;
import inkspline.format.syntax.JsonValue;
import inkspline.format.text.Colours;
import inkspline.geometry.Distances;
import inkspline.ink.Style;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Reads the result of {@code toData()}: a list of groups of points or, before version 3, of bare
 * lists of them.
 */
public final class SignaturePadReader {
  // The program's defaults. What it calls widths are radii.
  private static final double MIN_RADIUS = 0.5;
  private static final double MAX_RADIUS = 2.5;
  private static final double VELOCITY_WEIGHT = 0.7;

  private final InkCollector ink;

  private SignaturePadReader(Source source) {
    ink = new InkCollector(source);
  }

  public static boolean recognises(Source source) {
    return source.startsWith("[")
        && JsonInput.has(
            source, "(\"points\"\\s*:|^\\s*\\[)\\s*\\[\\s*\\{[^{}]{0,200}\"time\"\\s*:");
  }

  public static Contents read(Source source) throws IOException {
    SignaturePadReader reader = new SignaturePadReader(source);
    JsonInput.readPastDamage(
        source,
        reader.ink.omissions(),
        list ->
            JsonInput.forEach(
                list,
                json -> {
                  JsonValue group = JsonValue.read(json);
                  reader.ink.attempt(() -> JsonInput.placeOf(json), () -> reader.stroke(group));
                }));
    return Contents.of(reader.ink.finish());
  }

  private void stroke(JsonValue group) {
    List<JsonValue> points = (group.isList() ? group : group.get("points")).list();
    for (JsonValue point : points) {
      ink.points()
          .add(
              point.get("x").number(),
              point.get("y").number(),
              point.get("time").number(Double.NaN),
              point.get("pressure").number(Double.NaN));
    }
    String colour =
        group.get("penColor").or(group.get("color")).or(group.get(0).get("color")).text("");
    boolean erases = group.get("compositeOperation").text("").equals("destination-out");
    ink.endStroke(
            Style.Tip.PEN,
            Objects.requireNonNullElse(Colours.parse(colour), 0xff000000),
            widths(group, points))
        .ifPresent(erases ? ink::erase : ink::add);
  }

  /** As the program draws them: thinner at speed, whatever the pressure. */
  private static double[] widths(JsonValue group, List<JsonValue> points) {
    double least = group.get("minWidth").number(MIN_RADIUS);
    double most = group.get("maxWidth").number(MAX_RADIUS);
    double weight = group.get("velocityFilterWeight").number(VELOCITY_WEIGHT);
    double dot = group.get("dotSize").number(0);
    double[] widths = new double[points.size()];
    Arrays.fill(widths, points.size() == 1 && dot > 0 ? 2 * dot : least + most);
    double velocity = 0;
    for (int i = 1; i < widths.length; i++) {
      JsonValue from = points.get(i - 1);
      JsonValue to = points.get(i);
      double ms = to.get("time").number(0) - from.get("time").number(0);
      double step =
          Distances.length(
              to.get("x").number() - from.get("x").number(),
              to.get("y").number() - from.get("y").number());
      velocity = weight * (ms > 0 ? step / ms : 0) + (1 - weight) * velocity;
      widths[i] = 2 * Math.max(least, most / (velocity + 1));
    }
    return widths;
  }
}
