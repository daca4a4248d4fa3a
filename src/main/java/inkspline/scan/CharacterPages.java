package inkspline.scan;

import inkspline.edit.compose.Scripts;
import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.geometry.Similarity;
import inkspline.geometry.numeric.Ranks;
import inkspline.ink.Document;
import inkspline.ink.FitSettings;
import inkspline.ink.LatinGuides;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Stroke;
import inkspline.scan.Baseline.Letter;
import inkspline.scan.layout.Cell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Puts each traced character on a page of its own, level and on font guides. All letters share one
 * scale and all CJK characters another, so the hand keeps its proportions.
 */
final class CharacterPages {
  private static final double SIDE = Page.DEFAULT_SHEET.height();

  /** The fraction of its square that one of the larger CJK characters takes. */
  private static final double SQUARE_FILL = 0.88;

  private static final double LARGER_RANK = 0.8;

  /** Where a full-width comma or stop lies in its square. */
  private static final Point STOP = new Point(0.25, 0.75);

  private CharacterPages() {}

  /**
   * A page for each cell but the specks. {@code strokes} are the cells', fitted by {@code
   * settings}.
   */
  static Document of(
      List<Cell> cells, List<List<Stroke>> strokes, double skewRadians, FitSettings settings) {
    Similarity level = Similarity.about(new Point(0, 0), 1, -skewRadians);
    List<Letter> all = new ArrayList<>();
    Map<Integer, List<Letter>> lines = new HashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      Box box =
          strokes.get(i).stream()
              .map(stroke -> stroke.skeleton().curve().transformed(level).bounds())
              .reduce(Box::union)
              .orElseThrow();
      all.add(new Letter(cells.get(i).label(), box));
      lines.computeIfAbsent(cells.get(i).line(), line -> new ArrayList<>()).add(all.get(i));
    }
    List<Letter> labelled = all.stream().filter(one -> !one.label().isEmpty()).toList();
    List<Letter> squares = labelled.stream().filter(one -> Scripts.isSquare(one.label())).toList();
    List<Letter> letters = labelled.stream().filter(one -> !Scripts.isSquare(one.label())).toList();
    // A hand of dashes or dots has no height, so the pen's width is the least.
    double pen =
        strokes.stream()
            .flatMap(List::stream)
            .mapToDouble(stroke -> stroke.style().width())
            .max()
            .orElseThrow();
    double xHeight = Math.max(pen, Baseline.xHeight(letters.isEmpty() ? all : letters));
    double side =
        Math.max(
            pen,
            Ranks.weightedQuantile(
                    squares.isEmpty() ? all : squares,
                    one -> one.box().longerSide(),
                    one -> 1,
                    LARGER_RANK)
                / SQUARE_FILL);

    List<Page> pages = new ArrayList<>();
    double largestScale = 0;
    for (int i = 0; i < cells.size(); i++) {
      Letter one = all.get(i);
      if (!cells.get(i).speck()) {
        boolean square =
            one.label().isEmpty() ? squares.size() > letters.size() : Scripts.isSquare(one.label());
        Box sheet =
            square
                ? squareAround(one, side)
                : guidesAround(
                    one, Objects.requireNonNull(lines.get(cells.get(i).line())), xHeight);
        double scale = SIDE / sheet.height();
        Similarity toPage =
            level
                .then(Similarity.moving(-sheet.minX(), -sheet.minY()))
                .then(new Similarity(scale, 0, 0, 0));
        largestScale = Math.max(largestScale, scale);
        pages.add(
            Page.of(strokes.get(i).stream().map(stroke -> stroke.transformed(toPage)).toList())
                .withSheet(new Box(0, 0, Math.rint(sheet.width() * scale), SIDE))
                .withPaper(Paper.LATIN)
                .withLabel(one.label()));
      }
    }
    return Document.of(pages)
        .withFitSettings(
            settings.withTolerance(PictureTracer.roundedDown(settings.tolerance() * largestScale)));
  }

  private static Box squareAround(Letter character, double side) {
    Point place = Scripts.isSquareStop(character.label()) ? STOP : new Point(0.5, 0.5);
    double left = character.box().centre().x() - place.x() * side;
    double top = character.box().centre().y() - place.y() * side;
    return new Box(left, top, left + side, top + side);
  }

  private static Box guidesAround(Letter letter, List<Letter> line, double xHeight) {
    double width =
        Math.max(LatinGuides.sheet(0, 1, 0, xHeight).height(), letter.box().width() + xHeight);
    return LatinGuides.sheet(
        letter.box().centre().x() - width / 2,
        width,
        Baseline.under(letter, line, xHeight),
        xHeight);
  }
}
