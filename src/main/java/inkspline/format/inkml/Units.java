package inkspline.format.inkml;

/** The sizes of InkML's units. */
final class Units {
  private Units() {}

  /** The millimetres in a unit of length; NaN for any other. */
  static double millimetres(String unit) {
    return switch (unit) {
      case "m" -> 1000;
      case "cm" -> 10;
      case "mm" -> 1;
      case "in" -> 25.4;
      case "pt" -> 25.4 / 72;
      case "pc" -> 25.4 / 6;
      // Not in the specification, but OneNote's own.
      case "himetric" -> 0.01;
      default -> Double.NaN;
    };
  }

  /** The degrees in a unit of angle; 1 for any other. */
  static double degrees(String unit) {
    return unit.equals("rad") ? Math.toDegrees(1) : 1;
  }

  /** The milliseconds in a unit of time; 1 for any other. */
  static double milliseconds(String unit) {
    return switch (unit) {
      case "s" -> 1000;
      case "us" -> 0.001;
      default -> 1;
    };
  }
}
