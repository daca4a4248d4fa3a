package inkspline.format.gcode;

import inkspline.format.text.Decimals;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;

/**
 * Writes lines that GRBL 1.1 accepts. Every move names its G code, and leaves out the axes and the
 * feed that stay as they are.
 */
final class Blocks {
  /** GRBL's line buffer holds 79 characters. It drops comments first, but not all senders do. */
  private static final int LONGEST_LINE = 79;

  /**
   * What a comment may hold besides ASCII letters and digits. A bracket or a line break would end
   * it. GRBL acts on {@code ! ? ~}, control bytes and bytes over 127 even inside it, and senders
   * give meanings to {@code ; % $ #} and to other brackets.
   */
  private static final String PLAIN_MARKS = " .,:'-_+/=";

  private static final String CUT_MARK = "...";
  private static final int DECIMALS = 3;

  private final Writer out;
  private final RunTime time;
  private final StringBuilder line = new StringBuilder();

  /** As last written; empty while it is unknown. */
  private String x = "";

  private String y = "";
  private String z = "";
  private String feed = "";

  Blocks(Writer out, RunTime time) {
    this.out = out;
    this.time = time;
  }

  /** A number as it is written: to a thousandth, with a point and no exponent. */
  static String number(double value) {
    return Decimals.rounded(value, DECIMALS);
  }

  /** Any text as a comment of one line. A character that is not plain is named: U+6C38. */
  void comment(String text) throws IOException {
    StringBuilder plain = new StringBuilder("(");
    boolean afterName = false;
    for (int point : text.codePoints().limit(LONGEST_LINE).toArray()) {
      int shown = Character.isWhitespace(point) ? ' ' : point;
      boolean isPlain =
          shown < 128 && (Character.isLetterOrDigit(shown) || PLAIN_MARKS.indexOf(shown) >= 0);
      boolean apart = shown != ' ' && plain.charAt(plain.length() - 1) != ' ';
      String next =
          (apart && (afterName || !isPlain) ? " " : "")
              + (isPlain ? Character.toString(shown) : String.format(Locale.ROOT, "U+%04X", shown));
      if (plain.length() + next.length() + CUT_MARK.length() >= LONGEST_LINE) {
        plain.append(CUT_MARK);
        break;
      }
      plain.append(next);
      afterName = !isPlain;
    }
    command(plain + ")");
  }

  /** Lines that move no axis. */
  void command(String text) throws IOException {
    out.write(text);
    out.write('\n');
  }

  void dwell(double seconds) throws IOException {
    if (seconds > 0) {
      time.dwell(seconds);
      command("G4 P" + number(seconds));
    }
  }

  /** Forgets the position and the feed, which the user may change while the program is paused. */
  void forget() {
    x = "";
    y = "";
    z = "";
    feed = "";
  }

  void rapid(double toX, double toY) throws IOException {
    time.rapid(toX, toY);
    x = number(toX);
    y = number(toY);
    command("G0 X" + x + " Y" + y);
  }

  /** A straight move at a feed; nothing if it goes nowhere. NaN leaves an axis where it is. */
  void move(double toX, double toY, double toZ, double mmPerMinute) throws IOException {
    time.move(toX, toY, toZ, mmPerMinute);
    line.setLength(0);
    x = word('X', toX, x);
    y = word('Y', toY, y);
    z = word('Z', toZ, z);
    if (!line.isEmpty()) {
      feed = word('F', mmPerMinute, feed);
      command("G1" + line);
    }
  }

  private String word(char letter, double value, String present) {
    String wanted = Double.isNaN(value) ? present : number(value);
    if (!wanted.equals(present)) {
      line.append(' ').append(letter).append(wanted);
    }
    return wanted;
  }
}
