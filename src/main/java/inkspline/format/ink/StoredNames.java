package inkspline.format.ink;

import inkspline.format.text.Phrases;
import inkspline.ink.Channel;
import inkspline.ink.FitSettings;
import inkspline.ink.Paper;
import inkspline.ink.SolidStyle;
import inkspline.ink.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The names that files hold, spelled out so that renaming a constant cannot break a file. */
public final class StoredNames {
  private StoredNames() {}

  static String of(Channel channel) {
    return switch (channel) {
      case TIME -> "timeMs";
      case PRESSURE -> "pressure";
      case WIDTH_FACTOR -> "widthFactor";
      case TILT -> "tilt";
      case AZIMUTH -> "azimuth";
    };
  }

  public static String of(Paper paper) {
    return switch (paper) {
      case PLAIN -> "plain";
      case TIAN -> "tian";
      case MI -> "mi";
      case NINE_SQUARES -> "nine-squares";
      case RULED -> "ruled";
      case LATIN -> "latin";
    };
  }

  public static String of(Style.Tip tip) {
    return switch (tip) {
      case PEN -> "pen";
      case BRUSH -> "brush";
      case MARKER -> "marker";
      case HAIRY -> "hairy";
      case KAI -> "kai";
      case NIB -> "nib";
    };
  }

  static String of(FitSettings.Method method) {
    return switch (method) {
      case BOUNDED -> "bounded";
      case FLEGAL -> "flegal";
    };
  }

  static String of(FitSettings.Effort effort) {
    return switch (effort) {
      case FAST -> "fast";
      case BEST -> "best";
    };
  }

  static String of(SolidStyle.Modelling modelling) {
    return switch (modelling) {
      case FLOWING -> "flowing";
      case BLOCK -> "block";
    };
  }

  /** The constant that has this name, if any has. */
  public static <E> Optional<E> lookUp(String name, E[] constants, Function<E, String> names) {
    return Arrays.stream(constants).filter(one -> names.apply(one).equals(name)).findFirst();
  }

  /** The constant that has this name. */
  static <E> E find(String name, E[] constants, Function<E, String> names) {
    List<String> known = new ArrayList<>();
    for (E constant : constants) {
      if (names.apply(constant).equals(name)) {
        return constant;
      }
      known.add(names.apply(constant));
    }
    throw new IllegalArgumentException(
        Phrases.quoted(name) + " is not one of " + String.join(", ", known));
  }
}
