package inkspline.format.worksheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.geometry.Box;
import inkspline.ink.Progress;
import inkspline.practice.Characters;
import inkspline.practice.model.Models;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;

class WorksheetTest {
  private static final Models MODELS = Models.of(Characters.HAND);
  private static final int PIXELS_A_MM = 4;

  @Test
  void blocksStayOnThePaperAndApart() {
    for (Worksheet.Size size : Worksheet.Size.values()) {
      Worksheet sheet = Worksheet.of("永 土永士口abcdefgh", MODELS, size);
      assertEquals(12, sheet.pages().stream().mapToInt(List::size).sum());
      assertEquals(List.of("abcdefgh".split("")), sheet.missing());
      for (List<Worksheet.Block> page : sheet.pages()) {
        double above = 10;
        for (Worksheet.Block block : page) {
          assertTrue(block.top() > above && block.bottom() < size.heightMm - 10);
          above = block.bottom();
        }
      }
    }
  }

  @Test
  void showsTheSequenceGreyCharactersAndEmptySquares() throws IOException {
    Worksheet sheet = Worksheet.of("永", MODELS, Worksheet.Size.LETTER);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    WorksheetPdf.write(sheet, bytes, Progress.NONE);
    try (PDDocument pdf = Loader.loadPDF(bytes.toByteArray())) {
      assertEquals(612, pdf.getPage(0).getMediaBox().getWidth(), 0.01);
      BufferedImage image = new PDFRenderer(pdf).renderImageWithDPI(0, 25.4f * PIXELS_A_MM);
      Worksheet.Block block = sheet.pages().get(0).get(0);
      for (int step = 1; step < 5; step++) {
        assertTrue(count(image, block.step(step), 60) > count(image, block.step(step - 1), 60));
      }
      assertEquals(0, count(image, block.cell(0, 1), 150));
      assertTrue(count(image, block.cell(0, 1), 200) > 200);
      assertEquals(0, count(image, block.cell(1, 1), 200));
    }
  }

  @Test
  void namesACharacterWithoutAModel() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    WorksheetPdf.write(Worksheet.of("水", MODELS, Worksheet.Size.A4), bytes, Progress.NONE);
    try (PDDocument pdf = Loader.loadPDF(bytes.toByteArray())) {
      PDResources resources = pdf.getPage(0).getResources();
      COSName note = resources.getXObjectNames().iterator().next();
      String operators = resources.getXObject(note).getCOSObject().toTextString();
      assertTrue(operators.contains("(No stroke model for U+6C34)"), operators);
    }
  }

  /** The pixels in a box whose red is darker than a level. */
  private static long count(BufferedImage image, Box mm, int level) {
    int side = (int) (mm.width() * PIXELS_A_MM);
    int left = (int) (mm.minX() * PIXELS_A_MM);
    int[] pixels = image.getRGB(left, (int) (mm.minY() * PIXELS_A_MM), side, side, null, 0, side);
    return IntStream.of(pixels).filter(rgb -> (rgb >> 16 & 255) < level).count();
  }
}
