package inkspline.format.svg.css;

import inkspline.format.text.Decimals;
import inkspline.format.text.Phrases;
import java.util.Locale;
import java.util.Map;

/**
 * Turns lengths into user units, within a viewport of this size and at this size of font.
 *
 * <p>What is no length is refused with an {@link IllegalArgumentException} that names it.
 */
public record Lengths(double width, double height, double fontSize) {
  /** CSS's initial font size, in pixels. */
  public static final double FONT_SIZE = 16;

  /** A CSS pixel is a 96th of an inch. */
  public static final double MM_PER_PIXEL = 25.4 / 96;

  private static final Map<String, Double> MM_PER_UNIT =
      Map.of("mm", 1.0, "cm", 10.0, "q", 0.25, "in", 25.4, "pt", 25.4 / 72, "pc", 25.4 / 6);

  /** Whether a length is in a unit of the real world, which pixels are not. */
  public static boolean isPhysical(String text) {
    return MM_PER_UNIT.containsKey(unitOf(text));
  }

  public double horizontal(String name, String text) {
    return require(name, text, width);
  }

  public double vertical(String name, String text) {
    return require(name, text, height);
  }

  /** A length of no direction, such as a radius. */
  public double diagonal(String name, String text) {
    return require(name, text, diagonal());
  }

  /** What 100% is for a length of no direction. */
  public double diagonal() {
    return Math.sqrt((width * width + height * height) / 2);
  }

  public Lengths withViewport(double newWidth, double newHeight) {
    return new Lengths(newWidth, newHeight, fontSize);
  }

  /** With a {@code font-size}; unchanged by one that is no length, such as a keyword. */
  public Lengths withFontSize(String text) {
    double size = parse(text, fontSize);
    return size >= 0 ? new Lengths(width, height, size) : this;
  }

  /** A length, of which 100% is {@code percentBase}; NaN if it is none. */
  public double parse(String text, double percentBase) {
    String unit = unitOf(text);
    double number = numberOf(text);
    return switch (unit) {
      case "", "px" -> number;
      case "%" -> number * percentBase / 100;
      case "em" -> number * fontSize;
      case "ex", "ch" -> number * fontSize / 2;
      case "rem" -> number * FONT_SIZE;
      case "vw" -> number * width / 100;
      case "vh" -> number * height / 100;
      default -> number * MM_PER_UNIT.getOrDefault(unit, Double.NaN) / MM_PER_PIXEL;
    };
  }

  /** The letters or the percent sign that end a value, in lower case. */
  static String unitOf(String text) {
    String value = text.strip();
    int start = value.length();
    while (start > 0
        && (Character.isLetter(value.charAt(start - 1)) || value.charAt(start - 1) == '%')) {
      start--;
    }
    return value.substring(start).toLowerCase(Locale.ROOT);
  }

  /** The number before the unit, or NaN. */
  static double numberOf(String text) {
    String value = text.strip();
    return Decimals.parse(value.substring(0, Math.max(0, value.length() - unitOf(text).length())));
  }

  private double require(String name, String text, double percentBase) {
    double length = parse(text, percentBase);
    if (!Double.isFinite(length)) {
      throw new IllegalArgumentException(Phrases.notANumber(name, text));
    }
    return length;
  }
}
