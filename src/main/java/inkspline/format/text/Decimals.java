package inkspline.format.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * The one number formatter and parser. It writes a point, no exponent and no trailing zeros,
 * whatever the locale.
 */
public final class Decimals {
  /** A double holds every whole number of this many digits. */
  private static final int EXACT_DIGITS = 15;

  private static final int MAX_NUMBER_LENGTH = 400;
  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private Decimals() {}

  /** Text that reads back as the same double. */
  public static String exact(double value) {
    for (int places = 0; places <= 8 && Math.abs(value) * POWERS[places] < 1e15; places++) {
      long digits = Math.round(value * POWERS[places]);
      if ((double) digits / POWERS[places] == value) {
        return plain(digits, places);
      }
    }
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Text with at most this many decimal places; a tie goes to the even digit. */
  public static String rounded(double value, int places) {
    if (places >= 0 && places <= EXACT_DIGITS) {
      double scaled = value * POWERS[places];
      long digits = Math.round(scaled);
      // Near a tie, the error of the product could decide it.
      if (Math.abs(scaled) < 1e12 && Math.abs(scaled - (double) digits) < 0.499) {
        return plain(digits, places);
      }
    }
    BigDecimal decimal = BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN);
    return decimal.stripTrailingZeros().toPlainString();
  }

  /** As {@link #parse(char[], int, int, char)}, with a point and ignoring blanks around it. */
  public static double parse(String text) {
    char[] chars = text.strip().toCharArray();
    return parse(chars, 0, chars.length, '.');
  }

  /** As {@link #parse(String)}, but refuses anything else in words that name what it is for. */
  public static double require(String what, String text) {
    double value = parse(text);
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException(Phrases.notANumber(what, text));
    }
    return value;
  }

  /**
   * Reads a sign, digits around an optional decimal mark, and an optional exponent.
   *
   * @return the nearest double, or NaN for anything else and for a number too large to hold
   */
  public static double parse(char[] chars, int from, int to, char mark) {
    int at = from < to && (chars[from] == '-' || chars[from] == '+') ? from + 1 : from;
    long whole = 0;
    int digits = 0;
    int beforeMark = -1;
    for (; at < to; at++) {
      char next = chars[at];
      if (next >= '0' && next <= '9') {
        whole = 10 * whole + (next - '0');
        digits++;
      } else if (next == mark && beforeMark < 0) {
        beforeMark = digits;
      } else {
        break;
      }
    }
    if (digits == 0 || to - from > MAX_NUMBER_LENGTH || (at < to && !isExponent(chars, at, to))) {
      return Double.NaN;
    }
    if (at == to && digits <= EXACT_DIGITS) {
      // Both operands are exact, so the quotient is correctly rounded.
      double size = (double) whole / POWERS[beforeMark < 0 ? 0 : digits - beforeMark];
      return chars[from] == '-' ? -size : size;
    }
    double value = Double.parseDouble(new String(chars, from, to - from).replace(mark, '.'));
    return Double.isFinite(value) ? value : Double.NaN;
  }

  private static boolean isExponent(char[] chars, int from, int to) {
    int at = from + 1;
    if (at < to && (chars[at] == '-' || chars[at] == '+')) {
      at++;
    }
    boolean valid = at < to && (chars[from] == 'e' || chars[from] == 'E');
    for (; valid && at < to; at++) {
      valid = chars[at] >= '0' && chars[at] <= '9';
    }
    return valid;
  }

  private static String plain(long scaled, int maxPlaces) {
    long digits = Math.abs(scaled);
    int places = maxPlaces;
    while (places > 0 && digits % 10 == 0) {
      digits /= 10;
      places--;
    }
    StringBuilder text = new StringBuilder().append(digits);
    while (text.length() <= places) {
      text.insert(0, '0');
    }
    if (places > 0) {
      text.insert(text.length() - places, '.');
    }
    return (scaled < 0 ? text.insert(0, '-') : text).toString();
  }

  /**
   * The double with the digits that a float prints as, so that 0.1f is 0.1 and files stay short.
   */
  public static double ofFloat(float value) {
    return Double.parseDouble(Float.toString(value));
  }
}
