package inkspline.app.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inkspline.app.model.Theme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
  @TempDir Path folder;

  @Test
  void twoProgramsKeepEachOthersChoices() {
    Path file = folder.resolve("new/settings.properties");
    Settings one = new Settings(file);
    Settings other = new Settings(file);
    one.put("theme", Theme.DARK);
    other.put("name", "永 = 3.1");
    one.flush();
    other.flush();
    assertEquals(Theme.DARK, new Settings(file).choice("theme", Theme.LIGHT));
    assertEquals("永 = 3.1", new Settings(file).get("name", ""));
  }

  @Test
  void nonsenseGivesTheDefaults() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "theme=PINK\na=NaN\nb=wide\nc=1e9\n");
    Settings settings = new Settings(file);
    assertEquals(Theme.LIGHT, settings.choice("theme", Theme.LIGHT));
    for (String key : List.of("a", "b", "c")) {
      assertEquals(5, settings.number(key, 5, 1, 50));
    }
    Files.writeString(file, "a=\\uZZZZ");
    assertEquals("none", new Settings(file).get("a", "none"));
  }

  @Test
  void recentFilesAreTheLastTenWithoutRepeats() {
    Settings settings = new Settings(folder.resolve("a"));
    RecentFiles recent = new RecentFiles(settings);
    for (int i = 0; i < 12; i++) {
      recent.add(folder.resolve(i + ".ink"));
    }
    recent.add(folder.resolve("x/../5.ink"));
    settings.flush();
    assertEquals(
        "[5.ink, 11.ink, 10.ink, 9.ink, 8.ink, 7.ink, 6.ink, 4.ink, 3.ink, 2.ink]",
        recent.list().stream().map(Path::getFileName).toList().toString());
  }

  @Test
  void eachSystemHasItsUsualFolder() {
    assertEquals(Path.of("/u/.config/inkspline"), root(Map.of(), "Linux"));
    assertEquals(Path.of("/x/inkspline"), root(Map.of("XDG_CONFIG_HOME", "/x"), "Linux"));
    assertEquals(Path.of("/r/Inkspline"), root(Map.of("APPDATA", "/r"), "Windows 11"));
    assertEquals(Path.of("/u/Library/Application Support/Inkspline"), root(Map.of(), "Mac OS X"));
    assertEquals(folder, root(Map.of("INKSPLINE_HOME", folder.toString()), "Linux"));
  }

  private static Path root(Map<String, String> environment, String system) {
    return UserFolder.of(environment, system, "/u").root();
  }
}
