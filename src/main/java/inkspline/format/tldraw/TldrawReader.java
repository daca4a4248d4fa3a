package inkspline.format.tldraw;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import inkspline.format.io.Contents;
import inkspline.format.io.Source;
import inkspline.format.reading.InkCollector;
import inkspline.format.reading.LimitCounter;
import inkspline.format.syntax.JsonInput;
import inkspline.format.syntax.JsonValue;
import inkspline.geometry.Point;
import inkspline.geometry.Similarity;
import inkspline.ink.Stroke;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads a {@code .tldr} file, of version 1 or later, or a snapshot of a store, with a page for each
 * page. The records may lie at any depth, since programs that embed tldraw wrap them in their own.
 */
public final class TldrawReader {
  /** A record without its points, which are in its stroke, in its own coordinates. */
  private record Node(
      String id, String index, Similarity toParent, @Nullable Stroke stroke, String place) {}

  private final InkCollector ink;
  private final List<JsonValue> pages = new ArrayList<>();
  private final Map<String, List<Node>> children = new LinkedHashMap<>();

  private TldrawReader(Source source) {
    ink = new InkCollector(source);
  }

  public static boolean recognises(Source source) {
    return JsonInput.has(
        source,
        "\"tldrawFileFormatVersion\"|\"typeName\"\\s*:\\s*\"(document|page|shape|asset)\"|\"childIndex\"\\s*:");
  }

  public static Contents read(Source source) throws IOException {
    TldrawReader reader = new TldrawReader(source);
    JsonInput.readPastDamage(source, reader.ink.omissions(), reader::file);
    reader.pages.sort(Comparator.comparing(page -> page.get("index").text("")));
    for (JsonValue page : reader.pages) {
      reader.place(page.get("id").text(""), Similarity.IDENTITY, 0);
      reader.endPage(page);
    }
    // What is left has lost its page to damage.
    List.copyOf(reader.children.keySet())
        .forEach(parent -> reader.place(parent, Similarity.IDENTITY, 0));
    return Contents.of(reader.ink.finish());
  }

  private void file(JsonReader json) throws IOException {
    if (json.peek() == JsonToken.BEGIN_ARRAY) {
      JsonInput.forEach(json, this::record);
    } else {
      JsonInput.forEachMember(json, name -> member(name, json));
    }
  }

  private void member(String name, JsonReader json) throws IOException {
    boolean isObject = json.peek() == JsonToken.BEGIN_OBJECT;
    if (isObject && name.matches("(page|shape):.*")) {
      record(json);
    } else if (isObject && name.equals("store")) {
      JsonInput.forEachMember(json, id -> record(json));
    } else if (isObject && name.equals("pages")) {
      JsonInput.forEachMember(json, id -> pageOfVersion1(JsonValue.read(json), json));
    } else if (isObject
        || (json.peek() == JsonToken.BEGIN_ARRAY && name.matches("records|shapes"))) {
      file(json);
    } else {
      json.skipValue();
    }
  }

  private void record(JsonReader json) throws IOException {
    JsonValue record = JsonValue.read(json);
    switch (record.get("typeName").text("")) {
      case "page" -> pages.add(record);
      case "shape" -> ink.attempt(() -> JsonInput.placeOf(json), () -> shape(record, json));
      default -> {}
    }
  }

  private void shape(JsonValue shape, JsonReader json) {
    Similarity toParent =
        Similarity.about(new Point(0, 0), 1, shape.get("rotation").number(0))
            .then(Similarity.moving(shape.get("x").number(), shape.get("y").number()));
    JsonValue props = shape.get("props");
    Stroke stroke = isFreehand(shape) ? stroke(shape, props.get("segments").list()) : null;
    Node node =
        new Node(
            shape.get("id").text(""),
            shape.get("index").text(""),
            toParent,
            stroke,
            JsonInput.placeOf(json));
    children.computeIfAbsent(shape.get("parentId").text(""), parent -> new ArrayList<>()).add(node);
  }

  /** Its shapes lie in the page's coordinates, even in a group, and turn about their centres. */
  private void pageOfVersion1(JsonValue page, JsonReader json) {
    JsonValue shapes = page.get("shapes");
    List<JsonValue> lowestFirst =
        shapes.names().stream()
            .map(shapes::get)
            .sorted(Comparator.comparingDouble(shape -> shape.get("childIndex").number(0)))
            .toList();
    for (JsonValue shape : lowestFirst) {
      ink.attempt(
          () -> JsonInput.placeOf(json),
          () -> {
            Stroke stroke = isFreehand(shape) ? stroke(shape, List.of(shape)) : null;
            if (stroke != null) {
              Similarity move =
                  Similarity.moving(
                      shape.get("point").get(0).number(), shape.get("point").get(1).number());
              ink.add(
                  stroke.transformed(
                      Similarity.about(stroke.bounds().centre(), 1, shape.get("rotation").number(0))
                          .then(move)));
            }
          });
    }
    endPage(page);
  }

  private void endPage(JsonValue page) {
    String name = page.get("name").text("");
    ink.endPage(read -> read.withLabel(name.matches("Page( \\d+)?") ? "" : name));
  }

  /** Counts any other shape as left out. */
  private boolean isFreehand(JsonValue shape) {
    switch (shape.get("type").text("")) {
      case "draw", "highlight" -> {
        return true;
      }
      case "group", "frame" -> {}
      case "text", "note", "sticky" -> ink.omissions().add("text");
      case "image", "video" -> ink.omissions().add("picture");
      default -> ink.omissions().add("shape");
    }
    return false;
  }

  private @Nullable Stroke stroke(JsonValue shape, List<JsonValue> segments) {
    JsonValue props = shape.get("props");
    List<double[]> points = new ArrayList<>();
    segments.forEach(segment -> points.addAll(Segments.pointsOf(segment)));
    if (props.get("isClosed").isTrue() && !points.isEmpty()) {
      points.add(points.get(0));
    }
    boolean isPen = Pens.isPen(shape);
    for (double[] point : points) {
      // Packed differences drift a little, and the program lets a pen's pressure pass 1.
      double pressure = isPen ? Math.max(0, Math.min(1, point[2])) : Double.NaN;
      ink.points()
          .add(
              point[0] * props.get("scaleX").number(1),
              point[1] * props.get("scaleY").number(1),
              Double.NaN,
              pressure);
    }
    return ink.endStroke(Pens.styleOf(shape)).orElse(null);
  }

  /**
   * Puts a record's descendants on the open page, lowest first. Each is taken once, so a cycle
   * ends.
   */
  private void place(String parent, Similarity toPage, int depth) {
    LimitCounter.requireDepth(depth);
    List<Node> nodes = Objects.requireNonNullElseGet(children.remove(parent), ArrayList::new);
    nodes.sort(Comparator.comparing(Node::index));
    for (Node node : nodes) {
      ink.attempt(
          node::place,
          () -> {
            Similarity placed = node.toParent().then(toPage);
            Optional.ofNullable(node.stroke())
                .map(stroke -> stroke.transformed(placed))
                .ifPresent(ink::add);
            place(node.id(), placed, depth + 1);
          });
    }
  }
}
