package inkspline.format.picture;

import static java.nio.charset.StandardCharsets.US_ASCII;

import inkspline.format.io.Export;
import inkspline.format.io.PictureOptions;
import inkspline.format.text.Decimals;
import inkspline.geometry.Box;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.jspecify.annotations.Nullable;

/**
 * Writes a PDF of vector outlines: a page for each page, and a bookmark for each label. A page has
 * its real size if that is known. The others have one scale, so that the writing keeps its
 * proportions.
 */
public final class PdfWriter implements CurveSink {
  private static final double DEFAULT_SIZE_MM = 210;
  private static final double POINTS_A_MM = 72 / 25.4;

  /** The smallest page that the PDF specification recommends. */
  private static final double MIN_SIDE_POINTS = 3;

  private final StringBuilder operators = new StringBuilder();
  private final PDResources resources = new PDResources();
  private final Box view;
  private final double scale;

  private PdfWriter(Box view, double scale) {
    this.view = view;
    this.scale = scale;
  }

  public static void write(Export export, OutputStream out) throws IOException {
    PictureLayout.requireInkView(export, "PDF");
    PictureOptions options = export.options().picture();
    List<Page> pages = export.fitForDisplay().pages();
    Map<Boolean, List<Page>> byRealSize =
        pages.stream().collect(Collectors.partitioningBy(page -> RealSize.applies(page, options)));
    RealSize.noteCutInk(byRealSize.getOrDefault(true, List.of()), export);
    double longest =
        byRealSize.getOrDefault(false, List.of()).stream()
            .mapToDouble(page -> page.extent().longerSide())
            .max()
            .orElse(1);
    double commonScale =
        Objects.requireNonNullElse(options.sizeMm(), DEFAULT_SIZE_MM) * POINTS_A_MM / longest;
    try (PDDocument pdf = new PDDocument()) {
      PDDocumentOutline bookmarks = new PDDocumentOutline();
      long contentHash = 0;
      for (int i = 0; i < pages.size(); i++) {
        PdfWriter content = onPaper(pages.get(i), options, commonScale);
        List<Stroke> strokes = pages.get(i).strokes();
        for (int k = 0; k < strokes.size(); k++) {
          export.progress().report((i + (double) k / strokes.size()) / pages.size());
          BezierOutline.of(strokes.get(k)).forEach(content::fill);
        }
        PDPage page = content.addTo(pdf);
        contentHash = 31 * contentHash + content.operators.toString().hashCode();
        if (!pages.get(i).label().isEmpty()) {
          PDOutlineItem bookmark = new PDOutlineItem();
          bookmark.setTitle(pages.get(i).label());
          bookmark.setDestination(page);
          bookmarks.addLast(bookmark);
        }
      }
      if (bookmarks.hasChildren()) {
        pdf.getDocumentCatalog().setDocumentOutline(bookmarks);
      }
      pdf.getDocumentInformation().setProducer("Inkspline");
      // Left to itself, PDFBox would take the time of day, and no two saves would be alike.
      pdf.setDocumentId(contentHash);
      pdf.save(out);
    }
  }

  /** A writer that has drawn a page's paper. */
  private static PdfWriter onPaper(Page page, PictureOptions options, double commonScale) {
    PdfWriter writer =
        RealSize.applies(page, options)
            ? new PdfWriter(
                RealSize.view(page), Objects.requireNonNull(page.mmPerUnit()) * POINTS_A_MM)
            : new PdfWriter(page.extent(), commonScale);
    writer.paper(options.backgroundArgb() != null ? options.backgroundArgb() : page.paperArgb());
    return writer;
  }

  private void paper(@Nullable Integer argb) {
    if (argb != null) {
      colour(argb);
      point(view.minX(), view.maxY());
      number(view.width() * scale);
      number(view.height() * scale);
      operators.append("re f\n");
    }
  }

  private void fill(BezierOutline outline) {
    colour(outline.argb());
    outline.trace(this);
    operators.append("f\n");
  }

  private void colour(int argb) {
    int alpha = argb >>> 24;
    COSName name = COSName.getPDFName("A" + alpha);
    if (resources.getExtGState(name) == null) {
      PDExtendedGraphicsState state = new PDExtendedGraphicsState();
      state.setNonStrokingAlphaConstant(alpha / 255f);
      resources.put(name, state);
    }
    operators.append('/').append(name.getName()).append(" gs ");
    for (int shift = 16; shift >= 0; shift -= 8) {
      number(((argb >> shift) & 255) / 255.0);
    }
    operators.append("rg\n");
  }

  private PDPage addTo(PDDocument pdf) throws IOException {
    float width = (float) Math.max(MIN_SIDE_POINTS, view.width() * scale);
    float height = (float) Math.max(MIN_SIDE_POINTS, view.height() * scale);
    PDPage page = new PDPage(new PDRectangle(width, height));
    PDStream stream = new PDStream(pdf);
    try (OutputStream content = stream.createOutputStream(COSName.FLATE_DECODE)) {
      content.write(operators.toString().getBytes(US_ASCII));
    }
    page.setContents(stream);
    page.setResources(resources);
    pdf.addPage(page);
    return page;
  }

  @Override
  public void moveTo(double x, double y) {
    point(x, y);
    operators.append("m\n");
  }

  @Override
  public void lineTo(double x, double y) {
    point(x, y);
    operators.append("l\n");
  }

  @Override
  public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
    point(x1, y1);
    point(x2, y2);
    point(x, y);
    operators.append("c\n");
  }

  @Override
  public void close() {
    operators.append("h\n");
  }

  private void point(double x, double y) {
    number((x - view.minX()) * scale);
    number((view.maxY() - y) * scale);
  }

  private void number(double value) {
    operators.append(Decimals.rounded(value, 3)).append(' ');
  }
}
