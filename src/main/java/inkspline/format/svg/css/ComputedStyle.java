package inkspline.format.svg.css;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An element's properties, with inheritance and variables resolved. Immutable. */
public final class ComputedStyle {
  /** What the root element inherits. */
  public static final ComputedStyle INITIAL = new ComputedStyle(Map.of(), null);

  private static final Set<String> INHERITED =
      Set.of(
          "color",
          "fill",
          "fill-opacity",
          "fill-rule",
          "marker-end",
          "marker-start",
          "stroke",
          "stroke-dasharray",
          "stroke-opacity",
          "stroke-width",
          "visibility");

  /** Those that bear on ink. The font's size is inherited through {@link Lengths}. */
  static final Set<String> PROPERTIES =
      Stream.concat(
              INHERITED.stream(),
              Stream.of(
                  "animation",
                  "animation-name",
                  "background",
                  "background-color",
                  "clip-path",
                  "display",
                  "font-size",
                  "mask",
                  "opacity",
                  "stop-color",
                  "transform",
                  "transform-box",
                  "transform-origin",
                  "vector-effect"))
          .collect(Collectors.toUnmodifiableSet());

  /** Variables may refer to each other in a ring, or grow at each step. */
  private static final int MAX_SUBSTITUTIONS = 16;

  private static final int MAX_GROWTH = 1000;

  private final Map<String, String> declared;
  private final @Nullable ComputedStyle parent;

  private ComputedStyle(Map<String, String> declared, @Nullable ComputedStyle parent) {
    this.declared = declared;
    this.parent = parent;
  }

  /** The style of an element that inherits from this one. */
  public ComputedStyle child(Node node, StyleSheet sheet) {
    ComputedStyle raw = new ComputedStyle(sheet.declaredFor(node), this);
    Map<String, String> resolved = new HashMap<>();
    raw.declared.forEach(
        (property, text) -> {
          String value = raw.substituted(text);
          switch (value.toLowerCase(Locale.ROOT)) {
            case "", "unset" -> {}
            case "inherit" -> resolved.put(property, get(property));
            case "initial" -> resolved.put(property, "");
            case "currentcolor" ->
                resolved.put(property, property.equals("color") ? get(property) : value);
            default -> resolved.put(property, value);
          }
        });
    return new ComputedStyle(resolved, this);
  }

  /** A property's value; empty where it has its initial one. */
  public String get(String property) {
    String value = declared.get(property);
    if (value != null) {
      return value;
    }
    boolean inherits = INHERITED.contains(property) || property.startsWith("--");
    return inherits && parent != null ? parent.get(property) : "";
  }

  /** Whether a property has a keyword as its value. */
  public boolean is(String property, String keyword) {
    return get(property).equalsIgnoreCase(keyword);
  }

  /** Whether a property has a value other than {@code none}. */
  public boolean has(String property) {
    return !get(property).isEmpty() && !is(property, "none");
  }

  /** An opacity from 0 to 1; 1 where it is not a number or a percentage. */
  public double opacity(String property) {
    double value = new Lengths(0, 0, 0).parse(get(property), 1);
    return Double.isNaN(value) ? 1 : Math.max(0, Math.min(1, value));
  }

  /** The value with each {@code var()} replaced; empty if that does not come to an end. */
  private String substituted(String text) {
    String value = text;
    for (int i = 0; i < MAX_SUBSTITUTIONS; i++) {
      int start = value.indexOf("var(");
      if (start < 0) {
        return value.strip();
      }
      int inside = start + "var(".length();
      int end = CssText.indexOf(value, ")", inside);
      int comma = Math.min(end, CssText.indexOf(value, ",", inside));
      String variable = get(value.substring(inside, comma).strip());
      String fallback = value.substring(Math.min(end, comma + 1), end);
      value =
          value.substring(0, start)
              + (variable.isEmpty() ? fallback : variable)
              + value.substring(Math.min(value.length(), end + 1));
      if (value.length() > text.length() + MAX_GROWTH) {
        break;
      }
    }
    return "";
  }
}
