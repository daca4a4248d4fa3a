package inkspline.cli;

import inkspline.format.io.ImportOptions;
import inkspline.format.io.ImportOptions.StrokeMark;
import java.nio.charset.Charset;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** The flags that settle what an input leaves open. */
final class ImportFlags {
  private static final Flag<Charset> ENCODING =
      new Flag<>(
          "--encoding",
          "NAME",
          "Of text with no byte-order mark, such as gbk or windows-1252.",
          List.of("utf-8", "gbk", "big5", "shift_jis", "windows-1250", "windows-1252"),
          ImportFlags::charset);
  private static final Flag<Character> DELIMITER =
      Flag.choice(
              "--delimiter",
              List.of("comma", "semicolon", "tab", "space", "bar", ",", ";", "|"),
              List.of(',', ';', '\t', ' ', '|', ',', ';', '|'),
              "Between a table's cells: comma, semicolon, tab, space or bar.")
          .withLabel("NAME");
  private static final Flag<Character> DECIMAL =
      Flag.choice(
          "--decimal", List.of("point", "comma"), List.of('.', ','), "A table's decimal mark.");
  private static final Flag<String> COLUMNS =
      Flag.text("--columns", "NAMES", "A table's columns in order, such as t,x,y,-,pressure.");
  private static final Flag<StrokeMark> STROKES =
      Flag.choice(
          "--strokes",
          List.of(StrokeMark.values()),
          "Whether zero pressure or a blank row ends a table's stroke.");
  private static final Flag<Double> TIME_UNIT =
      Flag.choice(
          "--time-unit",
          List.of("s", "ms", "us", "ns"),
          List.of(1e3, 1.0, 1e-3, 1e-6),
          "The unit of a table's times.");
  private static final Flag<Double> MAX_PRESSURE =
      new Flag<>(
          "--max-pressure",
          "P",
          "The value of full pressure, where the file does not give it.",
          List.of(),
          ImportFlags::fullPressure);
  private static final Flag<Boolean> Y_UP = Flag.toggle("--y-up", "A table's y axis points up.");

  static final Flag<Boolean> FLIP_Y =
      Flag.toggle("--flip-y", "Turn over ink, of any format, that reads upside down.");

  private ImportFlags() {}

  static void addTo(CommandSpec command) {
    Flag.addGroup(
        command,
        "Input that is ambiguous (by default, worked out from the file)",
        List.of(
            ENCODING, DELIMITER, DECIMAL, COLUMNS, STROKES, TIME_UNIT, MAX_PRESSURE, Y_UP, FLIP_Y));
  }

  static ImportOptions of(Arguments arguments) {
    String columns = arguments.get(COLUMNS);
    return new ImportOptions(
        arguments.get(ENCODING),
        arguments.get(DELIMITER),
        arguments.get(DECIMAL),
        columns == null ? List.of() : List.of(columns.split(",", -1)),
        arguments.get(STROKES),
        arguments.get(TIME_UNIT),
        arguments.get(MAX_PRESSURE),
        arguments.has(Y_UP));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("no encoding has this name", e);
    }
  }

  private static double fullPressure(String text) {
    double full = Flag.parseNumber(text);
    if (full <= 0) {
      throw new IllegalArgumentException("it must be above 0");
    }
    return full;
  }
}
