package inkspline.format.rnote;

import com.google.gson.stream.JsonReader;
import inkspline.format.io.Contents;
import inkspline.format.io.Source;
import inkspline.format.reading.InkCollector;
import inkspline.format.syntax.JsonInput;
import inkspline.format.syntax.JsonValue;
import inkspline.ink.Channel;
import inkspline.ink.Sample;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an {@code .rnote} file, gzipped JSON, of version 0.5 or later. */
public final class RnoteReader {
  /** Curved segments join samples a few pixels apart, so this many chords follow them closely. */
  private static final int CHORDS_A_CURVE = 4;

  private static final Map<String, Double> GAMMAS =
      Map.of("sqrt", 0.5, "cbrt", 1 / 3.0, "pow2", 2.0, "pow3", 3.0);

  private final InkCollector ink;

  /** By their slots in the file, which are reused and so say nothing of the order of writing. */
  private final Map<Integer, Stroke> strokes = new TreeMap<>();

  private final List<Double> ranks = new ArrayList<>();
  private int slot;
  private @Nullable JsonValue layout;

  private RnoteReader(Source source) {
    ink = new InkCollector(source);
  }

  public static boolean recognises(Source source) {
    return JsonInput.has(source, "\"(engine|store)_snapshot\"\\s*:");
  }

  public static Contents read(Source source) throws IOException {
    RnoteReader reader = new RnoteReader(source);
    JsonInput.readPastDamage(source, reader.ink.omissions(), reader::members);
    List<Stroke> written =
        reader.strokes.entrySet().stream()
            .sorted(
                Comparator.comparingDouble(
                    entry ->
                        entry.getKey() < reader.ranks.size()
                            ? reader.ranks.get(entry.getKey())
                            : Double.MAX_VALUE))
            .map(Map.Entry::getValue)
            .toList();
    Sheets.fill(reader.ink, written, reader.layout);
    return Contents.of(reader.ink.finish());
  }

  private void members(JsonReader json) throws IOException {
    JsonInput.forEachMember(
        json,
        name -> {
          switch (name) {
            case "data", "engine_snapshot", "store_snapshot" -> members(json);
            case "document", "sheet" -> layout = JsonValue.read(json);
            case "stroke_components" -> JsonInput.forEach(json, this::component);
            case "chrono_components" ->
                JsonInput.forEach(
                    json, next -> ranks.add(JsonValue.read(next).get("value").get("t").number(0)));
            default -> json.skipValue();
          }
        });
  }

  private void component(JsonReader json) throws IOException {
    JsonValue value = JsonValue.read(json).get("value");
    for (String kind : value.names()) {
      switch (kind) {
        case "brushstroke" ->
            ink.attempt(() -> JsonInput.placeOf(json), () -> stroke(value.get(kind)));
        case "shapestroke" -> ink.omissions().add("shape");
        case "textstroke" -> ink.omissions().add("text");
        default -> ink.omissions().add("picture");
      }
    }
    slot++;
  }

  private void stroke(JsonValue stroke) {
    JsonValue path = stroke.get("path");
    // Up to version 0.5.8 a path is a bare list, whose segments each have their start.
    List<JsonValue> segments = (path.isList() ? path : path.get("segments")).list();
    JsonValue first = only(path.get(0));
    JsonValue at = path.get("start").or(first.get("start")).or(first.get("element"));
    add(List.of(at.get("pos")), at, at, 1);
    for (JsonValue named : segments) {
      JsonValue segment = only(named);
      JsonValue end = segment.get("end").or(segment.get("element"));
      List<JsonValue> controls =
          Stream.of(at.get("pos"), segment.get("cp"), segment.get("cp1"), segment.get("cp2"))
              .filter(point -> !point.isNull())
              .collect(Collectors.toCollection(ArrayList::new));
      controls.add(end.get("pos"));
      int chords = controls.size() > 2 ? CHORDS_A_CURVE : 1;
      for (int i = 1; i <= chords; i++) {
        add(controls, at, end, (double) i / chords);
      }
      at = end;
    }
    ink.endStroke(styleOf(only(stroke.get("style")))).ifPresent(read -> strokes.put(slot, read));
  }

  /** Adds a point of a Bézier curve, by de Casteljau's algorithm. */
  private void add(List<JsonValue> controls, JsonValue from, JsonValue to, double t) {
    Sample[] points =
        controls.stream()
            .map(point -> Sample.at(point.get(0).number(), point.get(1).number()))
            .toArray(Sample[]::new);
    for (int left = points.length - 1; left > 0; left--) {
      for (int i = 0; i < left; i++) {
        points[i] = points[i].towards(points[i + 1], t);
      }
    }
    double pressure =
        Channel.PRESSURE.between(
            from.get("pressure").number(Double.NaN), to.get("pressure").number(Double.NaN), t);
    ink.points().add(points[0].x(), points[0].y(), Double.NaN, pressure);
  }

  private static Style styleOf(JsonValue options) {
    String curve = options.get("pressure_curve").text("linear");
    int argb =
        Objects.requireNonNullElse(Sheets.colour(options.get("stroke_color")), Style.INK_BLACK);
    return Style.uniform(
            argb >>> 24 == 255 ? Style.Tip.PEN : Style.Tip.MARKER,
            argb,
            options.get("stroke_width").number(2))
        .withThinning(curve.equals("const") ? 0 : 1)
        .withPressureGamma(GAMMAS.getOrDefault(curve, 1.0));
  }

  /** The content of a Rust enum, which is an object of one member, named for its variant. */
  private static JsonValue only(JsonValue variant) {
    return variant.get(variant.names().stream().findFirst().orElse(""));
  }
}
