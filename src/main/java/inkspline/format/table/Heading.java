package inkspline.format.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A parsed column heading: "Time (ms)", "time_ms" and "TIME" are one name.
 *
 * @param rank orders the headings of one role; the lowest is the most usual
 * @param unit in lower case, or empty
 */
record Heading(String text, @Nullable Role role, int rank, String unit) {
  /** That of "milliseconds". */
  static final int MAX_UNIT_LENGTH = 12;

  private static final Map<String, Double> TIME_UNITS_MS =
      Map.ofEntries(
          Map.entry("s", 1e3),
          Map.entry("sec", 1e3),
          Map.entry("secs", 1e3),
          Map.entry("seconds", 1e3),
          Map.entry("ms", 1.0),
          Map.entry("msec", 1.0),
          Map.entry("millis", 1.0),
          Map.entry("milliseconds", 1.0),
          Map.entry("us", 1e-3),
          Map.entry("μs", 1e-3),
          Map.entry("microseconds", 1e-3),
          Map.entry("ns", 1e-6));
  private static final Map<String, Double> LENGTH_UNITS_MM =
      Map.of(
          "mm",
          1.0,
          "cm",
          10.0,
          "m",
          1e3,
          "μm",
          1e-3,
          "um",
          1e-3,
          "in",
          25.4,
          "inch",
          25.4,
          "inches",
          25.4,
          "pt",
          25.4 / 72,
          "himetric",
          0.01);
  private static final Map<String, Double> ANGLE_UNITS_DEGREES =
      Map.of(
          "deg",
          1.0,
          "degree",
          1.0,
          "degrees",
          1.0,
          "rad",
          Math.toDegrees(1),
          "radians",
          Math.toDegrees(1));
  private static final Set<String> OTHER_UNITS = Set.of("px", "raw", "percent");

  /** Words before or after a name that only say whose value it is, as in PsychoPy's "mouse.x". */
  private static final List<String> QUALIFIERS =
      List.of(
          ("pen stylus tip touch finger pointer mouse cursor point location canvas tablet screen"
                  + " raw normalized normalised norm")
              .split(" "));

  private static final List<Role> QUALIFIED_ROLES =
      List.of(Role.X, Role.Y, Role.TIME, Role.PRESSURE);

  /** Above the rank of any plain heading. */
  private static final int QUALIFIER_RANK = 1000;

  static Heading of(String text) {
    String lower = text;
    if (!isAscii(text)) {
      // A Turkish spreadsheet capitalises i with a dot, and lowers I without one.
      lower = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('İ', 'i').replace('ı', 'i');
    }
    lower = lower.toLowerCase(Locale.ROOT).replace("%", "percent").replace("°", "deg");
    int bracket = Math.max(lower.indexOf('('), lower.indexOf('['));
    if (bracket > 0) {
      // Wacom writes "X (in MM)".
      String unit = lower.substring(bracket).replaceFirst("^.in (?=\\w)", "");
      return named(text, letters(lower.substring(0, bracket)), letters(unit));
    }
    String name = letters(lower);
    Heading whole = named(text, name, "");
    if (whole.role != null) {
      return whole;
    } else if (name.length() > 1 && TIME_UNITS_MS.containsKey(name)) {
      return new Heading(text, Role.TIME, Integer.MAX_VALUE, name);
    }
    for (int split = Math.max(1, name.length() - MAX_UNIT_LENGTH); split < name.length(); split++) {
      String unit = name.substring(split);
      Heading stem = named(text, name.substring(0, split), unit);
      boolean unitFitsRole =
          stem.role == Role.TIME ? TIME_UNITS_MS.containsKey(unit) : hasMeasureUnit(stem);
      if (unitFitsRole) {
        return stem;
      }
    }
    return whole;
  }

  /** This heading with the unit from a row of units, unless that cell is empty. */
  Heading withUnit(String cell) {
    String given = of("x(" + cell + ")").unit();
    return given.isEmpty() ? this : new Heading(text, role, rank, given);
  }

  /** The milliseconds in its unit, if it names a unit of time. */
  @Nullable Double unitMs() {
    return TIME_UNITS_MS.get(unit);
  }

  /** The millimetres in its unit, if it names a unit of length. */
  @Nullable Double unitMm() {
    return LENGTH_UNITS_MM.get(unit);
  }

  /** The degrees in its unit, if it names a unit of angle. */
  @Nullable Double unitDegrees() {
    return ANGLE_UNITS_DEGREES.get(unit);
  }

  private static boolean hasMeasureUnit(Heading stem) {
    if (stem.role == Role.X || stem.role == Role.Y) {
      return stem.unitMm() != null || OTHER_UNITS.contains(stem.unit);
    } else if (stem.role == Role.PRESSURE) {
      return OTHER_UNITS.contains(stem.unit) && !stem.unit.equals("px");
    }
    return stem.role != null && stem.role.isAngle() && stem.unitDegrees() != null;
  }

  private static Heading named(String text, String name, String unit) {
    for (Role role : Role.values()) {
      int rank = role.rankOf(name);
      if (rank >= 0) {
        return new Heading(text, role, rank, unit);
      }
    }
    for (int i = 0; i < QUALIFIERS.size(); i++) {
      String bare = withoutAffix(name, QUALIFIERS.get(i));
      for (Role role : QUALIFIED_ROLES) {
        if (role.rankOf(bare) >= 0) {
          return new Heading(text, role, (i + 1) * QUALIFIER_RANK + role.rankOf(bare), unit);
        }
      }
    }
    return new Heading(text, null, 0, unit);
  }

  private static String withoutAffix(String name, String affix) {
    if (name.startsWith(affix)) {
      return name.substring(affix.length());
    }
    return name.endsWith(affix) ? name.substring(0, name.length() - affix.length()) : name;
  }

  private static String letters(String text) {
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLetterOrDigit(text.charAt(i))) {
        letters.append(text.charAt(i));
      }
    }
    return letters.toString();
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }
}
