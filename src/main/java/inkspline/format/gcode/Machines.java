package inkspline.format.gcode;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import inkspline.format.io.FormatException;
import inkspline.format.io.Machine;
import inkspline.format.io.Machine.Setting;
import inkspline.format.io.Machine.Tool;
import inkspline.format.io.PenCommands;
import inkspline.format.io.Source;
import inkspline.format.syntax.JsonInput;
import inkspline.format.text.Decimals;
import inkspline.format.text.Phrases;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Machines as flat JSON objects: those in {@code styles/machines}, and files like them. */
public final class Machines {
  private static final String TOOL_NAMES = "plotter, brush or v-carve";

  private Machines() {}

  /** The machine that ships for a tool. */
  public static Machine builtIn(Tool tool) {
    String resource = "/inkspline/styles/machines/" + tool.storedName() + ".json";
    try (InputStream in = Machines.class.getResourceAsStream(resource)) {
      Members members = Members.of(Source.of(Objects.requireNonNull(in, resource).readAllBytes()));
      return new Machine(tool, members.numbers, null, Boolean.TRUE.equals(members.fill));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The tool with a stored name, in any case. */
  public static Optional<Tool> toolNamed(String name) {
    return Arrays.stream(Tool.values())
        .filter(tool -> tool.storedName().equalsIgnoreCase(name.strip()))
        .findFirst();
  }

  /**
   * Reads a machine's file. What it leaves out is as in the built-in machine with its tool.
   *
   * @throws FormatException if it names no tool, or has a member that is unknown, repeated, out of
   *     range or not for that tool
   */
  public static Machine read(Path file) throws IOException {
    Members members = Members.of(Source.of(file));
    if (members.tool == null) {
      throw new FormatException("a machine needs a \"tool\": " + TOOL_NAMES);
    } else if ((members.penUp == null) != (members.penDown == null)) {
      throw new FormatException("\"penUp\" and \"penDown\" go together");
    }
    try {
      Machine machine = builtIn(members.tool).with(members.numbers);
      machine = members.fill == null ? machine : machine.withFill(members.fill);
      return members.penUp == null || members.penDown == null
          ? machine
          : machine.withPen(new PenCommands(members.penUp, members.penDown));
    } catch (IllegalArgumentException e) {
      throw new FormatException(String.valueOf(e.getMessage()));
    }
  }

  /** What a file gives. */
  private static final class Members {
    private final Set<String> seen = new HashSet<>();
    private final Map<Setting, Double> numbers = new EnumMap<>(Setting.class);
    private @Nullable Tool tool;
    private @Nullable Boolean fill;
    private @Nullable String penUp;
    private @Nullable String penDown;

    static Members of(Source source) throws IOException {
      return JsonInput.read(
          source.text(),
          json -> {
            Members members = new Members();
            JsonInput.forEachMember(json, name -> members.read(name, json));
            return members;
          });
    }

    private void read(String name, JsonReader json) throws IOException {
      if (!seen.add(name)) {
        throw new IllegalArgumentException(Phrases.quoted(name) + " is given twice");
      }
      switch (name) {
        case "tool" -> tool = tool(json.nextString());
        case "fill" -> fill = flag(name, json);
        case "penUp" -> penUp = PenCommands.checked(json.nextString());
        case "penDown" -> penDown = PenCommands.checked(json.nextString());
        default -> numbers.put(setting(name), Decimals.require(name, json.nextString()));
      }
    }

    private static boolean flag(String name, JsonReader json) throws IOException {
      if (json.peek() != JsonToken.BOOLEAN) {
        throw new IllegalArgumentException(name + " must be true or false, without quotes");
      }
      return json.nextBoolean();
    }

    private static Tool tool(String name) {
      return toolNamed(name)
          .orElseThrow(
              () -> new IllegalArgumentException(Phrases.quoted(name) + " is not " + TOOL_NAMES));
    }

    private static Setting setting(String name) {
      for (Setting setting : Setting.values()) {
        if (setting.storedName().equals(name)) {
          return setting;
        }
      }
      String known =
          Arrays.stream(Setting.values())
              .map(Setting::storedName)
              .collect(Collectors.joining(", "));
      throw new IllegalArgumentException(
          Phrases.quoted(name) + " is not one of tool, fill, penUp, penDown, " + known);
    }
  }
}
