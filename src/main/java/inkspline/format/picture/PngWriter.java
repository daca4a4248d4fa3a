package inkspline.format.picture;

import inkspline.brush.Painter;
import inkspline.format.io.Export;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.PictureOptions;
import inkspline.geometry.Box;
import inkspline.ink.ContactSheet;
import inkspline.ink.Document;
import inkspline.ink.Page;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;

/** Writes a PNG of any size. Several pages become a {@link ContactSheet}. */
public final class PngWriter {
  private static final int DEFAULT_SIZE_PX = 1200;
  private static final int PIXELS_A_BAND = 1 << 22;

  private PngWriter() {}

  public static void write(Export export, OutputStream out) throws IOException {
    if (export.options().view() == ExportOptions.View.WRITER) {
      WriterPictures.writePng(export, out);
      return;
    }
    if (SolidPng.applies(export)) {
      SolidPng.write(export, out);
      return;
    }
    PictureLayout.requireInkView(export, "PNG");
    PictureOptions options = export.options().picture();
    Integer chosen = options.sizePx();
    // Cropping and thin lines both enlarge the ink, by how much is not yet known.
    Document document =
        chosen == null || export.options().trim()
            ? export.fitForDisplay()
            : export.fitForDisplay(chosen);
    Page sheet = ContactSheet.of(document);
    Box extent = sheet.extent();
    int sizePx =
        chosen != null
            ? chosen
            : PictureLayout.legibleSizePx(sheet.strokes(), extent, DEFAULT_SIZE_PX);
    Dimension pixels = PictureLayout.pixels(extent, sizePx);
    Box view = PictureLayout.squared(extent, pixels);
    Backdrop paper = Backdrop.of(document, sheet, options);
    paper.noteUnseenInk(document, export);
    PngEncoder png = new PngEncoder(out, pixels.width, pixels.height, !paper.isOpaque());
    double unit = view.height() / pixels.height;
    int bandRows = PIXELS_A_BAND / pixels.width;
    for (int top = 0; top < pixels.height; top += bandRows) {
      export.progress().report((double) top / pixels.height);
      int rows = Math.min(bandRows, pixels.height - top);
      BufferedImage band = new BufferedImage(pixels.width, rows, BufferedImage.TYPE_INT_ARGB);
      double minY = view.minY() + top * unit;
      Box bandView = new Box(view.minX(), minY, view.maxX(), minY + rows * unit);
      paper.paint(band, bandView);
      new Painter(band, bandView).strokes(sheet.strokes());
      png.add(band);
    }
    png.finish();
  }
}
