package inkspline.format.style;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.format.FileException;
import inkspline.ink.SolidStyle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolidPresetsTest {
  @TempDir Path folder;

  @Test
  void shipsEveryFileInItsFolder() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("styles", "solids"))) {
      assertEquals(
          files.map(file -> file.getFileName().toString()).sorted().toList(),
          SolidPresets.names().stream().map(name -> name + ".json").sorted().toList());
    }
    assertEquals(SolidStyle.DEFAULT, SolidPresets.builtIn(SolidPresets.names().get(0)));
    assertEquals(0, SolidPresets.builtIn("soft").beta2());
    assertEquals(100, SolidPresets.find("Chiselled").orElseThrow().beta2());
    assertEquals(SolidStyle.Modelling.BLOCK, SolidPresets.builtIn("block").modelling());
  }

  @Test
  void readsAUsersFileInAnyEncoding() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("mine.json"), "{\r\n\"beta2\": 8, \"material\": \"jade\"}", UTF_16);
    assertEquals(
        Optional.of(SolidStyle.DEFAULT.withBetas(1, 8).withMaterial("jade")),
        SolidPresets.find(file.toString()));
  }

  @Test
  void leavesBrushesAlone() throws IOException {
    assertEquals(Optional.empty(), SolidPresets.find("pen"));
    assertEquals(Optional.empty(), SolidPresets.find("styles/brushes/pen.json"));
  }

  @Test
  void refusesAFaultWithItsPlace() throws IOException {
    for (String json :
        List.of("{\"beta1\": 0}", "{\"material\": \"tin\"}", "{\"beta1\": 1, \"beta3\": 1}")) {
      Path file = Files.writeString(folder.resolve("bad.json"), json);
      FileException refusal =
          assertThrows(FileException.class, () -> SolidPresets.find(file.toString()));
      assertTrue(refusal.getMessage().contains("bad.json: line 1"), refusal.getMessage());
    }
  }
}
