package inkspline.format.svg;

import inkspline.format.syntax.XmlElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;

/**
 * The properties that decide how a line looks, from attributes, {@code style} and style sheets.
 *
 * <p>A sheet's selectors may be a type, a class or an id: what drawing programs write.
 */
final class Styles {
  private static final List<String> PROPERTIES =
      List.of(
          "stroke",
          "stroke-width",
          "stroke-opacity",
          "stroke-dasharray",
          "fill",
          "color",
          "opacity",
          "display",
          "visibility");

  private final Map<String, Map<String, String>> bySelector = new HashMap<>();

  void addSheet(String css) {
    StringTokenizer rules = new StringTokenizer(withoutComments(css), "}");
    while (rules.hasMoreTokens()) {
      String rule = rules.nextToken();
      int brace = rule.indexOf('{');
      Map<String, String> declared = new HashMap<>();
      declare(rule.substring(brace + 1), declared);
      StringTokenizer selectors = new StringTokenizer(rule.substring(0, Math.max(0, brace)), ",");
      while (selectors.hasMoreTokens()) {
        bySelector
            .computeIfAbsent(selectors.nextToken().strip(), selector -> new HashMap<>())
            .putAll(declared);
      }
    }
  }

  /** The element's properties: its own over those that it inherits. */
  Map<String, String> of(XmlElement element, Map<String, String> parent) {
    Map<String, String> own = new HashMap<>();
    for (String property : PROPERTIES) {
      String value = element.attribute(property);
      if (value != null) {
        own.put(property, value.strip());
      }
    }
    select(element.name(), own);
    StringTokenizer classes = new StringTokenizer(element.attribute("class", ""));
    while (classes.hasMoreTokens()) {
      String name = "." + classes.nextToken();
      select(name, own);
      select(element.name() + name, own);
    }
    select("#" + element.attribute("id", ""), own);
    declare(element.attribute("style", ""), own);
    own.values().removeIf(value -> value.equals("inherit") || value.isEmpty());
    parent.forEach(
        (property, value) -> {
          // A group's opacity multiplies its members', which the reader does.
          if (!property.equals("opacity")) {
            own.putIfAbsent(property, value);
          }
        });
    return own;
  }

  private void select(String selector, Map<String, String> into) {
    into.putAll(bySelector.getOrDefault(selector, Map.of()));
  }

  private static void declare(String declarations, Map<String, String> into) {
    for (StringTokenizer each = new StringTokenizer(declarations, ";"); each.hasMoreTokens(); ) {
      String declaration = each.nextToken();
      int colon = declaration.indexOf(':');
      String property = declaration.substring(0, Math.max(0, colon)).strip();
      if (PROPERTIES.contains(property)) {
        into.put(property, declaration.substring(colon + 1).replace("!important", "").strip());
      }
    }
  }

  private static String withoutComments(String css) {
    StringBuilder plain = new StringBuilder();
    int at = 0;
    for (int start = css.indexOf("/*"); start >= 0; start = css.indexOf("/*", at)) {
      plain.append(css, at, start);
      int end = css.indexOf("*/", start + 2);
      at = end < 0 ? css.length() : end + 2;
    }
    return plain.append(css, at, css.length()).toString();
  }
}
