package inkspline.format.worksheet;

import inkspline.brush.Inking;
import inkspline.brush.Outline;
import inkspline.brush.kai.Kai;
import inkspline.format.text.Decimals;
import inkspline.geometry.Box;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.practice.model.Model;
import java.awt.Color;
import java.awt.Shape;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.util.Matrix;

/** Draws a {@link Worksheet} as vector outlines, with a bookmark for each character. */
public final class WorksheetPdf {
  private static final float POINTS_A_MM = 72 / 25.4f;
  private static final Color INK = new Color(Style.INK_BLACK);
  private static final Color NEW_STROKE = new Color(0xc8402a);
  private static final Color TO_TRACE = new Color(0xc4c4c4);
  private static final Color TO_COME = new Color(0xe6e6e6);
  private static final Color BORDER = new Color(0xc98f80);
  private static final Color GUIDE = new Color(0xe6c8c0);
  private static final float BORDER_MM = 0.25f;
  private static final float GUIDE_MM = 0.15f;
  private static final float DASH_MM = 0.9f;
  private static final int TRACED_SQUARES = 6;

  /** A model is inked once, in a square of this side, and its outlines are placed many times. */
  private static final Box MODEL_SQUARE = new Box(0, 0, 1000, 1000);

  // In that square, when it is a step of the sequence.
  private static final int NOTE_SIZE = 350;
  private static final int NOTE_BASELINE = 800;

  /** In that square: 0.01 mm on the paper. */
  private static final double ACCURACY = 0.5;

  /** The space between a square's edge and the model's, as a fraction of the side. */
  private static final double PADDING = 0.04;

  private final PDDocument pdf;
  private final PDPageContentStream content;

  private WorksheetPdf(PDDocument pdf, PDPageContentStream content) {
    this.pdf = pdf;
    this.content = content;
  }

  public static void write(Worksheet sheet, OutputStream out, Progress progress)
      throws IOException {
    float width = (float) sheet.size().widthMm * POINTS_A_MM;
    float height = (float) sheet.size().heightMm * POINTS_A_MM;
    try (PDDocument pdf = new PDDocument()) {
      PDDocumentOutline bookmarks = new PDDocumentOutline();
      StringBuilder text = new StringBuilder();
      for (List<Worksheet.Block> blocks : sheet.pages()) {
        progress.report((double) pdf.getNumberOfPages() / sheet.pages().size());
        PDPage page = new PDPage(new PDRectangle(width, height));
        pdf.addPage(page);
        try (PDPageContentStream content = new PDPageContentStream(pdf, page)) {
          content.transform(new Matrix(POINTS_A_MM, 0, 0, -POINTS_A_MM, 0, height));
          for (Worksheet.Block block : blocks) {
            new WorksheetPdf(pdf, content).draw(block);
            PDOutlineItem bookmark = new PDOutlineItem();
            bookmark.setTitle(block.character());
            bookmark.setDestination(page);
            bookmarks.addLast(bookmark);
            text.append(block.character());
          }
        }
      }
      pdf.getDocumentCatalog().setDocumentOutline(bookmarks);
      pdf.getDocumentInformation().setTitle(text.toString());
      pdf.getDocumentInformation().setProducer("Inkspline");
      // A fixed identifier makes equal worksheets equal files.
      pdf.setDocumentId((long) text.toString().hashCode());
      pdf.save(out);
    }
  }

  private void draw(Worksheet.Block block) throws IOException {
    drawSquares(block);
    Model model = block.model();
    if (model == null) {
      drawWithoutModel(block);
      return;
    }
    List<PDFormXObject> strokes = new ArrayList<>();
    Page inked = Page.of(model.inked(MODEL_SQUARE, Style.INK_BLACK));
    for (Stroke stroke : Kai.shape(inked).strokes()) {
      strokes.add(form(stroke));
    }
    for (int step = 0; step < block.steps(); step++) {
      int from = step * strokes.size() / block.steps();
      int to = (step + 1) * strokes.size() / block.steps();
      place(strokes.subList(to, strokes.size()), block.step(step), TO_COME);
      place(strokes.subList(0, from), block.step(step), INK);
      place(strokes.subList(from, to), block.step(step), NEW_STROKE);
    }
    for (int column = 0; column <= TRACED_SQUARES; column++) {
      place(strokes, block.cell(0, column), column == 0 ? INK : TO_TRACE);
    }
  }

