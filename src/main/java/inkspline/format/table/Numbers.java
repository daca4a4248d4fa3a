package inkspline.format.table;

import inkspline.format.text.Decimals;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses numbers as spreadsheets and people write them; other text gives NaN. */
final class Numbers {
  private static final int MAX_LENGTH = 60;

  private Numbers() {}

  static boolean looksNumeric(String cell) {
    return !Double.isNaN(parse(cell, '.')) || !Double.isNaN(parse(cell, ','));
  }

  /** Whether a cell is what a program writes for a number that it does not have. */
  static boolean isNonNumber(String cell) {
    return Patterns.NON_NUMBER.matcher(cell).matches();
  }

  /** Whether a cell is empty, a dash or a {@linkplain #isNonNumber non-number}. */
  static boolean isMissing(String cell) {
    return cell.isEmpty() || cell.equals("-") || isNonNumber(cell);
  }

  /** Takes typographic signs and digits, and thousands separated by anything but the mark. */
  static double parse(String cell, char mark) {
    double plain = Decimals.parse(cell.toCharArray(), 0, cell.length(), mark);
    if (!Double.isNaN(plain) || cell.length() > MAX_LENGTH || !hasDigit(cell)) {
      return plain;
    }
    String text = normalised(cell);
    Matcher groups = Patterns.GROUPS.matcher(text);
    if (groups.lookingAt()) {
      char separator = groups.group(1).charAt(0);
      if (separator != mark) {
        text = groups.group().replace(groups.group(1), "") + text.substring(groups.end());
      }
    }
    return Decimals.parse(text.toCharArray(), 0, text.length(), mark);
  }

  /** The decimal mark of an unambiguous cell, such as 1,5 or 1.234,5; 0 for one like 1,234. */
  static char unambiguousMark(String cell) {
    String text = cell.endsWith("%") ? cell.substring(0, cell.length() - 1).strip() : cell;
    boolean point = !Double.isNaN(parse(text, '.'));
    boolean comma = !Double.isNaN(parse(text, ','));
    return point == comma ? 0 : point ? '.' : ',';
  }

  private static String normalised(String cell) {
    String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).strip();
    text = text.replace('−', '-').replace('–', '-').replace('’', '\'');
    // Spreadsheets are told to keep a number as text by ="…" or by a leading apostrophe.
    if (text.length() > 3 && text.startsWith("=\"") && text.endsWith("\"")) {
      return text.substring(2, text.length() - 1);
    }
    return text.startsWith("'") ? text.substring(1) : text;
  }

  private static boolean hasDigit(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (Character.isDigit(cell.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** A lazy holder: a file of plain numbers never needs these compiled. */
  private static final class Patterns {
    static final Pattern GROUPS =
        Pattern.compile("[-+]?[1-9]\\d{0,2}([., '])\\d{3}(?:\\1\\d{3})*(?!\\d)");
    static final Pattern NON_NUMBER =
        Pattern.compile(
            "(?i:[-+]?(nan|inf|infinity)|n/?a|<na>|nat|none|null|undefined)|#(N/A|NV|DIV/0!|[A-Z]{3,6}[!?])");

    private Patterns() {}
  }
}
