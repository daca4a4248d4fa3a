package inkspline.ink;

import java.math.BigDecimal;

/** Range checks whose messages a reader can show as they are. */
final class Ranges {
  private Ranges() {}

  static void require(String name, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw new IllegalArgumentException(
          Double.isFinite(value)
              ? name + " is " + text(value) + ", outside " + text(min) + " to " + text(max)
              : name + " is not a finite number");
    }
  }

  static void requireCoordinate(String name, double value) {
    require(name, value, -Limits.COORDINATE, Limits.COORDINATE);
  }

  private static String text(double value) {
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    return Math.abs(decimal.scale()) < 7 ? decimal.toPlainString() : decimal.toString();
  }
}
