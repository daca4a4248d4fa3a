package inkspline.format.svg.css;

import inkspline.format.reading.LimitCounter;
import inkspline.format.reading.LimitException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** A drawing's style rules, and the cascade that gives each element its own declared values. */
public final class StyleSheet {
  private static final int MAX_RULES_TRIED = 50_000_000;
  private static final Pattern IMPORTANT = Pattern.compile("!\\s*important$");

  private record Declaration(String property, String value, boolean important) {}

  private record Rule(Selector selector, int order, List<Declaration> declarations) {}

  private final MediaQueries media;
  private final Map<String, List<Rule>> byKey = new HashMap<>();
  private int rules;
  private int rulesTried;

  /** An empty sheet for a drawing of this size. */
  public StyleSheet(double widthPx, double heightPx) {
    media = new MediaQueries(widthPx, heightPx);
  }

  /** Adds the rules of a {@code style} element. What is not valid is ignored, as CSS asks. */
  public void add(Node style) {
    if (media.match(style.attribute("media"))) {
      addRules(CssText.withoutComments(style.element().text()), 1);
    }
  }

  /**
   * The values that attributes, rules and {@code style} give an element, in the cascade's order.
   */
  Map<String, String> declaredFor(Node node) {
    List<Declaration> declarations = new ArrayList<>();
    for (String property : ComputedStyle.PROPERTIES) {
      String value = node.element().attribute(property);
      if (value != null && !value.isBlank()) {
        declarations.add(new Declaration(property, value.strip(), false));
      }
    }
    if (rules > 0) {
      matching(node).forEach(rule -> declarations.addAll(rule.declarations()));
    }
    declarations.addAll(parseDeclarations(CssText.withoutComments(node.attribute("style"))));
    declarations.sort(Comparator.comparing(Declaration::important));
    Map<String, String> declared = new HashMap<>();
    declarations.forEach(each -> declared.put(each.property(), each.value()));
    return declared;
  }

  private List<Rule> matching(Node node) {
    List<Rule> matching = new ArrayList<>();
    for (String key : Selector.keysOf(node)) {
      for (Rule rule : byKey.getOrDefault(key, List.of())) {
        if (++rulesTried > MAX_RULES_TRIED) {
          throw new LimitException("the style sheet is over the limit of 50 million rules tried");
        } else if (rule.selector().matches(node)) {
          matching.add(rule);
        }
      }
    }
    matching.sort(
        Comparator.comparingInt((Rule rule) -> rule.selector().specificity())
            .thenComparingInt(Rule::order));
    return matching;
  }

  private void addRules(String css, int depth) {
    LimitCounter.requireDepth(depth);
    for (int at = 0; at < css.length(); at++) {
      int open = CssText.indexOf(css, "{;", at);
      String prelude = css.substring(at, open).strip();
      at = open;
      if (css.startsWith("{", open)) {
        at = CssText.indexOf(css, "}", open + 1);
        addRule(prelude, css.substring(open + 1, at), depth);
      }
    }
  }

  private void addRule(String prelude, String body, int depth) {
    if (prelude.startsWith("@")) {
      if (prelude.startsWith("@layer")
          || (prelude.startsWith("@supports") && !prelude.startsWith("@supports not"))
          || (prelude.startsWith("@media") && media.match(prelude.substring("@media".length())))) {
        addRules(body, depth + 1);
      }
      return;
    }
    List<Declaration> declarations = parseDeclarations(body);
    for (String text : CssText.split(prelude, ',')) {
      Selector selector = Selector.parse(text);
      if (selector != null && !declarations.isEmpty()) {
        byKey
            .computeIfAbsent(selector.key(), key -> new ArrayList<>())
            .add(new Rule(selector, rules++, declarations));
      }
    }
  }

  private static List<Declaration> parseDeclarations(String text) {
    List<Declaration> declarations = new ArrayList<>();
    for (String each : CssText.split(text, ';')) {
      int colon = each.indexOf(':');
      String name = each.substring(0, Math.max(0, colon)).strip();
      String property = name.startsWith("--") ? name : name.toLowerCase(Locale.ROOT);
      String marked = each.substring(colon + 1);
      String value = marked.contains("!") ? IMPORTANT.matcher(marked).replaceFirst("") : marked;
      if ((name.startsWith("--") || ComputedStyle.PROPERTIES.contains(property))
          && !value.isBlank()) {
        declarations.add(new Declaration(property, value.strip(), !value.equals(marked)));
      }
    }
    return declarations;
  }
}
