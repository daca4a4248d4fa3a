package inkspline.format.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Colours as files spell them, which is as CSS does. */
public final class Colours {
  private static final String PART = "([0-9.]{1,20}(?:%|deg)?)";
  private static final String GAP = "[\\s,/]+";

  private Colours() {}

  /**
   * The ARGB of #rgb, #rgba, #rrggbb, #rrggbbaa, rgb(), hsl(), their forms with alpha, or a name;
   * else null.
   */
  public static @Nullable Integer parse(String text) {
    String colour = text.strip().toLowerCase(Locale.ROOT);
    if (colour.startsWith("#")) {
      return hex(colour.substring(1));
    } else if (colour.startsWith("rgb") || colour.startsWith("hsl")) {
      return functional(colour);
    }
    String named = Names.HEX.getProperty(colour);
    return named == null ? null : hex(named);
  }

  /** As #rrggbb, without the alpha. */
  public static String rgb(int argb) {
    return "#" + HexFormat.of().toHexDigits(argb).substring(2);
  }

  /** As #rrggbbaa. */
  public static String rgba(int argb) {
    return "#" + HexFormat.of().toHexDigits(Integer.rotateLeft(argb, 8));
  }

  /** The colour with its alpha multiplied by an opacity, which is clamped to 0 to 1. */
  public static int faded(int argb, double opacity) {
    int alpha = (int) Math.round((argb >>> 24) * Math.max(0, Math.min(1, opacity)));
    return (alpha << 24) | (argb & 0xffffff);
  }

  private static @Nullable Integer hex(String digits) {
    StringBuilder full = new StringBuilder();
    for (int i = 0; i < digits.length(); i++) {
      char digit = digits.charAt(i);
      if (!HexFormat.isHexDigit(digit)) {
        return null;
      }
      full.append(String.valueOf(digit).repeat(digits.length() <= 4 ? 2 : 1));
    }
    if (full.length() == 6) {
      full.append("ff");
    }
    return full.length() == 8 ? Integer.rotateRight(HexFormat.fromHexDigits(full), 8) : null;
  }

  private static @Nullable Integer functional(String colour) {
    Matcher parts = Names.FUNCTION.matcher(colour);
    if (!parts.matches()) {
      return null;
    }
    int argb = 0xff;
    for (int i = 1; i <= 3; i++) {
      double level = colour.startsWith("hsl") ? hsl(parts, i) : fraction(parts.group(i), 255);
      argb = (argb << 8) | (int) Math.round(255 * level);
    }
    return parts.group(4) == null ? argb : faded(argb, fraction(parts.group(4), 1));
  }

  /** Red, green or blue, numbered from 1, by the formula of CSS Color 4. */
  private static double hsl(Matcher parts, int primary) {
    double hue = Decimals.parse(parts.group(1).replace("deg", ""));
    double lightness = fraction(parts.group(3), 100);
    double amplitude = fraction(parts.group(2), 100) * Math.min(lightness, 1 - lightness);
    double sector = (4 * (4 - primary) + hue / 30) % 12;
    return lightness - amplitude * Math.max(-1, Math.min(Math.min(sector - 3, 9 - sector), 1));
  }

  private static double fraction(String part, double full) {
    return Math.min(1, Decimals.parse(part.replace("%", "")) / (part.endsWith("%") ? 100 : full));
  }

  /** Loaded on first need: most files have hexadecimal colours only. */
  private static final class Names {
    static final Pattern FUNCTION =
        Pattern.compile(
            "(?:rgb|hsl)a?\\(\\s*"
                + PART
                + GAP
                + PART
                + GAP
                + PART
                + "(?:"
                + GAP
                + PART
                + ")?\\s*\\)");
    static final Properties HEX = new Properties();

    static {
      try (InputStream in = Colours.class.getResourceAsStream("colour-names.properties")) {
        HEX.load(Objects.requireNonNull(in));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private Names() {}
  }
}
