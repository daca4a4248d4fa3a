package inkspline.format.mesh;

import inkspline.format.io.Export;
import inkspline.format.io.FormatException;
import inkspline.format.text.Decimals;
import inkspline.ink.ContactSheet;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.solid.Mesh;
import inkspline.solid.SmsSurface;
import inkspline.solid.print.Print;
import inkspline.solid.print.Print.ThinStroke;
import inkspline.solid.print.PrintOptions;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;

/** Makes the printable mesh of an export, with its pages side by side, and notes what is thin. */
public final class PrintExport {
  /** A resin printer's pixel, the finest of any that people own. */
  private static final double DETAIL_MM = 0.05;

  private PrintExport() {}

  /** The union of the strokes, in millimetres. */
  public static Mesh of(Export export) throws FormatException {
    Document document = export.fitForDisplay(export.options().print().sizeMm() / DETAIL_MM);
    List<SmsSurface> surfaces = export.contents().surfaces();
    PrintOptions options = export.options().print();
    Print print;
    try {
      print =
          surfaces.isEmpty()
              ? Print.of(
                  ContactSheet.of(document), document.solidStyle(), options, export.progress())
              : Print.of(surfaces, document.solidStyle(), options, export.progress());
    } catch (IllegalArgumentException nothingToPrint) {
      throw new FormatException(String.valueOf(nothingToPrint.getMessage()));
    }
    if (!print.thinStrokes().isEmpty()) {
      warn(print.thinStrokes(), export);
    }
    return print.mesh();
  }

  private static void warn(List<ThinStroke> thin, Export export) {
    ThinStroke thinnest =
        thin.stream().min(Comparator.comparingDouble(ThinStroke::widthMm)).orElseThrow();
    String limit = Decimals.exact(Print.THINNEST_MM) + " mm";
    String width = twoDigits(thinnest.widthMm(), RoundingMode.DOWN) + " mm";
    String name = name(thinnest.index(), export);
    String finding =
        thin.size() == 1
            ? name + " narrows to " + width + ", thinner than " + limit + ", and may not print"
            : thin.size()
                + " strokes are thinner than "
                + limit
                + " in places and may not print ("
                + name
                + " narrows to "
                + width
                + ")";
    double enough = export.options().print().sizeMm() * Print.THINNEST_MM / thinnest.widthMm();
    export.note(
        finding
            + (enough <= PrintOptions.MAX_SIZE_MM
                ? "; use wider ink, or a size of " + twoDigits(enough, RoundingMode.UP) + " mm"
                : "; use wider ink"));
    long tooFine = thin.stream().filter(ThinStroke::tooFine).count();
    if (tooFine > 0) {
      export.note(
          tooFine + " of the strokes may be missing: they are too fine beside the whole print");
    }
  }

  private static String name(int index, Export export) {
    if (!export.contents().surfaces().isEmpty()) {
      return "surface " + (index + 1);
    }
    List<Page> pages = export.contents().document().pages();
    int page = 0;
    int stroke = index;
    while (stroke >= pages.get(page).strokes().size()) {
      stroke -= pages.get(page++).strokes().size();
    }
    return "stroke " + (stroke + 1) + (pages.size() > 1 ? " of page " + (page + 1) : "");
  }

  private static String twoDigits(double value, RoundingMode rounding) {
    return Decimals.exact(
        BigDecimal.valueOf(value).round(new MathContext(2, rounding)).doubleValue());
  }
}
