package inkspline.format.table;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A word in a column of flags or of pen events. */
enum PenState {
  TRUE,
  FALSE,
  DOWN,
  UP,
  /** A log of pointer events says this whether or not the pen is down. */
  MOVE;

  private static final Pattern DEVICE = Pattern.compile("^(pen|pointer|mouse|touch|action)[ _-]?");

  /** Null for any other text. */
  static @Nullable PenState of(String cell) {
    return switch (DEVICE.matcher(cell.toLowerCase(Locale.ROOT)).replaceFirst("")) {
      case "true", "t", "yes", "y", "on", "wahr", "vrai", "是" -> TRUE;
      case "false", "f", "no", "n", "off", "falsch", "faux", "否" -> FALSE;
      // Wacom's word for writing on the surface is "plane".
      case "down", "d", "start", "began", "plane" -> DOWN;
      case "up", "u", "end", "ended", "cancel", "hover", "hovering" -> UP;
      case "move", "moved" -> MOVE;
      default -> null;
    };
  }
}
