package inkspline.format.inkml;

import inkspline.format.ink.StoredNames;
import inkspline.format.text.Colours;
import inkspline.format.text.Decimals;
import inkspline.geometry.Box;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The annotations of our own in which a page's paper is stored. Other programs ignore them. */
final class PageAnnotations {
  private static final String SHEET = "sheet";
  private static final String MM_PER_UNIT = "inkspline.mm-per-unit";
  private static final String PAPER = "inkspline.paper";
  private static final String PAPER_COLOUR = "inkspline.paper-colour";
  private static final String LINE_SPACING = "inkspline.line-spacing";

  /** Marks a page of no real size, whose traces are declared in points all the same. */
  private static final String UNKNOWN = "unknown";

  private PageAnnotations() {}

  /** The text of each annotation, by its type. */
  static Map<String, String> of(Page page) {
    Map<String, String> annotations = new LinkedHashMap<>();
    Box sheet = page.sheet();
    if (sheet != null) {
      annotations.put(
          SHEET,
          DoubleStream.of(sheet.minX(), sheet.minY(), sheet.maxX(), sheet.maxY())
              .mapToObj(Decimals::exact)
              .collect(Collectors.joining(" ")));
    }
    annotations.put(
        MM_PER_UNIT, page.mmPerUnit() == null ? UNKNOWN : Decimals.exact(page.mmPerUnit()));
    if (page.paper() != Paper.PLAIN) {
      annotations.put(PAPER, StoredNames.of(page.paper()));
    }
    if (page.paperArgb() != null) {
      annotations.put(PAPER_COLOUR, Colours.rgba(page.paperArgb()));
    }
    if (page.lineSpacing() != null) {
      annotations.put(LINE_SPACING, Decimals.exact(page.lineSpacing()));
    }
    return annotations;
  }

  /** The page with one annotation applied; those of other types change nothing. */
  static Page apply(Page page, String type, String text) {
    return switch (type) {
      case SHEET -> withSheet(page, text.split(" ", 5));
      case MM_PER_UNIT ->
          page.withMmPerUnit(text.equals(UNKNOWN) ? null : Decimals.require(type, text));
      case PAPER ->
          page.withPaper(
              StoredNames.lookUp(text, Paper.values(), StoredNames::of).orElse(Paper.PLAIN));
      case PAPER_COLOUR -> page.withPaperArgb(Colours.parse(text));
      case LINE_SPACING -> page.withLineSpacing(Decimals.require(type, text));
      default -> page;
    };
  }

  private static Page withSheet(Page page, String[] edges) {
    if (edges.length != 4) {
      return page;
    }
    double[] at = new double[4];
    Arrays.setAll(at, i -> Decimals.require("an edge of the sheet", edges[i]));
    return page.withSheet(new Box(at[0], at[1], at[2], at[3]));
  }
}
