package inkspline.format.syntax;

/** Finds the root element behind an XML declaration, comments and a DOCTYPE. */
final class XmlProlog {
  private XmlProlog() {}

  /** The index of the root's opening bracket, or -1 if the text is not XML that far. */
  static int length(String text) {
    int at = 0;
    while (at >= 0 && at < text.length()) {
      if (Character.isWhitespace(text.charAt(at)) || text.charAt(at) == 0xfeff) {
        at++;
      } else if (text.startsWith("<?", at)) {
        at = after(text, "?>", at);
      } else if (text.startsWith("<!--", at)) {
        at = after(text, "-->", at);
      } else if (text.startsWith("<!", at)) {
        at = afterDoctype(text, at + 1);
      } else {
        return text.charAt(at) == '<' ? at : -1;
      }
    }
    return -1;
  }

  private static int afterDoctype(String text, int from) {
    int open = 1;
    int at = from;
    while (at >= 0 && at < text.length() && open > 0) {
      char next = text.charAt(at);
      if (text.startsWith("<!--", at)) {
        at = after(text, "-->", at);
      } else if (next == '"' || next == '\'') {
        at = after(text, String.valueOf(next), at + 1);
      } else {
        open += next == '<' ? 1 : next == '>' ? -1 : 0;
        at++;
      }
    }
    return open == 0 ? at : -1;
  }

  private static int after(String text, String end, int from) {
    int found = text.indexOf(end, from);
    return found < 0 ? -1 : found + end.length();
  }
}
