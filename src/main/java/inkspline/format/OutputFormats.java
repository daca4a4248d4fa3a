package inkspline.format;

import static inkspline.format.io.OutputFormat.Feature.CHANNELS;
import static inkspline.format.io.OutputFormat.Feature.NATIVE;
import static inkspline.format.io.OutputFormat.Feature.PAGES;
import static inkspline.format.io.OutputFormat.Feature.PAPER_SIZE;
import static inkspline.format.io.OutputFormat.Feature.PIXEL_SIZE;
import static inkspline.format.io.OutputFormat.Feature.POINTS;
import static inkspline.format.io.OutputFormat.Feature.PRINT_SIZE;
import static inkspline.format.io.OutputFormat.Feature.REPLAY;
import static inkspline.format.io.OutputFormat.Feature.SURFACES;
import static inkspline.format.io.OutputFormat.Feature.SVG_KIND;
import static inkspline.format.io.OutputFormat.Feature.TRANSPARENCY;

import inkspline.format.font.FontWriter;
import inkspline.format.font.SvgFontWriter;
import inkspline.format.gcode.GcodeWriter;
import inkspline.format.glb.GlbWriter;
import inkspline.format.ink.InkFormat;
import inkspline.format.inkml.InkmlWriter;
import inkspline.format.io.Export;
import inkspline.format.io.ExportOptions.View;
import inkspline.format.io.OutputFormat;
import inkspline.format.io.OutputFormat.Kind;
import inkspline.format.io.PictureOptions;
import inkspline.format.knots.KnotsCodec;
import inkspline.format.obj.ObjWriter;
import inkspline.format.picture.GifWriter;
import inkspline.format.picture.PdfWriter;
import inkspline.format.picture.PngWriter;
import inkspline.format.picture.SvgWriter;
import inkspline.format.sms.SmsFormat;
import inkspline.format.stl.StlWriter;
import inkspline.format.table.TableFormat;
import inkspline.format.threemf.ThreeMfWriter;
import inkspline.format.xournal.XournalWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Every format that is written, by kind. */
final class OutputFormats {
  // Lambdas, since a method reference would load each writer, and PDFBox, at every start.
  static final List<OutputFormat> ALL =
      List.of(
          OutputFormat.of(
              "Inkspline document",
              "ink",
              Kind.INK,
              (export, out) -> InkFormat.write(export, out),
              PAGES,
              NATIVE),
          OutputFormat.of(
              "Knot file",
              "knots",
              Kind.INK,
              (export, out) -> out.write(KnotsCodec.encode(export.fit())),
              PAGES,
              CHANNELS),
          OutputFormat.of(
              "CSV table",
              "csv",
              Kind.INK,
              (export, out) -> TableFormat.write(export, out),
              PAGES,
              POINTS,
              CHANNELS),
          OutputFormat.of(
              "InkML",
              "inkml",
              Kind.INK,
              (export, out) -> InkmlWriter.write(export, out),
              PAGES,
              POINTS,
              CHANNELS),
          OutputFormat.of(
              "Xournal++ notebook",
              "xopp",
              Kind.INK,
              (export, out) -> XournalWriter.write(export, out),
              PAGES),
          OutputFormat.of(
              "SVG picture",
              "svg",
              Kind.PICTURE,
              OutputFormats::writeSvg,
              SVG_KIND,
              TRANSPARENCY,
              PAPER_SIZE,
              REPLAY),
          OutputFormat.of(
                  "PNG picture",
                  "png",
                  Kind.PICTURE,
                  (export, out) -> PngWriter.write(export, out),
                  SURFACES,
                  TRANSPARENCY,
                  PIXEL_SIZE)
              .withViews(View.values()),
          OutputFormat.of(
              "PDF document",
              "pdf",
              Kind.PICTURE,
              (export, out) -> PdfWriter.write(export, out),
              PAGES,
              TRANSPARENCY,
              PAPER_SIZE),
          OutputFormat.of(
                  "GIF animation",
                  "gif",
                  Kind.PICTURE,
                  (export, out) -> GifWriter.write(export, out),
                  PIXEL_SIZE,
                  REPLAY)
              .withViews(View.INK, View.WRITER),
          OutputFormat.of(
              "STL print",
              "stl",
              Kind.PRINT,
              (export, out) -> StlWriter.write(export, out),
              SURFACES,
              PRINT_SIZE),
          OutputFormat.of(
              "3MF print",
              "3mf",
              Kind.PRINT,
              (export, out) -> ThreeMfWriter.write(export, out),
              SURFACES,
              PRINT_SIZE),
          OutputFormat.of(
              "OBJ model",
              "obj",
              Kind.MODEL,
              (export, out) -> ObjWriter.write(export, out),
              SURFACES,
              PRINT_SIZE),
          OutputFormat.of(
                  "glTF model",
                  "glb",
                  Kind.MODEL,
                  (export, out) -> GlbWriter.write(export, out),
                  SURFACES,
                  PRINT_SIZE,
                  REPLAY)
              .withViews(View.SOLID, View.WRITER),
          OutputFormat.of(
              "SMS surfaces",
              "sms",
              Kind.MODEL,
              (export, out) -> SmsFormat.write(export, out),
              SURFACES),
          OutputFormat.of(
              "G-code",
              "gcode",
              Kind.TOOLPATH,
              (export, out) -> GcodeWriter.write(export, out),
              PAPER_SIZE),
          OutputFormat.of(
              "TrueType font",
              "ttf",
              Kind.FONT,
              (export, out) -> FontWriter.writeTrueType(export, out),
              PAGES),
          OutputFormat.of(
              "Web font",
              "woff",
              Kind.FONT,
              (export, out) -> FontWriter.writeWoff(export, out),
              PAGES));

  private OutputFormats() {}

  private static void writeSvg(Export export, OutputStream out) throws IOException {
    if (export.options().picture().svg() == PictureOptions.Svg.FONT) {
      SvgFontWriter.write(export, out);
    } else {
      SvgWriter.write(export, out);
    }
  }
}
