package inkspline.format.svg;

import inkspline.format.svg.css.ComputedStyle;
import inkspline.format.svg.css.Node;
import inkspline.format.svg.css.StyleSheet;
import inkspline.format.text.Colours;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a drawing's elements refer to: other elements, style rules and paints. */
final class Definitions {
  private static final int BLACK = 0xff000000;

  private final Map<String, Node> byId = new HashMap<>();
  private final StyleSheet sheet;

  Definitions(Node root, Canvas canvas) {
    double scale = canvas.pixelsPerUnit();
    sheet = new StyleSheet(scale * canvas.frame().width(), scale * canvas.frame().height());
    index(root);
  }

  ComputedStyle styleOf(Node node, ComputedStyle parent) {
    return parent.child(node, sheet);
  }

  /** The style that an element has where it stands, whatever refers to it. */
  ComputedStyle styleInPlace(Node node) {
    Node parent = node.parent();
    return styleOf(node, parent == null ? ComputedStyle.INITIAL : styleInPlace(parent));
  }

  /** The element that an {@code href} names in this file, or null. */
  @Nullable Node target(Node referring) {
    String reference = referring.attribute("href").strip();
    return reference.startsWith("#") ? byId.get(reference.substring(1)) : null;
  }

  /**
   * The element that a {@code url()} names, or null. A page saved by a browser has its address in
   * it.
   */
  @Nullable Node target(String value) {
    int start = value.indexOf('#');
    int end = value.indexOf(')');
    return value.startsWith("url(") && start >= 0 && end > start
        ? byId.get(value.substring(start + 1, end).replaceAll("[\"' ]", ""))
        : null;
  }

  /** The colour of a paint; for a gradient, that of its middle stop. Null if it has none. */
  @Nullable Integer colour(String paint, ComputedStyle style) {
    if (paint.equalsIgnoreCase("currentColor")) {
      return style.has("color") ? Colours.parse(style.get("color")) : Integer.valueOf(BLACK);
    } else if (paint.equalsIgnoreCase("transparent") || paint.equalsIgnoreCase("none")) {
      return 0;
    } else if (!paint.startsWith("url(")) {
      // An ICC colour may follow the sRGB one.
      return Colours.parse(paint.startsWith("#") ? paint.split("\\s", 2)[0] : paint);
    }
    Node server = target(paint);
    if (server == null) {
      String fallback = paint.substring(paint.indexOf(')') + 1).strip();
      return fallback.startsWith("url(") ? null : colour(fallback, style);
    }
    Node stops = server.children().isEmpty() ? target(server) : server;
    if (stops == null || stops.children().isEmpty() || !stops.name().endsWith("Gradient")) {
      return null;
    }
    Node stop = stops.children().get((stops.children().size() - 1) / 2);
    return Colours.parse(styleInPlace(stop).get("stop-color"));
  }

  private void index(Node node) {
    if (!node.attribute("id").isEmpty()) {
      byId.putIfAbsent(node.attribute("id"), node);
    }
    if (node.name().equals("style")) {
      sheet.add(node);
    }
    node.children().forEach(this::index);
  }
}
