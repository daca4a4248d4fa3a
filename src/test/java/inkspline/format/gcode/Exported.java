package inkspline.format.gcode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import inkspline.format.io.Contents;
import inkspline.format.io.Export;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.Machine;
import inkspline.format.io.PictureOptions;
import inkspline.format.io.ToolpathOptions;
import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Stroke;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;

/** A document's G-code and notes, with the ink as the writer was given it. */
record Exported(byte[] bytes, List<String> notes, Document shown) {
  /** For the comparison of a tool's marks with the ink: finer than the paths' stated accuracy. */
  private static final double PIXEL_MM = 0.04;

  static Exported of(Document document, ExportOptions options) throws IOException {
    Export export = new Export(Contents.of(document), options, Progress.NONE);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    GcodeWriter.write(export, out);
    return new Exported(out.toByteArray(), export.notes(), export.fitForDisplay());
  }

  static Exported of(Page page, Machine machine) throws IOException {
    return of(Document.of(List.of(page)), options(machine));
  }

  static ExportOptions options(Machine machine) {
    return ExportOptions.DEFAULT.withToolpath(ToolpathOptions.DEFAULT.withMachine(machine));
  }

  static ExportOptions options(Machine machine, double sizeMm) {
    return options(machine).withPicture(PictureOptions.DEFAULT.withSizeMm(sizeMm));
  }

  /** The page on a sheet with a real size, so that a test knows where its ink belongs. */
  static Page onSheet(Page page, double longerSideMm) {
    Box reach = page.strokes().stream().map(Stroke::reach).reduce(Box::union).orElseThrow();
    Box sheet = reach.grownBy(0.02 * reach.longerSide());
    return page.withSheet(sheet).withMmPerUnit(longerSideMm / sheet.longerSide());
  }

  String text() {
    return new String(bytes, ISO_8859_1);
  }

  Replay replay() {
    return new Replay(bytes);
  }

  /** Of the swept tool and the ink, for one page {@link #onSheet}. */
  double overlap() {
    return overlap(false);
  }

  double overlap(boolean withGrain) {
    return Marks.swept(replay(), PIXEL_MM)
        .overlap(Marks.inked(shown.pages().get(0), PIXEL_MM, withGrain));
  }
}
