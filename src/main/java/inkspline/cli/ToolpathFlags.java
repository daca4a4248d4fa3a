package inkspline.cli;

import inkspline.format.FileException;
import inkspline.format.gcode.Machines;
import inkspline.format.io.Machine;
import inkspline.format.io.Machine.Setting;
import inkspline.format.io.OutputFormat;
import inkspline.format.io.PenCommands;
import inkspline.format.io.ToolpathOptions;
import inkspline.format.io.ToolpathOptions.Order;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Model.CommandSpec;

/** The flags that become {@link ToolpathOptions}. */
final class ToolpathFlags {
  private static final Flag<String> MACHINE =
      new Flag<>(
          "--machine",
          "NAME|FILE",
          "plotter (the default), brush, v-carve, or a file of the settings below.",
          List.of("plotter", "brush", "v-carve"),
          Function.identity());
  private static final Flag<Order> ORDER =
      Flag.choice(
              "--order",
              List.of(Order.values()),
              "writing (the default), shortest for least travel, or shortest-any-direction.")
          .withLabel("ORDER");
  private static final Flag<Boolean> FILL =
      Flag.toggle("--fill", "Add passes until the ink is covered; the default but for a plotter.");
  private static final Flag<Boolean> NO_FILL =
      Flag.toggle("--no-fill", "Follow the centre lines only.");
  private static final Flag<String> PEN_UP =
      new Flag<>(
          "--pen-up", "GCODE", "Lifts a servo's pen: \"M3 S40\".", List.of(), PenCommands::checked);
  private static final Flag<String> PEN_DOWN =
      new Flag<>("--pen-down", "GCODE", "Lowers it: \"M3 S90\".", List.of(), PenCommands::checked);

  private final Arguments arguments;
  private final boolean isToolpath;
  private final ToolpathOptions options;

  ToolpathFlags(Arguments arguments, OutputFormat format) throws FileException {
    this.arguments = arguments;
    isToolpath = format.kind() == OutputFormat.Kind.TOOLPATH;
    ToolpathOptions ordered =
        arguments.apply(ORDER, ToolpathOptions.DEFAULT, ToolpathOptions::withOrder);
    options = isToolpath ? ordered.withMachine(machine()) : ordered;
  }

  static void addTo(CommandSpec command) {
    Flag.addGroup(command, "Toolpaths (.gcode)", flags());
  }

  ToolpathOptions options() {
    return options;
  }

  /** The flags that had no effect, where the user might count on one. */
  List<String> notes() {
    for (Flag<?> flag : isToolpath ? List.<Flag<?>>of() : flags()) {
      if (arguments.has(flag)) {
        return List.of("this is not G-code: " + flag.name() + " is for .gcode");
      }
    }
    return List.of();
  }

  private static List<Flag<?>> flags() {
    List<Flag<?>> flags = new ArrayList<>(List.of(MACHINE, ORDER, FILL, NO_FILL));
    for (Setting setting : Setting.values()) {
      flags.add(flagFor(setting));
    }
    flags.addAll(List.of(PEN_UP, PEN_DOWN));
    return flags;
  }

  private static Flag<Double> flagFor(Setting setting) {
    return switch (setting) {
      case FEED -> Flag.number("--feed", "MM/MIN", "The speed of drawing or cutting.");
      case PLUNGE_FEED -> Flag.number("--plunge-feed", "MM/MIN", "The fastest descent.");
      case SAFE_MM -> Flag.number("--safe-mm", "MM", "The height of rapid moves.");
      case DEPTH_MM -> Flag.number("--depth-mm", "MM", "The furthest below the surface.");
      case TIP_MM -> Flag.number("--tip-mm", "MM", "The width of the pen, or of the tool's point.");
      case DIAMETER_MM ->
          Flag.number("--diameter-mm", "MM", "Of the bit, or of the brush at the full depth.");
      case BIT_ANGLE -> Flag.number("--bit-angle", "DEG", "Between the V bit's edges.");
      case PASS_MM -> Flag.number("--pass-mm", "MM", "The most that a pass cuts below the last.");
      case SPINDLE_RPM -> Flag.number("--spindle-rpm", "N", "0 for one that is switched by hand.");
      case SPINDLE_WAIT -> Flag.number("--spindle-wait", "S", "Seconds for it to reach its speed.");
      case PEN_DELAY -> Flag.number("--pen-delay", "S", "Seconds after a pen command.");
    };
  }

  private Machine machine() throws FileException {
    if (arguments.has(FILL) && arguments.has(NO_FILL)) {
      throw new UsageException("--fill and --no-fill exclude each other");
    }
    Machine machine = named();
    Map<Setting, Double> changes = new EnumMap<>(Setting.class);
    for (Setting setting : Setting.values()) {
      Flag<Double> flag = flagFor(setting);
      Double value = arguments.get(flag);
      if (value != null && !machine.tool().settings().contains(setting)) {
        throw new UsageException(
            flag.name() + " is not for --machine " + machine.tool().storedName());
      } else if (value != null) {
        changes.put(setting, value);
      }
    }
    try {
      boolean fill = arguments.has(FILL) || (machine.fill() && !arguments.has(NO_FILL));
      return withPen(machine.with(changes).withFill(fill));
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  /** Either command may replace its like in the machine's file. */
  private Machine withPen(Machine machine) {
    PenCommands own = machine.pen();
    String up = arguments.has(PEN_UP) || own == null ? arguments.get(PEN_UP) : own.up();
    String down = arguments.has(PEN_DOWN) || own == null ? arguments.get(PEN_DOWN) : own.down();
    if ((up == null) != (down == null)) {
      throw new UsageException("--pen-up and --pen-down go together");
    }
    return up == null || down == null ? machine : machine.withPen(new PenCommands(up, down));
  }

  private Machine named() throws FileException {
    String name = arguments.get(MACHINE);
    Optional<Machine.Tool> tool =
        name == null ? Optional.of(Machine.Tool.PLOTTER) : Machines.toolNamed(name);
    if (tool.isPresent()) {
      return Machines.builtIn(tool.get());
    }
    Path file = Arguments.path(String.valueOf(name));
    if (!file.toString().contains(".") && !Files.exists(file)) {
      throw new UsageException(
          "--machine "
              + name
              + ": it must be a file, or one of "
              + String.join(", ", MACHINE.choices()));
    }
    try {
      return Machines.read(file);
    } catch (IOException e) {
      throw new FileException(file, e);
    }
  }
}
