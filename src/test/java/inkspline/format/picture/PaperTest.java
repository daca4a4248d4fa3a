package inkspline.format.picture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.format.InkFiles;
import inkspline.format.io.Contents;
import inkspline.format.io.Export;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.PictureOptions;
import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.testing.Ink;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaperTest {
  private static final Page A4 =
      Page.of(List.of(Ink.drawn("100 100, 300 100", Ink.evenPen(20))))
          .withSheet(new Box(0, 0, 840, 1188))
          .withMmPerUnit(0.25);

  @Test
  void centreLinesNoteThePaperThatTheyLeaveOut() throws IOException {
    Export export =
        new Export(
            Contents.of(Document.of(List.of(A4.withPaperArgb(0xff000000)))),
            ExportOptions.DEFAULT.withPicture(
                PictureOptions.DEFAULT.withSvg(PictureOptions.Svg.CENTRE_LINES)),
            Progress.NONE);
    SvgWriter.write(export, OutputStream.nullOutputStream());
    assertEquals(
        List.of("left out the paper's colour, which a plotter would draw; --background adds one"),
        export.notes());
  }

  @Test
  void inkOfThePapersColourIsNoted(@TempDir Path folder) throws IOException {
    Page white = Page.of(List.of(Ink.drawn("0 0, 90 9", Ink.evenPen(2).withArgb(0xffffffff))));
    Path file = folder.resolve("white.png");
    assertEquals(
        List.of("the ink has the colour of the paper on 1 page; --background sets another"),
        InkFiles.save(Document.of(List.of(white)), file));
    assertEquals(
        List.of(), InkFiles.save(Document.of(List.of(white.withPaperArgb(0xff000000))), file));
  }

  @Test
  void svgAndPdfComeOutAtTheRealSizeUnlessAnotherIsAsked() throws IOException {
    assertTrue(svg(ExportOptions.DEFAULT, A4).contains("width=\"210mm\" height=\"297mm\""));
    assertTrue(
        svg(ExportOptions.DEFAULT.withPicture(PictureOptions.DEFAULT.withSizeMm(99.0)), A4)
            .contains("height=\"99mm\""));
    try (PDDocument pdf =
        Loader.loadPDF(
            bytes(
                "pdf",
                ExportOptions.DEFAULT,
                A4,
                A4.withMmPerUnit(0.125),
                A4.withMmPerUnit(null)))) {
      assertEquals(297, pdf.getPage(0).getMediaBox().getHeight() / 72 * 25.4, 0.01);
      assertEquals(148.5, pdf.getPage(1).getMediaBox().getHeight() / 72 * 25.4, 0.01);
      assertEquals(210, pdf.getPage(2).getMediaBox().getHeight() / 72 * 25.4, 0.01);
    }
  }

  @Test
  void inkOverTheEdgeLeavesTheSizeAloneAndIsNoted(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("over.svg");
    List<String> notes =
        InkFiles.save(Document.of(List.of(A4.plus(Ink.stroke("800 5, 900 5")))), file);
    assertTrue(Files.readString(file).contains("width=\"210mm\""));
    assertEquals(List.of("the edge of the paper cuts 1 stroke; --trim shows all the ink"), notes);
  }

  @Test
  void trimmingCropsToTheInkAtItsRealSize() throws IOException {
    Matcher size =
        Pattern.compile("width=\"([\\d.]+)mm\" height=\"([\\d.]+)mm")
            .matcher(svg(ExportOptions.DEFAULT.withTrim(true), A4));
    assertTrue(size.find());
    assertEquals(56.1, Double.parseDouble(size.group(1)), 0.2);
    assertEquals(6.1, Double.parseDouble(size.group(2)), 0.2);
  }

  @Test
  void eachPageKeepsItsColourUnlessOneIsAskedFor() throws IOException {
    Page[] pages = {A4.withPaperArgb(0xff000000), A4};
    ExportOptions small = ExportOptions.DEFAULT.withPicture(PictureOptions.DEFAULT.withSizePx(100));
    BufferedImage own = ImageIO.read(new ByteArrayInputStream(bytes("png", small, pages)));
    assertEquals(List.of(0xff000000, 0xffffffff), List.of(own.getRGB(20, 50), own.getRGB(80, 50)));
    ExportOptions red = small.withPicture(small.picture().withBackgroundArgb(0xffff0000));
    assertEquals(
        0xffff0000,
        ImageIO.read(new ByteArrayInputStream(bytes("png", red, pages))).getRGB(20, 50));
    assertTrue(svg(ExportOptions.DEFAULT, pages[0]).contains("height=\"1188\" fill=\"#000000\""));
  }

  private static String svg(ExportOptions options, Page page) throws IOException {
    return new String(bytes("svg", options, page), UTF_8);
  }

  private static byte[] bytes(String extension, ExportOptions options, Page... pages)
      throws IOException {
    return InkFiles.toBytes(Document.of(List.of(pages)), extension, options);
  }
}
