package inkspline.format.svg;

import inkspline.format.reading.Omissions;
import inkspline.format.svg.css.ComputedStyle;
import inkspline.format.svg.css.Node;
import inkspline.geometry.Box;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The paper that a drawing paints under its ink: a colour, and then perhaps ruled lines.
 *
 * @param argb the paper's colour, or null
 * @param lineSpacing that of ruled lines, or null if there are none
 * @param ink the marks that follow
 */
record Background(@Nullable Integer argb, @Nullable Double lineSpacing, List<Mark> ink) {
  /** A rectangle may fall short of the sheet's edges by this fraction, and still cover it. */
  private static final double MARGIN = 0.02;

  /** A ruled line crosses at least this fraction of the sheet. */
  private static final double RULE_LENGTH = 0.7;

  private static final int MIN_RULES = 6;

  static Background of(
      List<Mark> marks, Node root, Definitions definitions, Box sheet, Omissions omissions) {
    ComputedStyle style = definitions.styleInPlace(root);
    String css = style.get(style.has("background-color") ? "background-color" : "background");
    Integer argb = definitions.colour(css, style);
    int first = 0;
    for (; first < marks.size() && covers(marks.get(first), sheet); first++) {
      Mark.Fill fill = marks.get(first).fill();
      // A pattern or a tint over a plain rectangle leaves the paper that rectangle's colour.
      argb = fill != null && (first == 0 || argb == null) ? Integer.valueOf(fill.argb()) : argb;
    }
    int end = first;
    while (end < marks.size() && isRuling(marks.get(end), sheet)) {
      end++;
    }
    List<Subpath> rules =
        marks.subList(first, end).stream().flatMap(mark -> mark.subpaths().stream()).toList();
    Double spacing = end < marks.size() ? evenSpacing(rules) : null;
    if (spacing != null) {
      rules.stream()
          .filter(rule -> rule.bounds().height() > 0)
          .forEach(rule -> omissions.add("upright ruled line"));
      first = end;
    }
    return new Background(
        argb == null || argb >>> 24 == 0 ? null : argb,
        spacing,
        marks.subList(first, marks.size()));
  }

  Page applyTo(Page page) {
    return page.withPaperArgb(argb)
        .withLineSpacing(lineSpacing)
        .withPaper(lineSpacing == null ? Paper.PLAIN : Paper.RULED);
  }

  private static boolean covers(Mark mark, Box sheet) {
    Box grown = mark.bounds().grownBy(MARGIN * sheet.longerSide());
    return mark.fill() != null
        && grown.union(sheet).equals(grown)
        && mark.isRectangle()
        && (mark.stencil() == null || mark.stencil().isRectangle());
  }

  private static boolean isRuling(Mark mark, Box sheet) {
    return mark.subpaths().stream()
        .allMatch(
            line -> {
              Box box = line.bounds();
              return line.segments() == 1
                  && ((box.height() == 0 && box.width() > RULE_LENGTH * sheet.width())
                      || (box.width() == 0 && box.height() > RULE_LENGTH * sheet.height()));
            });
  }

  /** The step between the level lines, if there are enough and it is even; else null. */
  private static @Nullable Double evenSpacing(List<Subpath> rules) {
    double[] levels =
        rules.stream()
            .filter(rule -> rule.bounds().height() == 0)
            .mapToDouble(rule -> rule.start().y())
            .sorted()
            .toArray();
    if (levels.length < MIN_RULES) {
      return null;
    }
    double step = (levels[levels.length - 1] - levels[0]) / (levels.length - 1);
    boolean even =
        IntStream.range(1, levels.length)
            .allMatch(i -> Math.abs(levels[i] - levels[i - 1] - step) < MARGIN * step);
    return even ? step : null;
  }
}
