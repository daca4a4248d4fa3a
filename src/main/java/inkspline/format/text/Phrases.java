package inkspline.format.text;

import java.util.List;

/** Pieces of the messages that readers give. */
public final class Phrases {
  private static final int MAX_QUOTED = 40;

  private Phrases() {}

  /** Text from a file, in quotes and cut to a length that suits a one-line message. */
  public static String quoted(String text) {
    return '"' + cut(text, MAX_QUOTED) + '"';
  }

  public static String cut(String text, int length) {
    boolean fits = text.codePointCount(0, text.length()) <= length;
    return fits ? text : text.substring(0, text.offsetByCodePoints(0, length)) + "...";
  }

  /** "1 picture", "2 pictures". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The cause for text that stands where a finite number should. */
  public static String notANumber(String what, String text) {
    return text.isBlank()
        ? what + " is missing"
        : what + " is " + quoted(text.strip()) + ", not a finite number";
  }

  /** "a, b, c", or "a, b and 3 more" where there are more than {@code shown}. */
  public static String firstOf(List<String> items, int shown) {
    String first = String.join(", ", items.subList(0, Math.min(shown, items.size())));
    return items.size() > shown ? first + " and " + (items.size() - shown) + " more" : first;
  }
}
