package inkspline.format.syntax;

import java.io.IOException;
import java.io.Reader;

/** XML text, a character at a time, with line ends normalised and counted. */
final class XmlCursor {
  static final int END = -1;

  private final Reader text;
  private final char[] buffer = new char[8192];
  private int at;
  private int end;
  private int line = 1;

  XmlCursor(Reader text) {
    this.text = text;
  }

  int line() {
    return line;
  }

  /** The next character, or {@link #END}, without taking it. */
  int peek() throws IOException {
    if (at == end) {
      at = 0;
      end = Math.max(0, text.read(buffer));
    }
    return at < end ? buffer[at] : END;
  }

  /** Takes the next character; CR and CRLF are taken as LF. */
  int take() throws IOException {
    int next = peek();
    at += next == END ? 0 : 1;
    if (next == '\r') {
      next = peek() == '\n' ? buffer[at++] : '\n';
    }
    line += next == '\n' ? 1 : 0;
    return next;
  }

  /** Takes the next character if it is the given one. */
  boolean take(char wanted) throws IOException {
    return peek() == wanted && take() == wanted;
  }

  /** Takes as much of a text as comes next, and says whether that was all of it. */
  boolean take(String wanted) throws IOException {
    for (int i = 0; i < wanted.length(); i++) {
      if (!take(wanted.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  void skipBlanks() throws IOException {
    while (isBlank(peek())) {
      take();
    }
  }

  static boolean isBlank(int character) {
    return character == ' ' || character == '\n' || character == '\t' || character == '\r';
  }
}
