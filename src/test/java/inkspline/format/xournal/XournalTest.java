package inkspline.format.xournal;

import static inkspline.format.Reading.assertNoted;
import static inkspline.format.Reading.assertRefused;
import static inkspline.format.Reading.assertStrokes;
import static inkspline.format.Reading.firstStroke;
import static inkspline.format.Reading.gzip;
import static inkspline.format.Reading.open;
import static inkspline.format.Reading.read;
import static inkspline.format.Reading.samplesOf;
import static inkspline.format.Reading.write;
import static inkspline.format.Specimens.XOURNAL;
import static inkspline.format.reading.Resources.openBeside;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.brush.Widths;
import inkspline.format.Opened;
import inkspline.format.Specimens;
import inkspline.geometry.Box;
import inkspline.ink.Channel;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Profile;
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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XournalTest {
  @Test
  void writesAStraightTaperInSmallSteps() {
    Stroke line = Ink.drawn("0 0, 200 0", Ink.evenPen(20));
    Profile taper = new Profile(new double[] {0, 1}, new double[] {1, 0.1});
    Stroke tapered = line.edited(line.skeleton().withWidthFactor(taper));
    Stroke back =
        open(write(Document.of(List.of(Page.of(List.of(tapered)))), "xopp"))
            .document()
            .strokes()
            .findFirst()
            .orElseThrow();
    Widths widths = Widths.of(back);
    assertEquals(18.2, widths.atDistance(20), 1);
    assertEquals(3.8, widths.atDistance(180), 1);
  }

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
    assertNoted(opened, "1 PDF background, 2 pictures, 1 typeset formula", "no ink");
  }

  @Test
  void bearsWithOldWritersNumbers() {
    assertStrokes(read(stroke("1,41", "1,5 2,5\n3 4")), "1.5 2.5, 3 4");
    assertEquals(0.5, firstStroke(stroke("2 nan 1", "1 1 2 2 3 3")).samples().pressure(0));
  }

  @Test
  void refusesWithTheLineWhenNoInkIsLeft() {
    assertRefused(stroke("1", "1 2\nthree 4"), "line 1", "\"three\"");
    assertRefused(stroke("1", "1 inf"), "line 1", "\"inf\"");
    assertRefused(XOURNAL.substring(0, 200), "line 4", "cut off");
  }

  @ParameterizedTest
  @CsvSource({
    "cut-off.xopp, 3, 3, line 10: the file is cut off",
    "odd-coordinates.xopp, 1, 2, at line 4: a stroke's last point has an x but no y",
    "nan-ind-width.xopp, 1, 2, 1 damaged width at line 4"
  })
  void keepsWhatIsWhole(String file, int pages, int strokes, String note) {
    Opened opened = openBeside(this, file);
    assertEquals(pages, opened.document().pages().size());
    assertEquals(strokes, opened.document().strokes().count());
    assertNoted(opened, note);
  }

  @Test
  void oneBadPointColourOrStrokeCostsOnlyItself() {
    Opened opened =
        open(
            notebook(
                "<layer><stroke color='mauvish'>1 1 -nan 1.8e308 2 2</stroke>\n"
                    + "<stroke width='wide'>3 3 4 4</stroke><stroke>5 5 6 6</stroke></layer>"));
    assertStrokes(opened.document(), "1 1, 2 2", "5 5, 6 6");
    assertNoted(opened, "\"mauvish\"", "1 damaged point at line 1", "1 damaged stroke at line 2");
  }

  @Test
  void partsAStrokeAtAWidthOfZeroExceptAtItsEnd() {
    assertStrokes(
        openBeside(this, "zero-width.xopp").document().shapeOnly(), "10 10, 30 10", "70 10, 90 10");
    assertStrokes(read(stroke("2 0 1 0", "1 1 2 2 3 3 4 4")).shapeOnly(), "2 2, 3 3, 4 4");
    assertEquals(2, read(stroke("2 1 nan 1", "1 1 2 2 3 3 4 4")).strokes().count());
    assertNoted(open(stroke("2 -1 -1", "1 1 2 2 3 3")), "1 invisible stroke");
  }

  @Test
  void whiteoutCutsTheInkThatWasThereBeforeIt() {
    List<Stroke> strokes = openBeside(this, "whiteout.xopp").document().strokes().toList();
    assertEquals(3, strokes.size());
    // The paint covers x from 90 to 110, and a round end reaches 1.5 beyond its last point.
    assertEquals(88.5, strokes.get(0).bounds().maxX(), 0.05);
    assertEquals(111.5, strokes.get(1).bounds().minX(), 0.05);
    String line = "<stroke>1 5 9 5</stroke>";
    String paint = "<stroke tool='eraser' width='4'>0 5 10 5</stroke>";
    assertStrokes(read(notebook("<layer>" + line + paint + line + "</layer>")), "1 5, 9 5");
  }

  @Test
  void whiteoutThatWouldTakeTooLongIsLeftOutWithANote() {
    String hatching = "<stroke>" + "0 0 9 9 ".repeat(500) + "</stroke>";
    String paint = "<stroke tool='eraser'>" + "0 9 9 0 ".repeat(500) + "</stroke>";
    Opened opened = open(notebook("<layer>" + hatching + paint + "</layer>"));
    assertEquals(1, opened.document().strokes().count());
    assertNoted(opened, "left out 1 whiteout stroke");
  }

  @Test
  void keepsWhatUnpacksOfACutOffNotebook() {
    String strokes =
        IntStream.range(0, 300)
            .mapToObj("<stroke>%d 1 2 3</stroke>"::formatted)
            .collect(Collectors.joining());
    byte[] packed = gzip(notebook("<layer>" + strokes + "</layer>").getBytes(UTF_8));
    Opened opened = open(Arrays.copyOf(packed, packed.length / 2));
    List<Stroke> kept = opened.document().strokes().toList();
    assertTrue(kept.size() > 50 && kept.size() < 300, kept.size() + " strokes");
    assertEquals(Ink.samples((kept.size() - 1) + " 1, 2 3"), kept.get(kept.size() - 1).samples());
    assertNoted(opened, "cut off");
  }

  @Test
  void writesTheWidthsThatSamplesCarry() {
    Samples samples =
        Ink.samples("0 0, 100 0, 200 0, 300 0")
            .with(Channel.WIDTH_FACTOR, new double[] {1, 1, 0.25, 0.25});
    Stroke stroke = Stroke.recorded(samples, Style.uniform(Style.Tip.PEN, Style.INK_BLACK, 4));
    Samples written = samplesOf(open(write(Ink.document(stroke), "xopp")).document()).get(0);
    assertEquals(1, written.pressure(0), 0.01);
    assertEquals(0.25, written.pressure(2), 0.01);
  }

  @Test
  void keepsThePapersColourRulingAndSize() {
    Page dark = openBeside(this, "white-on-black.xopp").document().pages().get(0);
    assertEquals(0xff000000, dark.paperArgb());
    assertEquals(0xffffffff, dark.strokes().get(1).style().argb());
    assertEquals(210, 595.276 * dark.mmPerUnit(), 0.001);
    Document lined = read(notebook("<background color='pink' style='lined' config='m1=9,r1=30'/>"));
    assertEquals(0xffffc0d4, lined.pages().get(0).paperArgb());
    assertEquals(30, lined.pages().get(0).lineSpacing());
    assertEquals(lined, open(write(lined, "xopp")).document());
    assertNoted(open(notebook("<background style='graph'/>")), "1 paper pattern");
  }

  @Test
  void writesAPageAtItsRealSize() {
    Page a4 = Page.of(List.of(Ink.stroke("0 0, 25.4 0"))).withSheet(new Box(0, 0, 210, 297));
    Page page =
        open(write(Document.of(List.of(a4.withMmPerUnit(1.0))), "xopp")).document().pages().get(0);
    assertEquals(841.89, page.sheet().height(), 0.001);
    assertEquals(72, page.inkBounds().orElseThrow().width());
  }

  @Test
  void aSecondPassChangesNothing() {
    Stroke line = Ink.stroke("20 80 0 0.1, 50 70 50 1, 80 80 99 0.6, 90 20 140 0");
    Page page = Specimens.everything().pages().get(0).plus(Ink.stroke("5 5"));
    for (Style.Tip tip : Style.Tip.values()) {
      page = page.plus(line.withStyle(Style.DEFAULT.withTip(tip)));
    }
    page = page.plus(line.withStyle(Style.DEFAULT.withWidth(0.003)));
    page = page.plus(line.withStyle(Style.DEFAULT.withArgb(0x40ff0000)));
    byte[] first = write(Document.of(List.of(page, page.withMmPerUnit(0.123))), "xopp");
    assertArrayEquals(first, write(open(first).document(), "xopp"));
  }

  @Test
  void whatItWritesComesBack() {
    Document document = read(XOURNAL);
    document = document.withPage(0, document.pages().get(0).withLabel("<永 & \"a\">"));
    Page page = open(write(document, "xopp")).document().pages().get(0);
    assertEquals("<永 & \"a\">", page.label());
    assertEquals(document.pages().get(0).strokes().get(1), page.strokes().get(1));
    assertEquals(Ink.samples("10 10, 20 15, 30 10"), page.strokes().get(0).samples().shapeOnly());
    assertEquals(document, open(write(document, "xopp")).document());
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
