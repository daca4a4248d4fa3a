package inkspline.format.picture;

import static inkspline.testing.Ink.curve;
import static inkspline.testing.Ink.document;
import static inkspline.testing.Ink.stroke;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.brush.Pixels;
import inkspline.format.FileException;
import inkspline.format.InkFiles;
import inkspline.format.io.Contents;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.FormatException;
import inkspline.format.io.PictureOptions;
import inkspline.format.io.PictureOptions.Svg;
import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class PictureWritersTest {
  private static final PictureOptions USUAL = PictureOptions.DEFAULT;
  private static final Stroke LOOP =
      drawn("100 500, 400 200, 300 100, 200 200, 500 500!, 490 480, 500 100", Style.DEFAULT);
  private static final Stroke MARKER =
      drawn("50 300, 550 320!, 60 330", new Style(Style.Tip.MARKER, 0x80ff0000, 40, 0, 1, 0, 1));
  private static final Page PAGE =
      Page.blank().plus(LOOP).plus(MARKER).plus(drawn("80 80", Style.DEFAULT)).withLabel("永 <&\0>");
  private static final Document ONE = Document.of(List.of(PAGE));

  @Test
  void svgKeepsEveryStrokeOfEveryPageAndItsLabelAsText() throws Exception {
    Element svg = svg(Document.of(List.of(PAGE, Page.blank(), PAGE)), USUAL);
    assertEquals(6, svg.getElementsByTagName("path").getLength());
    assertEquals("永 <&\ufffd>", first(svg, "title").getTextContent());
  }

  @Test
  void svgCurvesCoverWhatThePageShowsAndHaveNoInnerLoops() throws Exception {
    String data = first(svg(ONE, USUAL), "path").getAttribute("d");
    // By the even-odd rule, any inner loop would show as a hole.
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (String command : data.split("(?=[MLCZ])")) {
      double[] n = command.equals("Z") ? null : numbers(command.substring(1), "[ ,]");
      switch (command.charAt(0)) {
        case 'M' -> path.moveTo(n[0], n[1]);
        case 'L' -> path.lineTo(n[0], n[1]);
        case 'C' -> path.curveTo(n[0], n[1], n[2], n[3], n[4], n[5]);
        default -> path.closePath();
      }
    }
    BufferedImage page = Pixels.of(List.of(LOOP), Page.DEFAULT_SHEET, 600);
    for (int y = 0; y < 600; y += 3) {
      for (int x = 0; x < 600; x += 3) {
        double darkness = Pixels.darkness(page, x, y);
        if (darkness == 0 || darkness > 0.9) {
          assertEquals(darkness > 0, path.contains(x + 0.5, y + 0.5), x + " " + y);
        }
      }
    }
    assertTrue(data.split("[LC]").length < 80, data);
  }

  @Test
  void aPlotterGetsTheExactCentreLineAtItsSize() throws Exception {
    Document line = Document.of(List.of(Page.blank().plus(drawn("30 60, 330 60", Style.DEFAULT))));
    Element svg = svg(line, USUAL.withSvg(Svg.CENTRE_LINES).withSizeMm(120.0));
    assertEquals("120mm", svg.getAttribute("width"));
    assertEquals("M30,60C130,60 230,60 330,60", first(svg, "path").getAttribute("d"));
    assertEquals("none", first(svg, "path").getAttribute("fill"));
  }

  @Test
  void anAnimatedSvgDrawsAtTheRecordedPace() throws Exception {
    Document timed = document(stroke("0 0 0, 100 0 500"), stroke("0 20 800, 100 20 1500"));
    NodeList animations =
        svg(timed, USUAL.withSvg(Svg.ANIMATED).withSpeed(2)).getElementsByTagName("animate");
    Element second = (Element) animations.item(3);
    double[] times = numbers(second.getAttribute("keyTimes"), ";");
    double[] offsets = numbers(second.getAttribute("values"), ";");
    assertEquals("2.25s", second.getAttribute("dur"));
    assertEquals(times.length, offsets.length);
    assertEquals(0.4, times[1] * 2.25, 0.02);
    assertEquals(0.75, times[times.length - 2] * 2.25, 0.02);
    assertEquals(100, offsets[1] - offsets[offsets.length - 2], 1);
  }

  @Test
  void inkFarFromTheOriginIsMovedWithinSinglePrecision() throws Exception {
    Element svg = svg(document(stroke("1000000 1000000, 1000010 1000010")), USUAL);
    assertTrue(svg.getAttribute("viewBox").startsWith("0 0 "));
  }

  @Test
  void aPngOfSeveralBandsHasNoSeams() throws IOException {
    BufferedImage png = image(ONE, USUAL.withSizePx(2100));
    assertEquals(2100, png.getHeight());
    assertEquals(1, Pixels.overlap(png, Pixels.of(PAGE.strokes(), PAGE.frame(), 2100)), 1e-3);
  }

  @Test
  void aPngCanBeTransparent() throws IOException {
    BufferedImage png = image(ONE, USUAL.withSizePx(600).withBackgroundArgb(0));
    assertEquals(0, png.getRGB(5, 5));
    assertEquals(0x80ff0000, png.getRGB(100, 315));
  }

  @Test
  void aPdfHasAPageEachThatLooksLikeThePage() throws IOException {
    Document two = Document.of(List.of(Page.blank(), PAGE));
    try (PDDocument pdf = Loader.loadPDF(bytes(two, "pdf", USUAL.withSizeMm(25.4)))) {
      assertEquals(2, pdf.getNumberOfPages());
      BufferedImage shown = new PDFRenderer(pdf).renderImageWithDPI(1, 600.1f);
      assertEquals(1, Pixels.overlap(shown, Pixels.of(PAGE.strokes(), PAGE.frame(), 600)), 0.02);
      String title = pdf.getDocumentCatalog().getDocumentOutline().getFirstChild().getTitle();
      assertEquals(PAGE.label(), title);
    }
  }

  @Test
  void aGifGrowsIntoThePage() throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    byte[] gif = bytes(ONE, "gif", USUAL.withSizePx(150));
    reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(gif)));
    BufferedImage whole = Pixels.of(PAGE.strokes(), PAGE.frame(), 150);
    assertTrue(Pixels.overlap(reader.read(0), whole) < 0.05);
    BufferedImage screen = Pixels.paper(150, 150);
    for (int i = 0; i < reader.getNumImages(true); i++) {
      IIOMetadataNode tree =
          (IIOMetadataNode) reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
      Element place = first(tree, "ImageDescriptor");
      int left = Integer.parseInt(place.getAttribute("imageLeftPosition"));
      int top = Integer.parseInt(place.getAttribute("imageTopPosition"));
      screen.getGraphics().drawImage(reader.read(i), left, top, null);
    }
    assertTrue(reader.getNumImages(true) > 30);
    assertEquals(1, Pixels.overlap(screen, whole), 0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"svg", "png", "pdf", "gif"})
  void neitherTheLocaleNorTheClockChangesAByte(String extension) throws IOException {
    PictureOptions small = USUAL.withSizePx(40).withSvg(Svg.ANIMATED);
    byte[] usual = bytes(ONE, extension, small);
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertArrayEquals(usual, bytes(ONE, extension, small));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void anEmptyOrSliverPageStillMakesPictures() throws Exception {
    Document sliver = Document.of(List.of(Page.blank().withSheet(new Box(0, 0, 1e6, 1))));
    assertEquals(1, image(sliver, USUAL).getHeight());
    assertEquals(
        600,
        ImageIO.read(new ByteArrayInputStream(bytes(Document.blank(), "gif", USUAL))).getWidth());
    assertEquals("800", svg(Document.blank(), USUAL.withSvg(Svg.ANIMATED)).getAttribute("width"));
  }

  @Test
  void aViewThatAFormatCannotShowIsRefused() {
    ExportOptions solid = ExportOptions.DEFAULT.withView(ExportOptions.View.SOLID);
    assertThrows(FormatException.class, () -> InkFiles.toBytes(ONE, "svg", solid));
  }

  @Test
  void surfacesAreRefusedWhereOnlyInkCanBeDrawn(@TempDir Path folder) throws IOException {
    Contents surfaces = InkFiles.open(Path.of("sample-ink/he.sms")).contents();
    Path file = folder.resolve("he.pdf");
    assertThrows(
        FileException.class,
        () -> InkFiles.save(surfaces, file, ExportOptions.DEFAULT, Progress.NONE));
  }

  private static Stroke drawn(String knots, Style style) {
    return Stroke.drawn(Skeleton.of(curve(knots)), style);
  }

  private static byte[] bytes(Document document, String extension, PictureOptions options)
      throws IOException {
    return InkFiles.toBytes(document, extension, ExportOptions.DEFAULT.withPicture(options));
  }

  private static BufferedImage image(Document document, PictureOptions options) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(bytes(document, "png", options)));
  }

  private static Element svg(Document document, PictureOptions options) throws Exception {
    byte[] bytes = bytes(document, "svg", options);
    assertTrue(new String(bytes, UTF_8).endsWith("</svg>\n"));
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(bytes))
        .getDocumentElement();
  }

  private static Element first(Element parent, String name) {
    return (Element) parent.getElementsByTagName(name).item(0);
  }

  private static double[] numbers(String text, String separator) {
    return Arrays.stream(text.split(separator)).mapToDouble(Double::parseDouble).toArray();
  }
}
