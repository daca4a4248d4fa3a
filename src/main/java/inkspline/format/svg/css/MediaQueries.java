package inkspline.format.svg.css;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Answers media queries as a screen in light mode does that is as large as the drawing. */
record MediaQueries(double widthPx, double heightPx) {
  private static final Pattern FEATURE =
      Pattern.compile("\\( ?(min-|max-)?([a-z-]+) ?(:|[<>]=?) ?([^() ]+) ?\\)");

  /**
   * Whether any of a list of queries holds. An empty list does, and an unknown feature does not.
   */
  boolean match(String list) {
    String plain = list.toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
    return CssText.split(plain, ',').stream().anyMatch(this::matchQuery);
  }

  private boolean matchQuery(String query) {
    String[] terms = query.replaceFirst("^(not|only) ", "").split(" and ", -1);
    return query.startsWith("not ") != Arrays.stream(terms).allMatch(this::matchTerm);
  }

  private boolean matchTerm(String term) {
    Matcher feature = FEATURE.matcher(term);
    if (!feature.matches()) {
      return term.isEmpty() || term.equals("all") || term.equals("screen");
    }
    String value = feature.group(4);
    return switch (feature.group(2)) {
      case "width" -> compare(widthPx, feature);
      case "height" -> compare(heightPx, feature);
      case "orientation" -> value.equals(widthPx > heightPx ? "landscape" : "portrait");
      case "prefers-color-scheme" -> value.equals("light");
      default -> value.equals("no-preference");
    };
  }

  private boolean compare(double size, Matcher feature) {
    double bound = new Lengths(widthPx, heightPx, Lengths.FONT_SIZE).parse(feature.group(4), size);
    return switch (feature.group(1) != null ? feature.group(1) : feature.group(3)) {
      case "min-", ">=" -> size >= bound;
      case "max-", "<=" -> size <= bound;
      case ">" -> size > bound;
      case "<" -> size < bound;
      default -> size == bound;
    };
  }
}
