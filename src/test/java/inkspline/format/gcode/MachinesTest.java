package inkspline.format.gcode;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.format.io.FormatException;
import inkspline.format.io.Machine;
import inkspline.format.io.Machine.Setting;
import inkspline.format.io.Machine.Tool;
import inkspline.format.io.PenCommands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MachinesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Tool.class)
  void aCopyOfAShippedFileIsThatMachine(Tool tool) throws IOException {
    Path file = Path.of("styles/machines", tool.storedName() + ".json");
    assertEquals(Machines.builtIn(tool), Machines.read(file));
  }

  @Test
  void aFileChangesOnlyWhatItNames() throws IOException {
    String json =
        "{'penUp': 'm5', 'penDown': 'M3S9', 'feed': '900', 'fill': true, 'tool': 'Plotter'}";
    Path file = Files.writeString(folder.resolve("own.json"), json.replace('\'', '"'), UTF_16);
    Machine expected = Machines.builtIn(Tool.PLOTTER).with(Map.of(Setting.FEED, 900.0));
    assertEquals(
        expected.withFill(true).withPen(new PenCommands("M5", "M3 S9")), Machines.read(file));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'feed': 100}                                       | needs a "tool"
          {'tool': 'laser'}                                   | line 1, column 17: "laser" is not plotter
          {'tool': 'brush', 'depth': 2}                       | "depth" is not one of
          {'tool': 'brush', 'feed': 1, 'feed': 2}             | given twice
          {'tool': 'brush', 'feed': 'fast'}                   | feed is "fast"
          {'tool': 'brush', 'depthMm': -2}                    | the depth must be 0.05 to 50
          {'tool': 'brush', 'bitAngle': 60}                   | the bit's angle is no setting of brush
          {'tool': 'brush', 'tipMm': 12}                      | narrower than the diameter
          {'tool': 'brush', 'fill': 'yes'}                    | true or false
          {'tool': 'brush', 'penUp': 'M5', 'penDown': 'M3'}   | only a plotter
          {'tool': 'plotter', 'penUp': 'M5'}                  | go together
          {'tool': 'plotter', 'penUp': 'M5', 'penDown': 'm05'} | must differ
          {'tool': 'plotter', 'penUp': 'G0 Z5'}               | may not move an axis
          {'tool': 'plotter',                                 | cut off
          """)
  void aBadFileIsRefusedWithItsCause(String json, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.json"), json.replace('\'', '"'));
    String message = assertThrows(FormatException.class, () -> Machines.read(file)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void penCommandsAreSpeltInOneWay() {
    assertEquals("M3 S90.5\nG4 P.2\nM5", PenCommands.checked(" m03s 90.5, g04 p.2\r\nM5 "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "G91",
        "G20",
        "G28",
        "G1 X5",
        "M2",
        "M30",
        "M0",
        "M6",
        "$H",
        "M3 S90!",
        "M3 S90 (up)",
        "M3;G0",
        "M3 S-1",
        "M3 S9 0",
        "M3 P1",
        "M3 S1 S2",
        "M3 M5",
        "G4",
        "M5\nG92",
        "M3 S٩",
        "M3 S0,5"
      })
  void aPenCommandCanDoNothingElse(String text) {
    assertThrows(IllegalArgumentException.class, () -> PenCommands.checked(text));
  }
}
