package inkspline.format.table;

import inkspline.format.io.FormatException;
import inkspline.format.text.Decimals;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Splits text into rows of trimmed cells, with RFC 4180's quotes and any line ends. A quote that is
 * never closed is an ordinary character.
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
  private final boolean multilineCells;
  private final char[] input;
  private int inputAt;
  private int inputEnd;
  private char[] chars = new char[256];
  private int length;
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private int count;
  private int line;
  private int linesRead;
  private boolean terminated;
  private boolean blank;

  /** With {@code multilineCells}, a quoted cell may go on past the end of its line. */
  Rows(Reader text, char delimiter, boolean multilineCells, int bufferSize) {
    this.text = text;
    this.delimiter = delimiter;
    this.multilineCells = multilineCells;
    input = new char[bufferSize];
  }

  /** Skips lines without parsing them, so that a title may hold a stray quote. */
  void skipLines(int lines) throws IOException {
    for (int i = 0; i < lines; i++) {
      length = 0;
      appendLine();
    }
  }

  /** Moves to the next row; false at the end of the text. */
  boolean next() throws IOException {
    length = 0;
    if (!appendLine()) {
      count = 0;
      return false;
    }
    split();
    return true;
  }

  /** Moves to the next line with an odd number of quotes, without splitting those before it. */
  boolean nextWithOddQuotes() throws IOException {
    for (length = 0; appendLine(); length = 0) {
      boolean odd = false;
      for (int at = 0; at < length; at++) {
        odd ^= chars[at] == '"';
      }
      if (odd) {
        split();
        return true;
      }
    }
    return false;
  }

  /** The line on which the row begins, from 1; at the end of the text, that of the last row. */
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
    return blank;
  }

  boolean isComment() {
    if (isEmpty(0)) {
      return false;
    }
    char first = chars[starts[0]];
    return first == '#' || first == '%' || (first == '/' && text(0).startsWith("//"));
  }

  /** Also true of a cell beyond the row's end. */
  boolean isEmpty(int cell) {
    return cell >= count || starts[cell] == ends[cell];
  }

  boolean endsWithDigit(int cell) {
    return !isEmpty(cell) && chars[ends[cell] - 1] >= '0' && chars[ends[cell] - 1] <= '9';
  }

  String text(int cell) {
    return cell >= count ? "" : new String(chars, starts[cell], ends[cell] - starts[cell]);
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
    boolean same = ends[cell] - starts[cell] == expected.length();
    for (int i = 0; same && i < expected.length(); i++) {
      same = chars[starts[cell] + i] == expected.charAt(i);
    }
    return same;
  }

  boolean contains(int cell, char wanted) {
    for (int at = cell < count ? starts[cell] : 0; cell < count && at < ends[cell]; at++) {
      if (chars[at] == wanted) {
        return true;
      }
    }
    return false;
  }

  /** The cell as a plain number, or NaN. */
  double number(int cell, char decimalMark) {
    return cell >= count
        ? Double.NaN
        : Decimals.parse(chars, starts[cell], ends[cell], decimalMark);
  }

  private void split() throws IOException {
    line = linesRead;
    count = 0;
    blank = true;
    for (int at = 0; at <= length; at++) {
      while (at < length && isPadding(chars[at])) {
        at++;
      }
      if (at < length && chars[at] == '"') {
        at = readQuotedCell(at);
      } else if (at < length || delimiter != BLANKS) {
        int start = at;
        at = nextDelimiter(at);
        addCell(start, start, at);
      }
    }
  }

  /** Unquotes in place the cell that begins at an index; returns the index after it. */
  private int readQuotedCell(int start) throws IOException {
    int close = closingQuote(start);
    int written = start;
    for (int at = start + 1; at < close; at++) {
      at += isEscapedQuote(at) ? 1 : 0;
      chars[written++] = chars[at];
    }
    int rest = Math.max(start, close + 1);
    int after = nextDelimiter(rest);
    System.arraycopy(chars, rest, chars, written, after - rest);
    addCell(start, written, written + after - rest);
    return after;
  }

  private int nextDelimiter(int from) {
    int at = from;
    while (at < length && !isDelimiter(chars[at])) {
      at++;
    }
    return at;
  }

  /** Trims the cell's end, but not into the part that was in quotes. */
  private void addCell(int start, int quotedEnd, int untrimmedEnd) {
    int end = untrimmedEnd;
    while (end > quotedEnd && isPadding(chars[end - 1])) {
      end--;
    }
    if (count == ends.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
    }
    starts[count] = start;
    ends[count++] = end;
    blank &= end == start;
  }

  /** The index of the quote that closes the one at an index, or -1. */
  private int closingQuote(int opening) throws IOException {
    for (int at = opening + 1; at < length || continueOnNextLine(); at++) {
      if (isEscapedQuote(at)) {
        at++;
      } else if (chars[at] == '"') {
        return at;
      }
    }
    return -1;
  }

  /** A quote in a quoted cell is doubled or, in R's tables, follows a backslash. */
  private boolean isEscapedQuote(int at) {
    return at + 1 < length
        && chars[at + 1] == '"'
        && (chars[at] == '"'
            || (chars[at] == '\\'
                && delimiter == BLANKS
                && at + 2 < length
                && !isDelimiter(chars[at + 2])));
  }

  private boolean continueOnNextLine() throws IOException {
    if (!multilineCells || (inputAt == inputEnd && !refill())) {
      return false;
    }
    makeRoom(1);
    chars[length++] = '\n';
    return appendLine();
  }

  private boolean isDelimiter(char next) {
    return next == delimiter || (delimiter == BLANKS && next == '\t');
  }

  private boolean isPadding(char next) {
    if (next > ' ') {
      return next > 127
          && (next == BYTE_ORDER_MARK || next == ZERO_WIDTH_SPACE || Character.isSpaceChar(next));
    }
    // A crash can leave zeros where the rest of a file was to go.
    return next == ' '
        || (next == '\t' && delimiter != '\t')
        || next == DOS_END_OF_FILE
        || next == 0;
  }

  /** Appends a line without its end to the buffer; false at the end of the text. */
  private boolean appendLine() throws IOException {
    if (inputAt == inputEnd && !refill()) {
      return false;
    }
    linesRead++;
    terminated = false;
    while (!terminated && (inputAt < inputEnd || refill())) {
      makeRoom(inputEnd - inputAt);
      int at = inputAt;
      int written = length;
      for (;
          at < inputEnd && (input[at] > '\r' || (input[at] != '\r' && input[at] != '\n'));
          at++) {
        chars[written++] = input[at];
      }
      length = written;
      terminated = at < inputEnd;
      inputAt = terminated ? at + 1 : at;
    }
    boolean afterReturn = terminated && input[inputAt - 1] == '\r';
    if (afterReturn && (inputAt < inputEnd || refill()) && input[inputAt] == '\n') {
      inputAt++;
    }
    return true;
  }

  private void makeRoom(int more) throws FormatException {
    if (length > MAX_ROW_LENGTH) {
      throw new FormatException(
          "line " + linesRead, "a row is over the limit of 1 million characters");
    } else if (length + more > chars.length) {
      chars = Arrays.copyOf(chars, 2 * (length + more));
    }
  }

  private boolean refill() throws IOException {
    inputAt = 0;
    inputEnd = Math.max(0, text.read(input));
    return inputEnd > 0;
  }
}
