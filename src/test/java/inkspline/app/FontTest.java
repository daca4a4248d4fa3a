package inkspline.app;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.format.InkFiles;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.FontOptions;
import inkspline.format.io.PictureOptions;
import inkspline.ink.Page;
import inkspline.testing.SyntheticHand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class FontTest extends WindowTest {
  @Test
  void oneKeyLeadsFromLetterToLetterAndTheSampleFollows() {
    start();
    assertFalse(find("#font-bar").isVisible());
    menu("menu-template-font");
    answer("begin");
    assertEquals(94, workspace.document().pages().size());
    addStroke("380 250 0, 290 216 50, 215 320 100, 290 430 150, 380 250 200, 390 432 250");
    keys(KeyCode.N);
    await("the next letter", () -> workspace.page().label().equals("b"));
    Label progress = find("#font-progress");
    await("the sample", () -> progress.getText().startsWith("1 of 94 written. Missing: b c d"));
    assertNotNull(this.<ImageView>find("#font-sample").getImage());
    assertTrue(find("#font-bar").isVisible());
  }

  @Test
  void aTextGivesAPageForEachOfItsCharacters() {
    start();
    menu("menu-template-font");
    choose("#font-set", "Those of a text");
    assertTrue(find("#button-begin").isDisabled());
    TextArea text = find("#font-text");
    runFx(() -> text.setText("永 ee\ne\u0301𠀋"));
    answer("begin");
    assertEquals(
        List.of("永", "e", "é", "𠀋"),
        workspace.document().pages().stream().map(Page::label).toList());
  }

  @Test
  void exportsEveryPageUnderTheChosenNameAndWeight() throws IOException {
    start(file("hand.ink", SyntheticHand.DOCUMENT));
    menu("export-ttf");
    enter("#export-font-name", "Ann");
    choose("#export-font-weight", "Bold");
    FontOptions font = new FontOptions("Ann", FontOptions.Weight.BOLD);
    assertExports("ttf", ExportOptions.DEFAULT.withFont(font));
    menu("export-svg");
    choose("#export-svg", "Single-line font, for a plotter");
    assertExports(
        "svg",
        ExportOptions.DEFAULT
            .withFont(FontOptions.DEFAULT.withName("Ann"))
            .withPicture(PictureOptions.DEFAULT.withSvg(PictureOptions.Svg.FONT)));
  }

  private void assertExports(String extension, ExportOptions options) throws IOException {
    Path file = folder.resolve("out." + extension);
    picks.add(file);
    answer("export");
    assertArrayEquals(
        InkFiles.toBytes(workspace.document(), extension, options), Files.readAllBytes(file));
  }
}
