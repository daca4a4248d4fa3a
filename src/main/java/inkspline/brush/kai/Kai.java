package inkspline.brush.kai;

import inkspline.geometry.numeric.Ranks;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.ink.WritingSize;
import java.util.List;

/**
 * Lays regular script over strokes whose tip is {@link Style.Tip#KAI}.
 *
 * <p>A stroke's form depends on the rest of its character, so a page is shaped as a whole before it
 * is drawn or modelled. What is stored stays as it was written. The results are the same on every
 * machine, and the methods are thread-safe.
 */
public final class Kai {
  private Kai() {}

  /**
   * The page as it is inked: each kai stroke is replaced, at its index, by an ordinary one, which
   * has other knots and keeps the samples and times. A page without kai is returned as it is.
   *
   * <p>A replacement keeps its identity from call to call until its stroke or its character
   * changes, so outlines and meshes can be cached by it.
   */
  public static Page shape(Page page) {
    return page.strokes().stream().anyMatch(PageShaper::isKai) ? PageShaper.shape(page) : page;
  }

  /** The form of a kai stroke that has no character around it. */
  public static KaiForm alone(Stroke stroke) {
    CentreLine line = StrokeMemo.of(stroke).line;
    Surroundings around = Surroundings.of(line, List.of(line), stroke.style().width());
    return StrokeParser.parse(line, around)
        .map(parse -> StrokeShaper.formed(stroke, line, parse, around))
        .orElseGet(() -> StrokeShaper.plain(stroke, PageShaper.letterWidth(stroke, line.bounds())));
  }

  /** The longer side of a typical character, to choose a width by. Always above 0. */
  public static double characterSize(Document document) {
    double[] sizes =
        document.pages().stream()
            .filter(page -> !page.strokes().isEmpty())
            .map(
                page ->
                    Characters.of(page.strokes().stream().map(StrokeShaper::centreLine).toList()))
            .mapToDouble(Characters::typicalSize)
            .filter(size -> size > 0)
            .toArray();
    return sizes.length == 0 ? WritingSize.of(document) : Ranks.median(sizes);
  }
}
