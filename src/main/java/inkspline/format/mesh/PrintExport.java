package inkspline.format.mesh;

import inkspline.edit.compose.Inscription;
import inkspline.format.io.Export;
import inkspline.format.io.FormatException;
import inkspline.geometry.Point;
import inkspline.ink.ContactSheet;
import inkspline.ink.Document;
import inkspline.practice.model.BuiltInModels;
import inkspline.solid.Mesh;
import inkspline.solid.SmsSurface;
import inkspline.solid.print.Print;
import inkspline.solid.print.PrintOptions;
import inkspline.solid.print.SealOptions;
import inkspline.solid.seal.Seal;
import java.util.List;

/**
 * What an export gives a 3D printer: a seal, or the union of the strokes with the pages side by
 * side. Files and the window's preview both come from here.
 *
 * @param mesh in millimetres
 * @param gaps where a seal's will close, in millimetres from the top left of its impression
 */
public record PrintExport(Mesh mesh, List<Finding> findings, List<Point> gaps) {
  /** A resin printer's pixel, the finest of any that people own. */
  private static final double DETAIL_MM = 0.05;

  /** Makes the print, and notes its findings on the export. */
  public static PrintExport of(Export export) throws FormatException {
    SealOptions seal = export.options().print().seal();
    PrintExport made;
    try {
      made = seal == null ? plain(export) : seal(export, seal.layout());
    } catch (IllegalArgumentException nothingToPrint) {
      throw new FormatException(String.valueOf(nothingToPrint.getMessage()));
    }
    made.findings.forEach(finding -> export.note(finding.note()));
    return made;
  }

  private static PrintExport plain(Export export) {
    PrintOptions options = export.options().print();
    Document document = export.fitForDisplay(options.sizeMm() / DETAIL_MM);
    List<SmsSurface> surfaces = export.contents().surfaces();
    Print print =
        surfaces.isEmpty()
            ? Print.of(ContactSheet.of(document), document.solidStyle(), options, export.progress())
            : Print.of(surfaces, document.solidStyle(), options, export.progress());
    return new PrintExport(print.mesh(), PrintFindings.of(print, export), List.of());
  }

  private static PrintExport seal(Export export, SealOptions.Layout layout) throws FormatException {
    if (!export.contents().surfaces().isEmpty()) {
      throw new FormatException(
          "an SMS file holds surfaces and no ink to lay out as a seal; make a flat stamp of it");
    }
    // The ink may be a small part of its pages, so their size says nothing of the detail needed.
    Document document = export.fitForDisplay();
    Inscription inscription =
        switch (layout) {
          case AUTO -> Inscription.of(document, PrintExport::usualStrokes);
          case COLUMNS -> Inscription.inColumns(document, PrintExport::usualStrokes);
          case ROWS -> Inscription.inRows(document);
        };
    PrintOptions options = export.options().print();
    Seal seal = Seal.of(inscription.parts(), options, export.progress());
    return new PrintExport(
        seal.mesh(),
        PrintFindings.of(seal, inscription, options, document.pages().size()),
        seal.crowded() ? List.of() : seal.gaps().stream().map(Seal.Gap::place).toList());
  }

  /** By the built-in models; 0 for a character that they lack, or in a build without them. */
  public static int usualStrokes(String character) {
    return BuiltInModels.suitedTo(character)
        .loadWithOther()
        .flatMap(models -> models.find(character))
        .map(model -> model.strokes().size())
        .orElse(0);
  }
}
