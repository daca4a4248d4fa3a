package inkspline.format.xournal;

import static inkspline.format.Reading.assertNoted;
import static inkspline.format.Reading.assertRefused;
import static inkspline.format.Reading.assertStrokes;
import static inkspline.format.Reading.firstStroke;
import static inkspline.format.Reading.gzip;
import static inkspline.format.Reading.open;
import static inkspline.format.Reading.read;
import static inkspline.format.Reading.write;
import static inkspline.format.Specimens.XOURNAL;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.format.Opened;
import inkspline.format.Specimens;
import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XournalTest {
  @Test
  void keepsPagesColoursAndWidths() {
    Page page = read(XOURNAL).pages().get(0);
    assertEquals(new Box(0, 0, 595, 842), page.sheet());
    assertEquals(Paper.RULED, page.paper());
    Stroke pen = page.strokes().get(0);
    assertEquals(new Style(Style.Tip.PEN, 0xff3333cc, 2, 1, 1, 0, 1), pen.style());
    double[] pressures = {0.5, 0.25, 0.25};
    assertEquals(
        Samples.of(new double[] {10, 20, 30}, new double[] {10, 15, 10}, null, pressures),
        pen.samples());
    assertEquals(
        new Style(Style.Tip.MARKER, 0x7fffff00, 8.5, 0, 1, 0, 1), page.strokes().get(1).style());
  }

  @Test
  void opensGzipAndZipAlike() throws IOException {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(archive)) {
      zip.putNextEntry(new ZipEntry("mimetype"));
      zip.write("application/xournal++".getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry("content.xml"));
      zip.write(XOURNAL.getBytes(UTF_8));
    }
    assertEquals(open(XOURNAL).contents(), open(gzip(XOURNAL.getBytes(UTF_8))).contents());
    assertEquals(open(XOURNAL).contents(), open(archive.toByteArray()).contents());
    assertNoted(open(archive.toByteArray()), "1 text");
  }

  @Test
  void saysWhatItLeftOutAndKeepsEmptyPages() {
    Opened opened =
        open(
            notebook(
                "<background type='pdf'/><layer><image/><image/><teximage/>"
                    + "<stroke tool='eraser'>1 1 2 2</stroke></layer>"));
    assertEquals(1, opened.document().pages().size());
    assertNoted(opened, "1 PDF background, 2 pictures, 1 typeset formula, 1 whiteout", "no ink");
  }

  @Test
  void bearsWithOldWritersNumbers() {
    assertStrokes(read(stroke("1,41", "1,5 2,5\n3 4")), "1.5 2.5, 3 4");
    assertEquals(0.5, firstStroke(stroke("2 nan 1", "1 1 2 2 3 3")).samples().pressure(0));
  }

  @Test
  void refusesWithTheLine() {
    assertRefused(stroke("1", "1 2\n3"), "line 2", "x but no y");
    assertRefused(stroke("1", "1 inf"), "line 1", "\"inf\"");
    assertRefused(XOURNAL.substring(0, 200), "line 4", "cut off");
    byte[] packed = gzip(XOURNAL.getBytes(UTF_8));
    assertRefused(Arrays.copyOf(packed, packed.length / 2), "byte", "cut off");
  }

  @Test
  void whatItWritesComesBack() {
    Document document = read(XOURNAL);
    document = document.withPage(0, document.pages().get(0).withLabel("<永 & \"a\">"));
    Page page = open(write(document, "xopp")).document().pages().get(0);
    assertEquals("<永 & \"a\">", page.label());
    assertEquals(document.pages().get(0).strokes().get(1), page.strokes().get(1));
    assertEquals(Ink.samples("10 10, 20 15, 30 10"), page.strokes().get(0).samples().shapeOnly());
    assertEquals(0.375, page.strokes().get(0).samples().pressure(0), 0.02);
  }

  @Test
  void xournalppDrawsWhatItWrites(@TempDir Path folder) throws Exception {
    Stroke bar = Ink.stroke("20 80 0 1, 50 80 50 1, 80 80 99 1");
    Page page =
        Specimens.everything().pages().get(0).plus(bar.withStyle(bar.style().withArgb(0xffff0000)));
    Files.write(folder.resolve("ink.xopp"), write(Document.of(List.of(page)), "xopp"));
    ProcessBuilder command =
        new ProcessBuilder(
                "xournalpp", "ink.xopp", "--create-img=ink.png", "--export-png-width=100")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile());
    command.environment().put("HOME", folder.toString());
    command.environment().keySet().removeIf(name -> name.startsWith("XDG_"));
    Process process = command.start();
    assertTrue(process.waitFor(120, TimeUnit.SECONDS));
    assertEquals(0, process.exitValue(), Files.readString(folder.resolve("log")));
    BufferedImage image = ImageIO.read(folder.resolve("ink.png").toFile());
    assertEquals(0xffff0000, image.getRGB(65, 80));
    assertEquals(0xffffffff, image.getRGB(90, 40));
  }

  private static String stroke(String width, String points) {
    return notebook("<layer><stroke width='" + width + "'>" + points + "</stroke></layer>");
  }

  private static String notebook(String page) {
    return "<xournal><page width='10' height='10'>" + page + "</page></xournal>";
  }
}
