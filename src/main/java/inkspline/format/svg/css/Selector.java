package inkspline.format.svg.css;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringTokenizer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A CSS selector of types, classes, ids, attributes and structural pseudo-classes, joined by the
 * descendant, child and next-sibling combinators.
 */
final class Selector {
  /** The key of a selector that any element may match. */
  static final String ANY = "*";

  private static final int MAX_LENGTH = 500;
  private static final int ID_WEIGHT = 1 << 20;
  private static final int CLASS_WEIGHT = 1 << 10;
  private static final String NAME = "(?:[\\w\\-[^\\x00-\\x7f]]|\\\\.)+";
  private static final Pattern PART =
      Pattern.compile(
          "\\s*(?<combinator>[>+\\s])\\s*|(?<simple>\\*|[.#]?"
              + NAME
              + ")|\\[\\s*(?:[\\w*]*\\|(?!=))?(?<attribute>"
              + NAME
              + ")\\s*(?:(?<operator>[~|^$*]?)=\\s*[\"']?(?<value>[^\"'\\]]*)[\"']?\\s*)?]"
              + "|:(?<pseudo>[a-z-]+)(?:\\((?<argument>[^()]*)\\))?");
  private static final Pattern STEP_AND_OFFSET =
      Pattern.compile("(?:([+-]?)(\\d{0,6})n)?([+-]?\\d{1,6})?");

  /** The tests on one element, and the combinator that leads to the compound before. */
  private record Compound(char combinator, List<Predicate<Node>> tests) {}

  /** {@code NEVER} says that trying from a higher ancestor cannot help, which bounds the search. */
  private enum Match {
    YES,
    NO,
    NEVER
  }

  private final List<Compound> compounds = new ArrayList<>();
  private int specificity;
  private String key = ANY;

  private Selector() {}

  /** Null for a selector that is invalid or not supported, such as one with {@code :hover}. */
  static @Nullable Selector parse(String text) {
    String stripped = text.strip();
    if (stripped.isEmpty() || stripped.length() > MAX_LENGTH) {
      return null;
    }
    Selector selector = new Selector();
    List<Predicate<Node>> tests = selector.startCompound(' ');
    Matcher part = PART.matcher(stripped);
    for (int at = 0; at < stripped.length(); at = part.end()) {
      if (!part.region(at, stripped.length()).lookingAt()) {
        return null;
      } else if (part.group("combinator") != null) {
        tests = selector.startCompound(part.group("combinator").charAt(0));
      } else {
        Predicate<Node> test = selector.test(part);
        if (test == null) {
          return null;
        }
        tests.add(test);
      }
    }
    return selector;
  }

  /** The keys under which the selectors that could match an element are filed. */
  static List<String> keysOf(Node node) {
    List<String> keys = new ArrayList<>(List.of(ANY, node.name(), "#" + node.attribute("id")));
    words(node.attribute("class")).forEach(name -> keys.add("." + name));
    return keys;
  }

  int specificity() {
    return specificity;
  }

  String key() {
    return key;
  }

  boolean matches(Node node) {
    return match(compounds.size() - 1, node) == Match.YES;
  }

  private Match match(int index, Node node) {
    Compound compound = compounds.get(index);
    if (!compound.tests().stream().allMatch(test -> test.test(node))) {
      return Match.NO;
    } else if (index == 0) {
      return Match.YES;
    } else if (compound.combinator() == '+') {
      Node previous = node.previousSibling();
      return previous == null ? Match.NO : match(index - 1, previous);
    }
    for (Node above = node.parent(); above != null; above = above.parent()) {
      Match match = match(index - 1, above);
      if (match != Match.NO || compound.combinator() == '>') {
        return match;
      }
    }
    return Match.NEVER;
  }

  private List<Predicate<Node>> startCompound(char combinator) {
    List<Predicate<Node>> tests = new ArrayList<>();
    compounds.add(new Compound(combinator, tests));
    key = ANY;
    return tests;
  }

  private @Nullable Predicate<Node> test(Matcher part) {
    String simple = part.group("simple");
    if (simple == null) {
      specificity += CLASS_WEIGHT;
      return part.group("pseudo") != null
          ? pseudoClass(part.group("pseudo"), Objects.toString(part.group("argument"), ""))
          : attribute(part.group("attribute"), part.group("operator"), part.group("value"));
    } else if (simple.equals(ANY)) {
      return node -> true;
    }
    String wanted = simple.replace("\\", "");
    key = wanted;
    specificity += wanted.startsWith("#") ? ID_WEIGHT : wanted.startsWith(".") ? CLASS_WEIGHT : 1;
    return node -> keysOf(node).contains(wanted);
  }

  private static Predicate<Node> attribute(String name, @Nullable String operator, String wanted) {
    return node -> {
      String value = node.element().attribute(name);
      return value != null
          && (operator == null
              || switch (operator) {
                case "~" -> words(value).contains(wanted);
                case "|" -> (value + "-").startsWith(wanted + "-");
                case "^" -> value.startsWith(wanted);
                case "$" -> value.endsWith(wanted);
                case "*" -> value.contains(wanted);
                default -> value.equals(wanted);
              });
    };
  }

  private @Nullable Predicate<Node> pseudoClass(String name, String argument) {
    return switch (name) {
      case "root" -> node -> node.parent() == null;
      case "first-child" -> nthChild("1");
      case "nth-child" -> nthChild(argument.replace("odd", "2n+1").replace("even", "2n"));
      case "last-child" ->
          node -> node.parent() == null || node.index() + 1 == node.parent().children().size();
      case "not" -> {
        Selector excluded = parse(argument);
        specificity += excluded == null ? 0 : excluded.specificity - CLASS_WEIGHT;
        yield excluded == null ? null : node -> !excluded.matches(node);
      }
      default -> null;
    };
  }

  private static @Nullable Predicate<Node> nthChild(String formula) {
    Matcher parts = STEP_AND_OFFSET.matcher(formula.replace(" ", ""));
    if (!parts.matches()) {
      return null;
    }
    String digits = Objects.toString(parts.group(2), "0");
    int step =
        Integer.parseInt(Objects.toString(parts.group(1), "") + (digits.isEmpty() ? "1" : digits));
    int offset = Integer.parseInt(Objects.toString(parts.group(3), "0"));
    return node -> {
      int beyond = node.index() + 1 - offset;
      return step == 0 ? beyond == 0 : beyond % step == 0 && beyond / step >= 0;
    };
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (StringTokenizer each = new StringTokenizer(text); each.hasMoreTokens(); ) {
      words.add(each.nextToken());
    }
    return words;
  }
}
