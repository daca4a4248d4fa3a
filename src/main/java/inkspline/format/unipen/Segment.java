package inkspline.format.unipen;

import inkspline.format.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A {@code .SEGMENT} statement.
 *
 * @param level such as WORD
 * @param spans empty where the segment is simply the components that follow it
 */
record Segment(String level, List<Span> spans, String label, String place) {
  /** Stands for a component's last point. */
  static final int LAST = Integer.MAX_VALUE;

  private static final Pattern SPAN =
      Pattern.compile("(\\d{1,9})(?::(\\d{1,9}))?(?:-(\\d{1,9})(?::(\\d{1,9}))?)?");

  /** From a point of one component to a point of another, both included and counted from 0. */
  record Span(int first, int firstPoint, int last, int lastPoint) {}

  static Segment parse(String arguments, String place) {
    int quote = arguments.indexOf('"');
    StringTokenizer words =
        new StringTokenizer(quote < 0 ? arguments : arguments.substring(0, quote));
    String level = words.hasMoreTokens() ? words.nextToken() : "";
    String delineation = words.hasMoreTokens() ? words.nextToken() : "?";
    List<Span> spans = new ArrayList<>();
    if (!delineation.equals("?")) {
      for (StringTokenizer parts = new StringTokenizer(delineation, ","); parts.hasMoreTokens(); ) {
        spans.add(span(parts.nextToken()));
      }
    }
    return new Segment(level, spans, quote < 0 ? "" : label(arguments, quote + 1), place);
  }

  private static Span span(String text) {
    Matcher parts = SPAN.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(Phrases.quoted(text) + " is not a range of components");
    }
    int first = number(parts, 1, 0);
    Span span =
        new Span(first, number(parts, 2, 0), number(parts, 3, first), number(parts, 4, LAST));
    if (span.last < first || (span.last == first && span.lastPoint < span.firstPoint)) {
      throw new IllegalArgumentException("the range " + Phrases.quoted(text) + " runs backwards");
    }
    return span;
  }

  private static int number(Matcher parts, int group, int otherwise) {
    return parts.group(group) == null ? otherwise : Integer.parseInt(parts.group(group));
  }

  private static String label(String text, int start) {
    StringBuilder label = new StringBuilder();
    int end = text.lastIndexOf('"');
    if (end < start) {
      throw new IllegalArgumentException("a label's quote is never closed; is the file cut off?");
    }
    for (int at = start; at < end; at++) {
      char next = text.charAt(at);
      if (next == '\\' && at + 1 < end) {
        next = text.charAt(++at);
        next = next == 't' ? '\t' : next == 'n' ? '\n' : next;
      }
      label.append(next);
    }
    return label.toString();
  }
}
