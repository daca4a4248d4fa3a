package inkspline.format.font;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs other people's programs on a font. */
final class Judges {
  private Judges() {}

  /** What a program printed. It must succeed. */
  static String run(Object... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(List.of(command).stream().map(Object::toString).toList());
    // Makes hb-view draw with FreeType.
    builder.environment().put("HB_DRAW", "0");
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.onExit().join().exitValue(), output);
    return output.strip();
  }

  /** The names of the glyphs that HarfBuzz sets, between bars. */
  static String names(Path font, String text, String... options) throws IOException {
    List<String> all = new ArrayList<>(List.of(options));
    all.add("--no-positions");
    return shape(font, text, all);
  }

  /** Where HarfBuzz begins each glyph of a row, and where the row ends. */
  static List<Integer> origins(Path font, String text, String... options) throws IOException {
    List<Integer> origins = new ArrayList<>(List.of(0));
    for (String glyph : shape(font, text, List.of(options)).split("\\|", -1)) {
      int advance = Integer.parseInt(glyph.substring(glyph.lastIndexOf('+') + 1));
      origins.add(origins.get(origins.size() - 1) + advance);
    }
    return origins;
  }

  static String shape(Path font, String text, List<String> options) throws IOException {
    List<Object> command =
        new ArrayList<>(List.of("hb-shape", font, "--no-clusters", textFile(font, text)));
    command.addAll(options);
    return run(command.toArray()).replaceAll("[\\[\\]]", "");
  }

  /** A file, since arguments pass through the locale's encoding. */
  static String textFile(Path font, String text) throws IOException {
    return "--text-file=" + Files.writeString(font.resolveSibling("text.txt"), text);
  }
}
