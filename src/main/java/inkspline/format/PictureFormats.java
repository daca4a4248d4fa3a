package inkspline.format;

import inkspline.format.io.OutputFormat;
import inkspline.format.picture.GifWriter;
import inkspline.format.picture.PdfWriter;
import inkspline.format.picture.PngWriter;
import inkspline.format.picture.SvgWriter;
import java.util.List;

/** The registry's pictures. */
final class PictureFormats {
  private PictureFormats() {}

  // Lambdas, since a method reference would load each writer, and PDFBox, at every start.
  static List<OutputFormat> outputs() {
    return List.of(
        new OutputFormat("SVG picture", "svg", (export, out) -> SvgWriter.write(export, out)),
        new OutputFormat("PNG picture", "png", (export, out) -> PngWriter.write(export, out)),
        new OutputFormat("PDF document", "pdf", (export, out) -> PdfWriter.write(export, out)),
        new OutputFormat("GIF animation", "gif", (export, out) -> GifWriter.write(export, out)));
  }
}
