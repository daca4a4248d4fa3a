package inkspline.format.rnote;

import inkspline.format.reading.InkCollector;
import inkspline.format.syntax.JsonValue;
import inkspline.geometry.Box;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lays Rnote's strokes on its paper: pages under one another, or one canvas without edges. */
final class Sheets {
  private static final double MM_AN_INCH = 25.4;
  private static final double USUAL_DPI = 96;

  /** More pages than this to reach a stroke means that it lies far outside the document. */
  private static final int MAX_PAGES = 10_000;

  private Sheets() {}

  static void fill(InkCollector ink, List<Stroke> strokes, @Nullable JsonValue document) {
    if (document == null) {
      strokes.forEach(ink::add);
      return;
    }
    // Since version 0.13 these lie one level down.
    JsonValue config = document.get("config").or(document);
    try {
      JsonValue format = config.get("format");
      Page paper =
          Page.of(List.of())
              .withMmPerUnit(MM_AN_INCH / format.get("dpi").number(USUAL_DPI))
              .withPaperArgb(colour(config.get("background").get("color")));
      boolean paged =
          List.of("fixed_size", "continuous_vertical").contains(config.get("layout").text(""));
      paginate(
          ink,
          strokes,
          paged
              ? paper.withSheet(
                  new Box(0, 0, format.get("width").number(), format.get("height").number()))
              : paper);
    } catch (IllegalArgumentException e) {
      ink.omissions().skip("page format", "line 1", e);
      strokes.forEach(ink::add);
    }
  }

  /** Each stroke goes to the page that its middle is on. Pages keep the document's coordinates. */
  private static void paginate(InkCollector ink, List<Stroke> strokes, Page paper) {
    Box sheet = paper.sheet();
    Map<Integer, List<Stroke>> byPage =
        strokes.stream()
            .collect(
                Collectors.groupingBy(
                    stroke ->
                        sheet == null
                            ? 0
                            : (int)
                                Math.max(
                                    0,
                                    Math.min(
                                        MAX_PAGES - 1,
                                        stroke.bounds().centre().y() / sheet.height()))));
    int last = byPage.keySet().stream().max(Integer::compare).orElse(0);
    for (int i = 0; i <= last; i++) {
      Page own =
          sheet == null
              ? paper
              : paper.withSheet(
                  new Box(0, i * sheet.height(), sheet.width(), (i + 1) * sheet.height()));
      byPage.getOrDefault(i, List.of()).forEach(ink::add);
      ink.endPage(page -> own.withStrokes(page.strokes()));
    }
  }

  /** Null where there is none. */
  static @Nullable Integer colour(JsonValue colour) {
    int argb = 0;
    for (String part : List.of("a", "r", "g", "b")) {
      argb =
          argb << 8 | (int) Math.round(255 * Math.max(0, Math.min(1, colour.get(part).number(1))));
    }
    return colour.isNull() ? null : argb;
  }
}
