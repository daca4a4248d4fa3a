package inkspline.format.io;

import inkspline.format.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The G-code that lifts and lowers a pen on a servo or a solenoid, such as {@code M3 S40} and
 * {@code M3 S90}.
 *
 * <p>Each is one or more lines, which may be typed with commas between them. A line is an M code
 * with its values, or a dwell. So none can move an axis, change a mode or end the program.
 */
public record PenCommands(String up, String down) {
  /** GRBL reads eight digits of a number. */
  private static final String NUMBER = "(?:\\d{1,5}(?:\\.\\d{0,3})?|\\.\\d{1,3})";

  private static final Pattern DWELL = Pattern.compile("G0?4P" + NUMBER);
  private static final Pattern M_CODE =
      Pattern.compile("M(\\d{1,3})(P" + NUMBER + ")?(S" + NUMBER + ")?");

  /** GRBL 1.1's codes for its spindle and coolant pins, to which pen lifts are wired. */
  private static final Set<Integer> GRBL_CODES = Set.of(3, 4, 5, 7, 8, 9);

  /** Codes that switch a pin or turn a servo in grblHAL, FluidNC, Marlin or Sailfish. */
  private static final Set<Integer> OTHER_CODES =
      Set.of(42, 62, 63, 64, 65, 106, 107, 280, 300, 400);

  private static final Pattern SWITCHES_OFF = Pattern.compile("(?m)^(M5( .*)?|M[34] S[0.]+)$");

  /** Checks both, and spells them in one way: capitals, a space between words, a command a line. */
  public PenCommands {
    up = checked(up);
    down = checked(down);
    if (up.equals(down)) {
      throw new IllegalArgumentException("the commands for pen up and pen down must differ");
    }
  }

  /** Checks the text of one of the two, and returns it as it will be written. */
  public static String checked(String text) {
    List<String> lines = new ArrayList<>();
    for (String typed : text.strip().split("\\s*(,|\\R)\\s*", -1)) {
      String line = typed.replaceAll("(?<=\\D)\\h+|\\h+(?=\\p{Alpha})", "");
      line = line.toUpperCase(Locale.ROOT);
      if (line.matches(".*[XYZ][-+.\\d].*")) {
        throw new IllegalArgumentException(
            "a pen command may not move an axis; for a pen on Z, set the safe height and the depth");
      } else if (!DWELL.matcher(line).matches() && !switchesPin(line)) {
        throw new IllegalArgumentException(
            Phrases.quoted(typed) + " is no pen command, such as M3 S90, M5 or G4 P0.2");
      }
      lines.add(line.replaceFirst("^([GM])0+", "$1").replaceAll("(?<!^)(?=[PS])", " "));
    }
    return String.join("\n", lines);
  }

  /** Whether GRBL itself knows all the commands. */
  public boolean areGrbl() {
    return (up + "\n" + down).lines().allMatch(line -> line.matches("(G4|M[345789])( .*)?"));
  }

  /** Whether the pen is down while the spindle's output is off, as it is after M5 or M2. */
  public boolean isDownWhenOff() {
    return SWITCHES_OFF.matcher(down).find();
  }

  private static boolean switchesPin(String line) {
    Matcher words = M_CODE.matcher(line);
    if (!words.matches()) {
      return false;
    }
    int code = Integer.parseInt(words.group(1));
    // GRBL refuses a line with a word that nothing uses.
    return GRBL_CODES.contains(code) ? words.group(2) == null : OTHER_CODES.contains(code);
  }
}
