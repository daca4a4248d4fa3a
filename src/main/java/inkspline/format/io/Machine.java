package inkspline.format.io;

import inkspline.format.text.Decimals;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a plotter or a router. Z is 0 where the tool's tip touches the work.
 *
 * @param settings a value for each of the tool's {@link Tool#settings}
 * @param pen what lifts and lowers a plotter's pen, or null if Z does
 * @param fill whether more passes cover the ink that one along the centre line leaves out
 */
public record Machine(
    Tool tool, Map<Setting, Double> settings, @Nullable PenCommands pen, boolean fill) {
  /** The thinnest technical pens are 0.03 mm wide. */
  private static final double THINNEST_PEN_MM = 0.03;

  /** A tool whose width follows its depth needs some depth. */
  private static final double SHALLOWEST_MM = 0.05;

  /** What the machine holds. */
  public enum Tool {
    /** A pen of one width. */
    PLOTTER,
    /** A brush, whose line widens evenly as it is pressed down. */
    BRUSH,
    /** A V bit in a spindle. */
    V_CARVE;

    /** Its name in files and on the command line. */
    public String storedName() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The numbers that a machine with this tool has. */
    public List<Setting> settings() {
      return Arrays.stream(Setting.values()).filter(this::has).toList();
    }

    private boolean has(Setting setting) {
      return switch (setting) {
        case FEED, PLUNGE_FEED, SAFE_MM, DEPTH_MM, TIP_MM -> true;
        case DIAMETER_MM -> this != PLOTTER;
        case BIT_ANGLE, PASS_MM, SPINDLE_RPM, SPINDLE_WAIT -> this == V_CARVE;
        case PEN_DELAY -> this == PLOTTER;
      };
    }
  }

  /** A number that describes a machine. Its range is wide, and only keeps out slips. */
  public enum Setting {
    /** The speed of drawing or cutting, in mm a minute. */
    FEED("feed", "the feed", 1, 30_000),
    /** The fastest descent, in mm a minute. */
    PLUNGE_FEED("plungeFeed", "the plunge feed", 1, 30_000),
    /** The height of rapid moves. */
    SAFE_MM("safeMm", "the safe height", 0.1, 200),
    /** The furthest that the tool goes below the surface. */
    DEPTH_MM("depthMm", "the depth", 0, 50),
    /** The width of the pen, of the brush's point, or of the flat on the bit's end. */
    TIP_MM("tipMm", "the tip's width", 0, 50),
    /** The brush's width at the full depth, or the bit's diameter. */
    DIAMETER_MM("diameterMm", "the diameter", 0.1, 200),
    /** The angle between the bit's two edges, in degrees. */
    BIT_ANGLE("bitAngle", "the bit's angle", 10, 160),
    /** The most that one pass cuts below the last. */
    PASS_MM("passMm", "the depth of a pass", 0.05, 50),
    /** The spindle's speed; 0 for one that is switched by hand. */
    SPINDLE_RPM("spindleRpm", "the spindle's speed", 0, 100_000),
    /** The seconds that the spindle takes to reach its speed. */
    SPINDLE_WAIT("spindleWait", "the wait for the spindle", 0, 60),
    /** The seconds that the pen takes to obey one of its {@link PenCommands}. */
    PEN_DELAY("penDelay", "the pen's delay", 0, 10);

    private final String storedName;
    private final String phrase;
    private final double min;
    private final double max;

    Setting(String storedName, String phrase, double min, double max) {
      this.storedName = storedName;
      this.phrase = phrase;
      this.min = min;
      this.max = max;
    }

    /** Its name in a machine's file. */
    public String storedName() {
      return storedName;
    }

    /** The least value, which for some settings depends on the tool. */
    public double min(Tool tool) {
      if (this == TIP_MM && tool == Tool.PLOTTER) {
        return THINNEST_PEN_MM;
      }
      return this == DEPTH_MM && tool != Tool.PLOTTER ? SHALLOWEST_MM : min;
    }

    public double max() {
      return max;
    }
  }

  /** Copies the settings, and checks that they are the tool's, each in its range. */
  public Machine {
    settings = Map.copyOf(settings);
    for (Setting setting : Setting.values()) {
      Double value = settings.get(setting);
      if (!tool.has(setting)) {
        require(value == null, setting.phrase + " is no setting of " + tool.storedName());
      } else if (value == null || !(value >= setting.min(tool) && value <= setting.max)) {
        String range = Decimals.exact(setting.min(tool)) + " to " + Decimals.exact(setting.max);
        throw new IllegalArgumentException(setting.phrase + " must be " + range);
      }
    }
    require(pen == null || tool == Tool.PLOTTER, "only a plotter takes pen commands");
    require(
        settings.getOrDefault(Setting.TIP_MM, 0.0)
            < settings.getOrDefault(Setting.DIAMETER_MM, Double.POSITIVE_INFINITY),
        "the tip must be narrower than the diameter");
  }

  /** The value of one of the tool's settings. */
  public double get(Setting setting) {
    return Objects.requireNonNull(settings.get(setting), setting.storedName);
  }

  /** The same machine with some settings changed, all at once. */
  public Machine with(Map<Setting, Double> changes) {
    Map<Setting, Double> changed = new EnumMap<>(settings);
    changed.putAll(changes);
    return new Machine(tool, changed, pen, fill);
  }

  public Machine withPen(@Nullable PenCommands chosen) {
    return new Machine(tool, settings, chosen, fill);
  }

  public Machine withFill(boolean chosen) {
    return new Machine(tool, settings, pen, chosen);
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new IllegalArgumentException(message);
    }
  }
}
