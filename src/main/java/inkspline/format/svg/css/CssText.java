package inkspline.format.svg.css;

import java.util.ArrayList;
import java.util.List;

/** Finds the punctuation of CSS outside its strings, brackets and comments. */
final class CssText {
  private CssText() {}

  /** The index of the next of some characters that nothing encloses; else the text's length. */
  static int indexOf(String text, String wanted, int from) {
    int depth = 0;
    char quote = 0;
    for (int at = from; at < text.length(); at++) {
      char next = text.charAt(at);
      if (next == '\\') {
        at++;
      } else if (quote != 0) {
        quote = next == quote ? 0 : quote;
      } else if (depth == 0 && wanted.indexOf(next) >= 0) {
        return at;
      } else if (next == '"' || next == '\'') {
        quote = next;
      } else if ("([{".indexOf(next) >= 0) {
        depth++;
      } else if (")]}".indexOf(next) >= 0 && depth > 0) {
        depth--;
      }
    }
    return text.length();
  }

  /** The parts between separators that nothing encloses, stripped of blanks. */
  static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    for (int from = 0; from <= text.length(); ) {
      int to = indexOf(text, String.valueOf(separator), from);
      parts.add(text.substring(from, to).strip());
      from = to + 1;
    }
    return parts;
  }

  static String withoutComments(String css) {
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
