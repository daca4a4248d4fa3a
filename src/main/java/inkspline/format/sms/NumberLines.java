package inkspline.format.sms;

import inkspline.format.io.FormatException;
import inkspline.format.text.Decimals;
import inkspline.format.text.Phrases;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;

/** Reads lines of numbers with blanks between them. {@code #} starts a comment. */
final class NumberLines {
  private static final int LONGEST_WORD = 400;
  private static final int END = -1;

  /** DOS editors end a file with this. */
  private static final char SUBSTITUTE = 0x1a;

  private final Reader text;
  private final char[] buffer = new char[8192];
  private final char[] word = new char[LONGEST_WORD];
  private int filled;
  private int at;
  private int next;
  private int nextLine = 1;
  private int line;
  private boolean afterGap;

  NumberLines(Reader text) throws IOException {
    this.text = text;
    advance();
  }

  /** The next line that has numbers, or none at the end. It stops at {@code most + 1} of them. */
  double[] next(int most) throws IOException {
    double[] numbers = new double[Math.min(most + 1, 64)];
    int count = 0;
    while (next != END && count <= most && !(count > 0 && isLineEnd())) {
      if (isLineEnd()) {
        skipLineEnd();
      } else if (next == '#') {
        while (next != END && !isLineEnd()) {
          advance();
        }
      } else if (isBlank()) {
        advance();
      } else {
        if (count == 0) {
          afterGap = nextLine > line + 1;
          line = nextLine;
        } else if (count == numbers.length) {
          numbers = Arrays.copyOf(numbers, 2 * count);
        }
        numbers[count++] = number();
      }
    }
    return Arrays.copyOf(numbers, count);
  }

  /** The number, from 1, of the last line that had numbers. */
  int line() {
    return line;
  }

  /** Whether a line without numbers came just before that one. */
  boolean isAfterGap() {
    return afterGap;
  }

  private double number() throws IOException {
    int length = 0;
    char mark = '.';
    while (next != END && next != '#' && !isLineEnd() && !isBlank() && length < word.length) {
      mark = next == ',' ? ',' : mark;
      word[length++] = (char) next;
      advance();
    }
    double value = length == word.length ? Double.NaN : Decimals.parse(word, 0, length, mark);
    if (Double.isNaN(value)) {
      throw new FormatException(
          "line " + line, Phrases.notANumber("a value", new String(word, 0, length)));
    }
    return value;
  }

  private boolean isLineEnd() {
    return next == '\n' || next == '\r';
  }

  private boolean isBlank() {
    return next == '\t' || next == SUBSTITUTE || next == '\f' || Character.isSpaceChar(next);
  }

  private void skipLineEnd() throws IOException {
    boolean carriageReturn = next == '\r';
    advance();
    if (carriageReturn && next == '\n') {
      advance();
    }
    nextLine++;
  }

  private void advance() throws IOException {
    if (at >= filled) {
      filled = text.read(buffer);
      at = 0;
    }
    next = filled < 0 ? END : buffer[at++];
  }
}
