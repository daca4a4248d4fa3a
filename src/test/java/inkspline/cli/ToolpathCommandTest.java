package inkspline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.format.Reading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ToolpathCommandTest {
  @TempDir Path folder;
  private Path ink;
  private Path out;

  @BeforeEach
  void writeTwoDashes() throws IOException {
    ink = Files.writeString(folder.resolve("in.csv"), "stroke,x,y\n1,90,0\n1,99,0\n2,0,9\n2,9,9\n");
    out = folder.resolve("out.gcode");
  }

  @Test
  void everySettingHasItsFlag() throws IOException {
    convert(
            "--machine v-carve --size-mm 40 --width 2 --feed 321 --plunge-feed 45 --safe-mm 7"
                + " --depth-mm 2.5 --tip-mm 0.1 --diameter-mm 6 --bit-angle 60 --pass-mm 0.2"
                + " --spindle-rpm 8000 --spindle-wait 9")
        .assertQuiet();
    Reading.assertMentions(
        Files.readString(out),
        "Size: 40 x",
        "at most 2.5 mm",
        "60 degrees, tip 0.1 mm, diameter 6 mm",
        "at most 0.2 mm each",
        "G1 Z7 F321\nM3 S8000\nG4 P9\n",
        " F45\n");
  }

  @Test
  void flagsGoOverAMachinesFile() throws IOException {
    Path machine =
        Files.writeString(
            folder.resolve("mine.json"),
            "{\"tool\": \"plotter\", \"feed\": 777, \"penUp\": \"M3 S1\", \"penDown\": \"M3 S2\"}");
    Run.of("convert", ink, out, "--machine", machine, "--pen-down", "m3 s55", "--pen-delay", 1)
        .assertQuiet();
    Reading.assertMentions(Files.readString(out), "M3 S1\nG4 P1\n", "M3 S55\nG4 P1\n", "F777");
  }

  @Test
  void ordersAndFillsOnRequest() throws IOException {
    convert("--width 3").assertQuiet();
    List<String> written = rapids();
    convert("--width 3 --order shortest").assertQuiet();
    assertEquals(List.of(written.get(1), written.get(0), "G0 X0 Y0"), rapids());
    convert("--width 3 --fill").assertQuiet();
    assertTrue(rapids().size() > 4);
    convert("--width 30 --machine brush --no-fill");
    assertEquals(3, rapids().size());
  }

  @ParameterizedTest
  @CsvSource({
    "--machine laser, 2, 'one of plotter, brush, v-carve'",
    "--machine none.json, 1, none.json: no such file",
    "--bit-angle 60, 2, --bit-angle is not for --machine plotter",
    "--machine v-carve --bit-angle 180, 2, the bit's angle must be 10 to 160",
    "--depth-mm -1, 2, the depth must be 0 to 50",
    "--feed fast, 2, --feed fast",
    "--pen-up M5, 2, go together",
    "--pen-up M5 --pen-down G0Z-5, 2, --pen-down G0Z-5: a pen command may not move",
    "--machine brush --pen-up M5 --pen-down M3, 2, only a plotter",
    "--fill --no-fill, 2, exclude each other"
  })
  void badSettingsWriteNothing(String flags, int status, String cause) {
    convert(flags).assertFailed(status, cause);
    assertFalse(Files.exists(out));
  }

  @Test
  void saysWhenTheOutputIsNoToolpath() {
    Run run = Run.of("convert", ink, folder.resolve("out.svg"), "--machine", "brush");
    assertEquals(0, run.status());
    Reading.assertMentions(run.err(), "--machine is for .gcode");
  }

  @ParameterizedTest
  @CsvSource({
    "v-carve, --diameter-mm --depth-mm",
    "v-carve --diameter-mm 30, --depth-mm",
    "v-carve --depth-mm 20, --diameter-mm",
    "v-carve --bit-angle 60 --tip-mm 0.5, --diameter-mm --depth-mm",
    "brush, --diameter-mm"
  })
  void theRemedyForAWideStrokeCuresItAtOnce(String machine, String needed) {
    String flags = "--width 28 --no-fill --machine " + machine;
    String remedy = convert(flags).err().replaceAll("(?s).*\\((.*)\\).*", "$1");
    assertEquals(needed, remedy.replaceAll(" [\\d.]+", ""));
    convert(flags + " " + remedy).assertQuiet();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--engraved",
        "--flat",
        "--base-mm 2",
        "--relief-mm 2",
        "--seal round",
        "--size-px 90"
      })
  void aFlagThatDoesNothingForGcodeGetsANote(String flag) {
    Reading.assertMentions(convert(flag).err(), "note: ", flag.split(" ", -1)[0]);
  }

  @Test
  void sizeAndMirrorAreNotedOnlyWhereTheyDoNothing() {
    convert("--mirror --size-mm 50").assertQuiet();
    Reading.assertMentions(
        Run.of("convert", ink, folder.resolve("out.inkml"), "--mirror", "--size-mm", 50).err(),
        "--mirror is for",
        "--size-mm is for");
  }

  private List<String> rapids() throws IOException {
    return Files.readAllLines(out).stream().filter(line -> line.startsWith("G0")).toList();
  }

  private Run convert(String flags) {
    return Run.of(
        Stream.concat(Stream.of("convert", ink, out), Stream.of(flags.split(" "))).toArray());
  }
}