  private void drawSquares(Worksheet.Block block) throws IOException {
    Box first = block.cell(0, 0);
    content.setStrokingColor(GUIDE);
    content.setLineWidth(GUIDE_MM);
    content.setLineDashPattern(new float[] {DASH_MM, DASH_MM}, 0);
    List<Box> cells = new ArrayList<>();
    for (int i = 0; i < Worksheet.ROWS * Worksheet.COLUMNS; i++) {
      Box cell = block.cell(i / Worksheet.COLUMNS, i % Worksheet.COLUMNS);
      cells.add(cell);
      line(cell.minX(), cell.centre().y(), cell.maxX(), cell.centre().y());
      line(cell.centre().x(), cell.minY(), cell.centre().x(), cell.maxY());
    }
    content.stroke();
    content.setStrokingColor(BORDER);
    content.setLineWidth(BORDER_MM);
    content.setLineDashPattern(new float[0], 0);
    float side = (float) first.width();
    for (Box cell : cells) {
      content.addRect((float) cell.minX(), (float) cell.minY(), side, side);
    }
    content.stroke();
  }

  private void line(double fromX, double fromY, double toX, double toY) throws IOException {
    content.moveTo((float) fromX, (float) fromY);
    content.lineTo((float) toX, (float) toY);
  }

  /** Says so, and shows the character in a typeface if the system has one for it. */
  private void drawWithoutModel(Worksheet.Block block) throws IOException {
    String codes =
        block
            .character()
            .codePoints()
            .mapToObj("U+%04X"::formatted)
            .collect(Collectors.joining(" "));
    place(List.of(note("No stroke model for " + codes)), block.step(0), INK);
    Shape outline = TypedCharacter.outline(block.character(), MODEL_SQUARE).orElse(null);
    if (outline != null) {
      place(
          List.of(form(sink -> TypedCharacter.trace(outline, ACCURACY, sink))),
          block.cell(0, 0),
          INK);
    }
  }

  /** A line of ASCII. The font is declared by hand, because PDFBox would scan the system's. */
  private PDFormXObject note(String text) throws IOException {
    COSDictionary font = new COSDictionary();
    font.setItem(COSName.TYPE, COSName.FONT);
    font.setItem(COSName.SUBTYPE, COSName.TYPE1);
    font.setName(COSName.BASE_FONT, "Helvetica");
    COSDictionary fonts = new COSDictionary();
    fonts.setItem("F", font);
    PDFormXObject form =
        form("BT /F %s Tf 1 0 0 -1 0 %s Tm (%s) Tj ET".formatted(NOTE_SIZE, NOTE_BASELINE, text));
    form.getResources().getCOSObject().setItem(COSName.FONT, fonts);
    return form;
  }

  private PDFormXObject form(Stroke stroke) throws IOException {
    return form(sink -> Inking.of(stroke, ACCURACY).forEach(fill -> fill.outline().trace(sink)));
  }

  /** A filled path in {@link #MODEL_SQUARE} that takes the colour in force where it is placed. */
  private PDFormXObject form(Consumer<Outline.Sink> path) throws IOException {
    StringBuilder operators = new StringBuilder();
    path.accept(
        new Outline.Sink() {
          @Override
          public void moveTo(double x, double y) {
            operators.append(Decimals.rounded(x, 1) + " " + Decimals.rounded(y, 1) + " m\n");
          }

          @Override
          public void lineTo(double x, double y) {
            operators.append(Decimals.rounded(x, 1) + " " + Decimals.rounded(y, 1) + " l\n");
          }

          @Override
          public void close() {
            operators.append("h\n");
          }
        });
    return form(operators + "f");
  }

  private PDFormXObject form(String operators) throws IOException {
    PDFormXObject form = new PDFormXObject(pdf);
    float side = (float) MODEL_SQUARE.width();
    form.setBBox(new PDRectangle(-side, -side, Worksheet.STEPS_A_LINE * side, 3 * side));
    form.setResources(new PDResources());
    try (OutputStream out = form.getStream().createOutputStream(COSName.FLATE_DECODE)) {
      out.write(operators.getBytes(StandardCharsets.US_ASCII));
    }
    return form;
  }

  private void place(List<PDFormXObject> forms, Box square, Color colour) throws IOException {
    Box inner = square.grownBy(-PADDING * square.width());
    float scale = (float) (inner.width() / MODEL_SQUARE.width());
    content.saveGraphicsState();
    content.transform(new Matrix(scale, 0, 0, scale, (float) inner.minX(), (float) inner.minY()));
    content.setNonStrokingColor(colour);
    for (PDFormXObject form : forms) {
      content.drawForm(form);
    }
    content.restoreGraphicsState();
  }
}
