package inkspline.app;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.app.text.Messages;
import inkspline.format.InkFiles;
import inkspline.format.io.Contents;
import inkspline.format.io.ExportOptions;
import inkspline.format.mesh.Finding;
import inkspline.ink.Progress;
import inkspline.solid.print.PrintOptions;
import inkspline.solid.print.PrintOptions.Relief;
import inkspline.solid.print.SealOptions;
import inkspline.solid.print.SealOptions.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import org.junit.jupiter.api.Test;

class SealTest extends WindowTest {
  @Test
  void mirroringLooseStrokesMakesAStampOfThemAndIsRemembered() throws IOException {
    start();
    addStroke("100 300 0, 300 320 200");
    awaitFits();
    Path expected = folder.resolve("expected.stl");
    InkFiles.save(
        Contents.of(onFx(workspace::document)),
        expected,
        ExportOptions.DEFAULT.withPrint(new PrintOptions(60, 4, Relief.FLAT, true)),
        Progress.NONE);

    menu("export-stl");
    fire("#export-mirrored");
    assertArrayEquals(Files.readAllBytes(expected), exported("first.stl"));
    menu("export-stl");
    assertArrayEquals(Files.readAllBytes(expected), exported("second.stl"));
  }

  @Test
  void showsWhatWouldBeWrittenAndThenWritesIt() throws IOException {
    start();
    addStroke("100 100 0, 400 100 200");
    addStroke("100 400 300, 400 400 500");
    awaitFits();
    menu("export-stl");
    awaitPreview("60 × ");
    assertTrue(dialogText().contains("2 loose pieces"), dialogText());
    Node paper = find("#preview-impression");
    assertFalse(onFx(() -> paper.getParent().isVisible()));

    choose("#export-make", "A round seal");
    awaitPreview("25 × 25 × 21 mm");
    choose("#export-seal-cut", "Engraved: white on red");
    enter("#export-seal-mm-field", "30");
    enter("#export-seal-depth-field", "0.5");
    awaitPreview("30 × 30 × 20.5 mm");
    assertFalse(dialogText().contains("loose"));
    assertTrue(dialogText().contains("Set the relief to 1 mm"), dialogText());
    Image impression = onFx(() -> ((ImageView) paper.lookup(".image-view")).getImage());
    assertEquals(0xffc8281e, impression.getPixelReader().getArgb(200, 200), "red between them");
    ImageView object = find("#preview-object .image-view");
    await("the object's picture", () -> object.getImage() != null);

    PrintOptions seal =
        new PrintOptions(30, 0, Relief.ENGRAVED, true, 0.5, SealOptions.of(Shape.ROUND));
    byte[] expected =
        InkFiles.toBytes(onFx(workspace::document), "stl", ExportOptions.DEFAULT.withPrint(seal));
    assertArrayEquals(expected, exported("seal.stl"));

    runFx(() -> workspace.undo());
    runFx(() -> workspace.undo());
    menu("export-stl");
    assertEquals("A round seal", textOf("#export-make"));
    await("the refusal", () -> dialog().lookup("#preview-findings .paragraph") != null);
    assertTrue(dialogText().contains("there is no ink"), dialogText());
  }

  @Test
  void everyFindingHasItsWords() {
    for (Finding.Kind kind : Finding.Kind.values()) {
      assertTrue(Messages.SHELL.has(Messages.key("finding", kind)), kind.name());
    }
  }

  private void awaitPreview(String size) {
    Label label = find("#preview-size");
    await("a preview of " + size, () -> label.getText().contains(size));
  }

  private byte[] exported(String name) throws IOException {
    picks.add(folder.resolve(name));
    answer("export");
    return Files.readAllBytes(folder.resolve(name));
  }
}
