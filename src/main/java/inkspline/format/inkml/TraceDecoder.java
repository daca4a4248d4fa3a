package inkspline.format.inkml;

import inkspline.format.syntax.XmlInput;
import inkspline.format.text.Decimals;
import inkspline.format.text.Phrases;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * Decodes a trace's text, a point at a time.
 *
 * <p>Values may run together wherever that is unambiguous. A channel stays explicit (!), in first
 * differences (') or in second differences (") until it is told otherwise. "*" repeats the
 * channel's last value or difference, and "?" leaves the channel unchanged.
 */
final class TraceDecoder {
  private static final String ORDERS = "!'\"";
  private static final int MAX_HEX_DIGITS = 13;

  private final TraceFormat format;
  private final double[] values;
  private final double[] velocities;
  private final double[] accelerations;
  private final int[] orders;
  private final char[] word = new char[64];
  private XmlInput xml;
  private int depth;
  private int next;
  private int given;
  private int length;

  /** Starts on the trace just entered. */
  TraceDecoder(TraceFormat format, XmlInput xml) throws IOException {
    this.format = format;
    int count = format.names().size();
    values = new double[count];
    velocities = new double[count];
    accelerations = new double[count];
    orders = new int[count];
    Arrays.setAll(values, i -> i < format.regularCount() ? Double.NaN : format.initialValue(i));
    this.xml = xml;
    resume(xml);
  }

  TraceFormat format() {
    return format;
  }

  /** Continues in the trace just entered, which continues this one. */
  void resume(XmlInput continuation) throws IOException {
    xml = continuation;
    depth = xml.depth();
    advance();
  }

  /** Moves to the next point; false at the trace's end. */
  boolean nextPoint() throws IOException {
    while (next == ',' || isBlank(next)) {
      advance();
    }
    for (given = 0; next >= 0 && next != ','; given++) {
      readValue(given);
      skipBlanks();
    }
    return given > 0;
  }

  /** How many values the point gave. */
  int given() {
    return given;
  }

  /** A channel's value at the point; NaN if there is no such channel or the point left it out. */
  double value(int channel) {
    return channel < 0 || (channel >= given && channel < format.regularCount())
        ? Double.NaN
        : values[channel];
  }

  private void readValue(int channel) throws IOException {
    int order = ORDERS.indexOf(next);
    if (order >= 0) {
      advance();
      skipBlanks();
    }
    int first = next;
    double value = 0;
    if (first == '*' || first == '?' || first == 'T' || first == 'F') {
      value = first == 'T' ? 1 : 0;
      advance();
    } else {
      value = readNumber();
    }
    if (channel >= values.length || first == '?') {
      return;
    }
    orders[channel] = order >= 0 ? order : orders[channel];
    double before = values[channel];
    if (orders[channel] > 0 && Double.isNaN(before)) {
      throw new IllegalArgumentException("a trace begins with a difference, not a value");
    }
    double velocity = velocities[channel];
    switch (orders[channel]) {
      case 0 -> {
        values[channel] = first == '*' ? before : value;
        velocities[channel] = Double.isNaN(before) ? 0 : values[channel] - before;
      }
      case 1 -> velocities[channel] = first == '*' ? velocity : value;
      default -> velocities[channel] += first == '*' ? accelerations[channel] : value;
    }
    accelerations[channel] = velocities[channel] - velocity;
    if (orders[channel] > 0) {
      values[channel] += velocities[channel];
    }
  }

  private double readNumber() throws IOException {
    length = 0;
    boolean negative = next == '-';
    if (negative || next == '+') {
      advance();
      skipBlanks();
    }
    double size = next == '#' ? readHex() : readDecimal();
    if (Double.isNaN(size)) {
      while (next > ' ' && next != ',' && length < word.length) {
        keep();
      }
      throw new IllegalArgumentException(
          Phrases.notANumber("a value in a trace", new String(word, 0, length)));
    }
    return negative ? -size : size;
  }

  private double readDecimal() throws IOException {
    keepDigits();
    if (next == '.') {
      keep();
      keepDigits();
    }
    if (length > 0 && (next == 'e' || next == 'E')) {
      keep();
      if (next == '-' || next == '+') {
        keep();
      }
      keepDigits();
    }
    return Decimals.parse(word, 0, length, '.');
  }

  private double readHex() throws IOException {
    advance();
    while (HexFormat.isHexDigit(next)) {
      keep();
    }
    return length == 0 || length > MAX_HEX_DIGITS
        ? Double.NaN
        : (double) HexFormat.fromHexDigitsToLong(new String(word, 0, length));
  }

  private void keepDigits() throws IOException {
    while (next >= '0' && next <= '9') {
      keep();
    }
  }

  private void keep() throws IOException {
    if (length == word.length) {
      throw new IllegalArgumentException("a value in a trace has more than 64 characters");
    }
    word[length++] = (char) next;
    advance();
  }

  private void skipBlanks() throws IOException {
    while (isBlank(next)) {
      advance();
    }
  }

  private void advance() throws IOException {
    next = xml.nextChar(depth);
  }

  private static boolean isBlank(int letter) {
    return letter >= 0 && letter <= ' ';
  }
}
