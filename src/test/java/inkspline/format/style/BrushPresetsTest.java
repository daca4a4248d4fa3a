package inkspline.format.style;

import static inkspline.testing.Ink.document;
import static inkspline.testing.Ink.stroke;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import inkspline.format.FileException;
import inkspline.ink.Document;
import inkspline.ink.Nib;
import inkspline.ink.Page;
import inkspline.ink.Style;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrushPresetsTest {
  private static final Style OWN = new Style(Style.Tip.PEN, 0x80123456, 2.5, 0.1, 1.5, 0.3, 0.4);

  @TempDir Path folder;

  @Test
  void theBrushPresetIsTheDefaultStyleAtAWidthForWords() throws IOException {
    assertEquals(Style.DEFAULT.withWidth(16), BrushPresets.resolve("Brush").style());
    assertTrue(BrushPresets.resolve("marker").style().argb() >>> 24 < 200);
  }

  @Test
  void savesReplacesAndDeletesUnderAnyName() throws IOException {
    BrushPresets presets = new BrushPresets(folder.resolve("new"));
    presets.save("小楷", Style.DEFAULT);
    presets.save("大字", OWN);
    presets.save("../a/b", OWN);
    presets.save("小楷", OWN);
    presets.delete("大字");
    List<BrushPreset> expected = new ArrayList<>(BrushPresets.builtIn());
    expected.addAll(List.of(new BrushPreset("../a/b", OWN), new BrushPreset("小楷", OWN)));
    assertEquals(expected, new BrushPresets(folder.resolve("new")).all(problem -> {}));
    assertThrows(FileException.class, () -> presets.save("pen", OWN));
  }

  @Test
  void aSavedNibKeepsHowItIsHeld() throws IOException {
    Style uncial = BrushPresets.resolve("nib").style().withNib(new Nib(20, false));
    new BrushPresets(folder).save("uncial", uncial);
    assertEquals(uncial, BrushPresets.read(folder.resolve("style-uncial.json")).style());
  }

  @Test
  void aDamagedFileIsReportedAndHidesNoOther() throws IOException {
    BrushPresets presets = new BrushPresets(folder);
    BrushPreset saved = presets.save("mine", OWN);
    Files.writeString(folder.resolve("bad.json"), "{");
    List<FileException> problems = new ArrayList<>();
    assertTrue(presets.all(problems::add).contains(saved));
    assertEquals(1, problems.size());
  }

  @Test
  void readsAFileThatAnEditorSavedAsUtf16() throws IOException {
    Path file = folder.resolve("red.json");
    Files.writeString(file, "{\r\n\"tip\": \"brush\",\r\n\"color\": \"#f00\"\r\n}\r\n", UTF_16);
    assertEquals(
        new BrushPreset("red", Style.DEFAULT.withArgb(0xffff0000)),
        BrushPresets.resolve(file.toString()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"width\": 3}|needs a \"tip\"",
        "{\"tip\": \"pen\", \"widht\": 3}|\"widht\" is not one of",
        "{\"tip\": \"pen\", \"taper\": 3}|taper is 3, outside 0 to 1",
        "{\"tip\": \"pen\", \"colour\": \"inky\"}|not a colour",
        "{\"tip\": \"nib\", \"nibAngle\": 200}|outside 0 to 180",
        "{\"tip\": \"pen\"|cut off"
      })
  void namesWhatIsWrong(String content, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("style.json"), content);
    String message = assertThrows(FileException.class, () -> BrushPresets.read(file)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void theWidthIsScaledToInkInOtherUnits() {
    BrushPreset preset = new BrushPreset("brush", Style.DEFAULT);
    Document own = Document.of(List.of(Page.blank().plus(stroke("0 0, 36 0"))));
    assertEquals(30, preset.applyTo(own).strokes().findFirst().orElseThrow().style().width());
    Document foreign = document(stroke("0 0, 36 0"));
    assertEquals(3, preset.applyTo(foreign).strokes().findFirst().orElseThrow().style().width());
    BrushPreset forSmall = new BrushPreset("small", Style.DEFAULT, 180);
    assertEquals(6, forSmall.applyTo(foreign).strokes().findFirst().orElseThrow().style().width());
  }

  @Test
  void aUsersPresetOutlivesABuiltInOneOfItsName(@TempDir Path home) throws IOException {
    Files.writeString(
        home.resolve("style-fine.json"),
        "{\"name\": \"fine\", \"tip\": \"pen\", \"width\": 7, \"writingHeight\": 50}");
    BrushPresets presets = new BrushPresets(home);
    BrushPreset own = presets.all(problem -> fail(problem)).get(BrushPresets.builtIn().size());
    assertEquals(List.of("fine 2", 7.0), List.of(own.name(), own.style().width()));
    assertEquals(50, own.writingHeight());
    presets.delete("fine 2");
    assertEquals(BrushPresets.builtIn(), presets.all(problem -> fail(problem)));
  }
}
