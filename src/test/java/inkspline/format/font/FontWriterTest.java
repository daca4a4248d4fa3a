package inkspline.format.font;

import static inkspline.testing.SyntheticHand.DOCUMENT;
import static inkspline.testing.SyntheticHand.letter;
import static inkspline.testing.SyntheticHand.square;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.edit.compose.Composer;
import inkspline.edit.compose.Layout;
import inkspline.format.FileException;
import inkspline.format.InkFiles;
import inkspline.format.io.Contents;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.FontOptions;
import inkspline.format.io.FontOptions.Weight;
import inkspline.format.io.PictureOptions;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Stroke;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FontWriterTest {
  @TempDir static Path folder;
  private static Path font;

  @BeforeAll
  static void writeFont() throws IOException {
    font = write("hand.ttf", DOCUMENT, ExportOptions.DEFAULT);
  }

  @Test
  void theSanitiserAcceptsItAndFontToolsReadsEveryTable() throws IOException {
    Path woff = write("hand.woff", DOCUMENT, ExportOptions.DEFAULT);
    assertEquals("File sanitized successfully!", Judges.run("ots-sanitize", font));
    assertEquals("File sanitized successfully!", Judges.run("ots-sanitize", woff));
    String script =
        """
        import sys
        from fontTools.ttLib import TTFont
        ttf, woff = (TTFont(name, checkChecksums=2, lazy=False) for name in sys.argv[1:])
        tags = sorted(ttf.reader.keys())
        assert all(ttf.reader[tag] == woff.reader[tag] for tag in tags)
        ttf.saveXML("/dev/null")
        print(*tags)
        """;
    assertEquals(
        "GPOS GSUB OS/2 cmap gasp glyf head hhea hmtx kern loca maxp name post vhea vmtx",
        Judges.run("/usr/bin/python3", "-c", script, font, woff));
    assertTrue(Files.size(woff) < Files.size(font));
  }

  @Test
  void alternatesTakeTurnsAcrossOtherLettersAndWords() throws IOException {
    assertEquals("e|e.alt1|e.alt2|e", Judges.names(font, "eeee"));
    assertEquals("n|e|o|n|space|e.alt1|r|e.alt2", Judges.names(font, "neon ere"));
    assertEquals("e|e", Judges.names(font, "ee", "--features=-calt"));
  }

  @Test
  void hasLigaturesBuiltAccentsAndCharactersBeyondTheBmp() throws IOException {
    assertEquals("f_i|n|uni00E9|uni00ED|u2000B|.notdef", Judges.names(font, "fine\u0301í𠀋z"));
  }

  @Test
  void aColumnHasFullSquaresAlternatesAndVerticalForms() throws IOException {
    assertEquals(
        "uni5341@-500,-880+0,-1000|uni5341.alt1@-500,-880+0,-1000"
            + "|uni30FC.vert@-500,-880+0,-1000|uni3001.vert@-500,-880+0,-1000",
        Judges.shape(font, "十十ー、", List.of("--direction=ttb")));
    assertEquals(List.of(0, 1000, 2000), Judges.origins(font, "十、"));
  }

  @Test
  void kernsOpenPairsAndLeavesStemsAlone() throws IOException {
    assertTrue(kerning("To") < -60 && kerning("AV") < -60 && kerning("r.") < -20);
    assertEquals(0, kerning("HH"));
  }

  @Test
  void composeSetsEachLetterWhereHarfBuzzDoes() throws IOException {
    String text = "ToVeo Te.";
    List<Integer> origins = Judges.origins(font, text);
    List<String> names = List.of(Judges.names(font, text).split("\\|", -1));
    List<Stroke> set =
        Composer.compose(DOCUMENT, text, new Layout(false, 1000, 0, 0))
            .document()
            .strokes()
            .toList();
    int[] firstStrokes = {0, 2, 3, 4, 5, -1, 6, 8, 9};
    try (TrueTypeFont parsed = parse(font)) {
      double shift = set.get(0).reach().minX() - inkOf(parsed, "T").getMinX();
      for (int i = 0; i < names.size(); i++) {
        if (firstStrokes[i] >= 0) {
          double inFont = origins.get(i) + inkOf(parsed, names.get(i)).getMinX();
          assertEquals(inFont, set.get(firstStrokes[i]).reach().minX() - shift, 5, names.get(i));
        }
      }
    }
  }

  @Test
  void weightsAreOneFamilyAndGrowWider() throws IOException {
    List<String> names = new ArrayList<>();
    List<Long> stems = new ArrayList<>();
    for (Weight weight : List.of(Weight.LIGHT, Weight.REGULAR, Weight.BOLD)) {
      ExportOptions options = ExportOptions.DEFAULT.withFont(new FontOptions("Ann Lee", weight));
      try (TrueTypeFont parsed = parse(write("weight.ttf", DOCUMENT, options))) {
        var naming = parsed.getNaming();
        names.add(
            String.join(
                "/",
                naming.getFontFamily(),
                naming.getFontSubFamily(),
                naming.getName(16, 3, 1, 0x409),
                naming.getPostScriptName(),
                parsed.getOS2Windows().getWeightClass() + "/" + parsed.getHeader().getMacStyle()));
        stems.add(Math.round(inkOf(parsed, "i").getWidth() / 5) * 5);
      }
    }
    assertEquals(
        List.of(
            "Ann Lee Light/Regular/Ann Lee/AnnLee-Light/300/0",
            "Ann Lee/Regular/Ann Lee/AnnLee-Regular/400/0",
            "Ann Lee/Bold/Ann Lee/AnnLee-Bold/700/1"),
        names);
    assertEquals(List.of(35L, 50L, 90L), stems);
  }

  @Test
  void aFlourishIsNotClipped() throws IOException {
    Document tall = Document.of(List.of(letter("f", "300 -200, 300 800")));
    try (TrueTypeFont parsed = parse(write("tall.ttf", tall, ExportOptions.DEFAULT))) {
      assertTrue(parsed.getHeader().getYMax() > 1300);
      assertEquals(parsed.getHeader().getYMax(), parsed.getOS2Windows().getWinAscent());
      assertEquals(-parsed.getHeader().getYMin(), parsed.getOS2Windows().getWinDescent());
      assertEquals(parsed.getHeader().getYMin(), parsed.getHorizontalHeader().getDescender());
    }
  }

  @Test
  void theSameHandGivesTheSameBytes() throws IOException {
    assertArrayEquals(
        Files.readAllBytes(font), InkFiles.toBytes(DOCUMENT, "ttf", ExportOptions.DEFAULT));
  }

  @Test
  void listsWhatIsLeftOutAndRefusesInkWithoutLabels() throws IOException {
    Page stem = letter("l", "300 96, 300 432");
    List<Page> pages = new ArrayList<>(List.of(stem.withLabel(""), letter("b"), letter("c")));
    pages.addAll(
        List.of(stem.withLabel("lx"), letter("w", "0 0, 90000 0"), stem.withLabel("a\tb")));
    pages.addAll(Collections.nCopies(17, stem));
    Path file = folder.resolve("gaps.ttf");
    assertEquals(
        List.of(
            "left out of the font, with no label: page 1",
            "left out of the font, with no ink: pages 2-3",
            "left out of the font, with a control character in the label: page 6",
            "left out of the font, with more pages of one label than the 16 that it takes: page 23",
            "left out of the font, with ink too large for a glyph: page 5",
            "written only within longer labels, and so shown as boxes when alone: x"),
        InkFiles.save(Contents.of(Document.of(pages)), file, ExportOptions.DEFAULT, Progress.NONE));
    assertEquals("l_x", Judges.names(file, "lx"));
    Document bare = Document.of(List.of(stem.withLabel(" ")));
    var refusal =
        assertThrows(FileException.class, () -> write("no.ttf", bare, ExportOptions.DEFAULT));
    assertTrue(refusal.getMessage().contains("label each page"), refusal.getMessage());
    assertFalse(Files.exists(folder.resolve("no.ttf")));
  }

  @Test
  void aHandOfMoreLabelsThanClassesOrTurnsStaysValid() throws IOException {
    List<Page> pages = new ArrayList<>();
    IntStream.range(0, 400)
        .forEach(
            i -> {
              pages.add(
                  letter(Character.toString(0x100 + i / 2), "200 216, " + (100 + i) + " 432"));
              pages.add(square(Character.toString(0x4e00 + 9 * (i / 2)), "300 100, 300 500"));
            });
    Path large = write("large.ttf", Document.of(pages), ExportOptions.DEFAULT);
    assertEquals("File sanitized successfully!", Judges.run("ots-sanitize", large));
    assertEquals("uni0190|uni0190.alt1", Judges.names(large, "ƐƐ"));
    try (TrueTypeFont parsed = parse(large)) {
      int last = 0x4e00 + 9 * 199;
      assertEquals(
          parsed.nameToGID("uni54FF"), parsed.getCmap().getSubtable(3, 1).getGlyphId(last));
    }
  }

  @Test
  void theSvgFontHasOpenCentreLinesWithYUp() throws Exception {
    ExportOptions options =
        ExportOptions.DEFAULT
            .withPicture(PictureOptions.DEFAULT.withSvg(PictureOptions.Svg.FONT))
            .withFont(FontOptions.DEFAULT.withName("A & B"));
    var svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(write("hand.svg", DOCUMENT, options).toFile());
    XPath path = XPathFactory.newInstance().newXPath();
    assertEquals("A & B", path.evaluate("/svg/defs/font/font-face/@font-family", svg));
    assertEquals("1", path.evaluate("count(//glyph[@unicode='e'])", svg));
    assertEquals("350", path.evaluate("//glyph[@unicode=' ']/@horiz-adv-x", svg));
    String i = path.evaluate("//glyph[@unicode='i']/@d", svg);
    assertTrue(i.matches("M \\S+ 450 C( \\S+){5} 0 M \\S+ 618.\\d L \\S+ 618.\\d"), i);
  }

  private static int kerning(String pair) throws IOException {
    return Judges.origins(font, pair).get(2)
        - Judges.origins(font, pair, "--features=-kern").get(2);
  }

  /** Without the control points. */
  private static Rectangle2D inkOf(TrueTypeFont parsed, String name) throws IOException {
    Path2D flat = new Path2D.Double();
    flat.append(parsed.getPath(name).getPathIterator(null, 0.1), false);
    return flat.getBounds2D();
  }

  static TrueTypeFont parse(Path file) throws IOException {
    return new TTFParser().parse(new RandomAccessReadBuffer(Files.readAllBytes(file)));
  }

  private static Path write(String name, Document hand, ExportOptions options) throws IOException {
    Path file = folder.resolve(name);
    InkFiles.save(Contents.of(hand), file, options, Progress.NONE);
    return file;
  }
}
