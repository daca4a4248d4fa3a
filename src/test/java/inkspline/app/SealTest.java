package inkspline.app;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import inkspline.format.InkFiles;
import inkspline.format.io.Contents;
import inkspline.format.io.ExportOptions;
import inkspline.ink.Progress;
import inkspline.solid.print.PrintOptions;
import inkspline.solid.print.PrintOptions.Relief;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

  private byte[] exported(String name) throws IOException {
    picks.add(folder.resolve(name));
    answer("export");
    return Files.readAllBytes(folder.resolve(name));
  }
}
