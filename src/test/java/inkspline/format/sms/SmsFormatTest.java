package inkspline.format.sms;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.format.InkFiles;
import inkspline.format.io.Contents;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.FormatException;
import inkspline.format.io.PictureOptions;
import inkspline.format.io.Source;
import inkspline.geometry.BetaBasis;
import inkspline.geometry.Vector3;
import inkspline.ink.Document;
import inkspline.ink.Progress;
import inkspline.ink.SolidStyle;
import inkspline.solid.Mesh;
import inkspline.solid.SmsSurface;
import inkspline.solid.Solids;
import inkspline.testing.Ink;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmsFormatTest {
  private static final String SURFACE =
      """
      3 3 3 3 5 4 2 3
      0 10.5 20
      0 10.5 20

      9 9 9
      1 1 1

      0 4 0
      0 4 0
      """;
  private static final String FILE = "1\n" + SURFACE;

  @TempDir Path folder;

  @Test
  void readsBlocksAsRowsAndColumns() throws IOException {
    SmsSurface surface = read(FILE).get(0);
    assertEquals(List.of(5, 4), List.of(surface.pointsAcross(), surface.pointsAlong()));
    assertEquals(new Vector3(10.5, 1, 4), surface.net().vertex(1, 1));
    assertEquals(3 * 4 * 4 * 3, surface.quadrilateralCount());
  }

  @ParameterizedTest
  @CsvSource({"he.sms, 9, 7776", "qu.sms, 7, 6048"})
  void theShippedCharactersHaveThePapersCounts(String name, int count, int quadrilaterals)
      throws IOException {
    Path shipped = Path.of("sample-ink", name);
    Contents contents = InkFiles.open(shipped).contents();
    assertEquals(count, contents.surfaces().size());
    assertEquals(
        quadrilaterals,
        contents.surfaces().stream()
            .mapToInt(surface -> surface.grid(new BetaBasis(1, 0)).quadrilateralCount())
            .sum());
    InkFiles.save(contents, folder.resolve(name), ExportOptions.DEFAULT, Progress.NONE);
    assertArrayEquals(Files.readAllBytes(shipped), Files.readAllBytes(folder.resolve(name)));
  }

  @Test
  void writesBlockInkAsThePapersSurfaces() throws IOException {
    Document document =
        Ink.document(Ink.stroke("0 0, 60 0, 60 50"), Ink.stroke("0 20, 40 20"))
            .withSolidStyle(SolidStyle.DEFAULT.withModelling(SolidStyle.Modelling.BLOCK));
    String text = new String(InkFiles.toBytes(document, "sms", ExportOptions.DEFAULT), UTF_8);
    assertTrue(text.startsWith("3\n3 3 3 3 5 5 5 8\n"), text);
    assertEquals(-20, read(text).get(2).net().vertex(2, 3).y(), 1);
    assertThrows(
        IOException.class, () -> InkFiles.toBytes(Document.blank(), "sms", ExportOptions.DEFAULT));
  }

  @Test
  void aSurfaceFacesUpWhicheverWayItsRowsRun() throws IOException {
    for (String text : List.of(FILE, FILE.replace("9 9 9", "-9 -9 -9"))) {
      Mesh mesh = Solids.parts(read(text), SolidStyle.DEFAULT).get(0).mesh();
      Mesh byWinding = Mesh.of(mesh.positions(), mesh.triangles());
      for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
        assertTrue(mesh.normal(vertex).z() > 0 && byWinding.normal(vertex).z() > 0);
      }
    }
  }

  @Test
  void isDrawnWithoutADisplay() throws IOException {
    Contents contents = InkFiles.open(Path.of("sample-ink", "qu.sms")).contents();
    for (ExportOptions.View view :
        List.of(ExportOptions.View.SOLID, ExportOptions.View.WIREFRAME)) {
      Path file = folder.resolve("qu.png");
      PictureOptions small = PictureOptions.DEFAULT.withSizePx(160);
      InkFiles.save(
          contents, file, ExportOptions.DEFAULT.withView(view).withPicture(small), Progress.NONE);
      BufferedImage picture = ImageIO.read(file.toFile());
      int[] row = picture.getRGB(0, picture.getHeight() / 3, 160, 1, null, 0, 160);
      assertTrue(Arrays.stream(row).filter(argb -> (argb & 0xff) < 160).count() > 10, view.name());
    }
  }

  @Test
  void readsAFileAsEditorsSaveIt() throws IOException {
    List<SmsSurface> clean = read(FILE);
    for (String text :
        List.of(
            "\ufeff" + FILE.replace("\n", "\r\n") + "\u001a",
            FILE.replace("\n", "\r").replace(' ', '\t'),
            "# a plate\n" + FILE.replace("\n", "  \n\n").strip(),
            FILE.replace("\n\n", "\n").replace('.', ','),
            FILE.replace("10.5 ", "1.05e1\n"))) {
      assertEquals(clean, InkFiles.read(text.getBytes(UTF_8)).contents().surfaces(), text);
    }
    assertEquals(clean, InkFiles.read(FILE.getBytes(UTF_16)).contents().surfaces());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3 3 3 3 5|3 7 3 3 5|line 2: unknown border code 7 for the lower border",
        "9 9 9|9 9|line 6: a row of the y block of surface 1 is short: 2 of 3 numbers",
        "9 9 9|9 9 9 9|line 6: a row of the y block of surface 1 has more than 3 numbers",
        "1 1 1|''|line 6: the y block of surface 1 is short: it ends after 1 of 2 rows",
        "9 9 9|9 NaN 9|line 6: a value is \"NaN\"",
        "9 9 9|9 1e13 9|line 6: a coordinate is over the limit",
        "5 4 2 3|5 4 2|line 2: surface 1 must start with a line of 8 whole numbers",
        "5 4 2 3|1 4 2 3|line 2: the number of points",
        "5 4 2 3|5 4 2000000000 2000000000|line 2: the surfaces are over the limit",
        "5 4 2 3|9999 9999 2 3|line 2: the surfaces are over the limit"
      })
  void refusesAFaultWithItsLine(String good, String bad, String message) {
    assertRefused(FILE.replace(good, bad), message);
  }

  @Test
  void refusesACountThatTheFileDoesNotKeep() {
    assertRefused("2000000000\n" + SURFACE, "line 10: the file ends after 1 of 2000000000");
    assertRefused(FILE + SURFACE, "line 11: more follows the 1 surface");
    assertRefused("0\n", "line 1: the number of surfaces");
    assertRefused(
        FILE.substring(0, FILE.length() - 6), "line 9: the z block of surface 1 is short");
  }

  @Test
  void takesNoTableForItsOwn() throws IOException {
    for (String table : List.of("2\n10 20\n30 40\n", "x y\n1 2\n", "1\n0 0 0 0 1 1 1 1\n")) {
      assertFalse(SmsFormat.recognises(Source.of(table.getBytes(UTF_8))), table);
    }
  }

  @Test
  void mutationsEndInSurfacesOrARefusal() {
    Random random = new Random(11);
    int refused = 0;
    for (int i = 0; i < 1500; i++) {
      StringBuilder text = new StringBuilder("2\n" + SURFACE + SURFACE);
      int at = random.nextInt(text.length() - 3);
      text.replace(at, at + random.nextInt(3), "" + "0139-.e \n#x".charAt(random.nextInt(11)));
      try {
        assertFalse(Solids.parts(read(text.toString()), SolidStyle.DEFAULT).isEmpty());
      } catch (IOException e) {
        assertTrue(e.getMessage().startsWith("line "), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 500 && refused < 1500);
  }

  private static void assertRefused(String text, String start) {
    String message = assertThrows(FormatException.class, () -> read(text)).getMessage();
    assertTrue(message.startsWith(start), message);
  }

  private static List<SmsSurface> read(String text) throws IOException {
    return SmsFormat.read(Source.of(text.getBytes(UTF_8))).surfaces();
  }
}
