package inkspline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.format.InkFiles;
import inkspline.format.io.ExportOptions;
import inkspline.ink.Document;
import inkspline.ink.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiftCommandTest {
  @Test
  void saysWhereInkWasNotTraced(@TempDir Path folder) throws IOException {
    Path whole = Path.of("sample-ink/yong.ink");
    Path scan = folder.resolve("scan.png");
    Run.of("convert", whole, scan, "--size-px", 200).assertQuiet();
    Document document = InkFiles.open(whole).document();
    Page page = document.pages().get(0);
    Document partial = document.withPage(0, page.withStrokes(page.strokes().subList(0, 4)));
    Path traced =
        Files.write(
            folder.resolve("traced.ink"), InkFiles.toBytes(partial, "ink", ExportOptions.DEFAULT));
    Run run = Run.of("lift", traced, scan, folder.resolve("lifted.ink"));
    assertEquals(0, run.status());
    assertTrue(
        run.err().contains("left out 1 piece of ink that no stroke follows, around ("), run.err());
  }
}
