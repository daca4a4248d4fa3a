package inkspline.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.format.Formats;
import inkspline.format.InkFiles;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.ExportOptions.Channels;
import inkspline.format.io.ExportOptions.Points;
import inkspline.format.io.OutputFormat;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.solid.print.PrintOptions;
import inkspline.solid.print.PrintOptions.Relief;
import inkspline.testing.Ink;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ExportTest extends WindowTest {
  private static final ExportOptions SECOND_PAGE = ExportOptions.DEFAULT.withPageIndex(1);

  @BeforeEach
  void openTwoPages() throws IOException {
    Page first = Page.of(List.of(Ink.stroke("0 0 0, 80 5 100"))).withLabel("一");
    Page second = Page.of(List.of(Ink.stroke("0 0 0, 50 10 60, 60 70 120")));
    start(file("two.csv", Document.of(List.of(first, second))));
    runFx(() -> workspace.showPage(1));
    awaitFits();
  }

  @Test
  void offersEveryFormatOfTheRegistry() throws IOException {
    for (OutputFormat format : Formats.outputs()) {
      if (!format.extension().equals("ink")) {
        menu("export-" + format.extension());
        assertTrue(Files.size(finish(format.extension())) > 0, format.name());
      }
    }
    assertTrue(suggestions.contains("two-export.csv"), "not the imported file: " + suggestions);
    assertTrue(suggestions.contains("two-2.stl"), suggestions.toString());
  }

  @Test
  void passesOnTheOptionsAndRemembersThem() throws IOException {
    menu("export-stl");
    enter("#export-mm-field", "5");
    enter("#export-base-field", "1.5");
    choose("#export-relief", "Engraved");
    fire("#export-mirrored");
    byte[] seal =
        bytes("stl", SECOND_PAGE.withPrint(new PrintOptions(5, 1.5, Relief.ENGRAVED, true)));
    assertArrayEquals(seal, Files.readAllBytes(finish("stl")));
    assertTrue(notice().contains("0.4 mm"), notice());
    menu("menu-file-export");
    assertArrayEquals(seal, Files.readAllBytes(finish("stl")));

    menu("export-csv");
    choose("#export-pages", "This page");
    choose("#export-points", "Knots");
    choose("#export-channels", "Shape and order only");
    assertArrayEquals(
        bytes("csv", SECOND_PAGE.withPoints(Points.KNOTS).withChannels(Channels.XY)),
        Files.readAllBytes(finish("csv")));

    menu("export-png");
    enter("#export-px-field", "123");
    choose("#export-ground", "Transparent");
    BufferedImage picture = ImageIO.read(finish("png").toFile());
    assertEquals(123, picture.getHeight());
    assertEquals(0, picture.getRGB(0, 122) >>> 24);

    menu("export-svg");
    choose("#export-svg", "Animation");
    assertTrue(Files.readString(finish("svg")).contains("<animate"));

    menu("export-glb");
    choose("#export-view", "The writer at work");
    assertTrue(Files.readString(finish("glb"), ISO_8859_1).contains("\"animations\""));
  }

  private byte[] bytes(String extension, ExportOptions options) throws IOException {
    return InkFiles.toBytes(onFx(workspace::document), extension, options);
  }

  private Path finish(String extension) throws IOException {
    Path file = folder.resolve("out." + extension);
    Files.deleteIfExists(file);
    picks.add(file);
    answer("export");
    return file;
  }
}
