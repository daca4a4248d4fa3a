package inkspline.format.table;

import inkspline.format.text.Decimals;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Splits text into rows of trimmed cells, with RFC 4180's quotes and any line ends.
 *
 * <p>Cells are ranges of one reused buffer. That is why this is no CSV library: ten million rows
 * must pass in seconds, and runs of blanks must serve as a delimiter.
 */
final class Rows {
  /** As a delimiter, any run of spaces and tabs. */
  static final char BLANKS = ' ';

  private static final int MAX_ROW_LENGTH = 1 << 20;
  private static final char DOS_END_OF_FILE = 0x1a;
  private static final char BYTE_ORDER_MARK = 0xfeff;
  private static final char ZERO_WIDTH_SPACE = 0x200b;

  private final Reader text;
  private final char delimiter;
  private final char[] input;
  private int inputAt;
  private int inputEnd;
  private char[] chars = new char[256];
  private int length;
  private int[] ends = new int[16];
  private int count;
  private int line;
  private int nextLine = 1;
  private boolean terminated;

  Rows(Reader text, char delimiter, int bufferSize) {
    this.text = text;
    this.delimiter = delimiter;
    input = new char[bufferSize];
  }

  /** Skips lines without parsing them, so that a title may hold a stray quote. */
  void skipLines(int lines) throws IOException {
    for (int i = 0; i < lines; i++) {
      int next = read();
      while (next >= 0 && next != '\n') {
        next = read();
      }
    }
  }

  /** Moves to the next row; false at the end of the text. */
  boolean next() throws IOException {
    line = nextLine;
    length = 0;
    count = 0;
    int next = read();
    if (next < 0) {
      return false;
    }
    while (true) {
      while (isPadding(next)) {
        next = read();
      }
      if (delimiter == BLANKS && (next < 0 || next == '\n')) {
        break;
      }
      next = readCell(next);
      if (next < 0 || next == '\n') {
        break;
      }
      next = read();
    }
    terminated = next >= 0;
    return true;
  }

  /** The line on which the row begins, from 1. */
  int line() {
    return line;
  }

  /** False for a last row that has no line end, and so may have been cut off. */
  boolean isTerminated() {
    return terminated;
  }

  int count() {
    return count;
  }

  boolean isBlank() {
    return length == 0;
  }

  boolean isComment() {
    return !isEmpty(0) && (chars[0] == '#' || chars[0] == '%' || text(0).startsWith("//"));
  }

  /** Also true of a cell beyond the row's end. */
  boolean isEmpty(int cell) {
    return cell >= count || start(cell) == ends[cell];
  }

  String text(int cell) {
    return cell >= count ? "" : new String(chars, start(cell), ends[cell] - start(cell));
  }

  List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (int cell = 0; cell < count; cell++) {
      texts.add(text(cell));
    }
    return texts;
  }

  boolean holds(int cell, String expected) {
    if (cell >= count) {
      return expected.isEmpty();
    }
    int start = start(cell);
    boolean same = ends[cell] - start == expected.length();
    for (int i = 0; same && i < expected.length(); i++) {
      same = chars[start + i] == expected.charAt(i);
    }
    return same;
  }

  /** The cell as a plain number, or NaN. */
  double number(int cell, char decimalMark) {
    return cell >= count ? Double.NaN : Decimals.parse(chars, start(cell), ends[cell], decimalMark);
  }

  private int start(int cell) {
    return cell == 0 ? 0 : ends[cell - 1];
  }

  /** Reads from a cell's first character, and returns the one that ends it. */
  private int readCell(int first) throws IOException {
    int next = first == '"' ? readQuoted() : first;
    int keep = length;
    while (next >= 0 && next != '\n' && !isDelimiter(next)) {
      append(next);
      if (!isPadding(next)) {
        keep = length;
      }
      next = read();
    }
    length = keep;
    if (count == ends.length) {
      ends = Arrays.copyOf(ends, grown(count));
    }
    ends[count++] = length;
    return next;
  }

  private int readQuoted() throws IOException {
    while (true) {
      int next = read();
      if (next < 0) {
        throw new IllegalArgumentException("a quote is never closed; is the file cut off?");
      } else if (next == '"') {
        next = read();
        if (next != '"') {
          return next;
        }
      }
      append(next);
    }
  }

  private boolean isDelimiter(int next) {
    return next == delimiter || (delimiter == BLANKS && next == '\t');
  }

  private boolean isPadding(int next) {
    return next == ' '
        || (next == '\t' && delimiter != '\t')
        || next == DOS_END_OF_FILE
        || (next > 127
            && (next == BYTE_ORDER_MARK
                || next == ZERO_WIDTH_SPACE
                || Character.isSpaceChar(next)));
  }

  private void append(int next) {
    if (length == chars.length) {
      chars = Arrays.copyOf(chars, grown(length));
    }
    chars[length++] = (char) next;
  }

  private static int grown(int size) {
    if (size >= MAX_ROW_LENGTH) {
      throw new IllegalArgumentException("a row is over the limit of 1 million characters");
    }
    return 2 * size;
  }

  /** The next character, with every kind of line end as a line feed; -1 at the end. */
  private int read() throws IOException {
    if (inputAt == inputEnd && !refill()) {
      return -1;
    }
    char next = input[inputAt++];
    if (next > '\r' || (next != '\r' && next != '\n')) {
      return next;
    }
    if (next == '\r' && (inputAt < inputEnd || refill()) && input[inputAt] == '\n') {
      inputAt++;
    }
    nextLine++;
    return '\n';
  }

  private boolean refill() throws IOException {
    inputAt = 0;
    inputEnd = Math.max(0, text.read(input));
    return inputEnd > 0;
  }
}
