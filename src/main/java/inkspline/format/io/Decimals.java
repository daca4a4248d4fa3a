package inkspline.format.io;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The one number formatter: a point, no exponent, no trailing zeros, whatever the locale. */
public final class Decimals {
  private Decimals() {}

  /** Text that reads back as the same double. */
  public static String exact(double value) {
    return plain(BigDecimal.valueOf(value));
  }

  /** Text with at most this many decimal places. */
  public static String rounded(double value, int places) {
    return plain(BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN));
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}
