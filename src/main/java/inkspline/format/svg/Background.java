package inkspline.format.svg;

import inkspline.format.reading.Omissions;
import inkspline.format.svg.css.ComputedStyle;
import inkspline.format.svg.css.Node;
import inkspline.geometry.Box;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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

  /** Both sides of a page on a desk are over this fraction of the desk's width. */
  private static final double PAGE_SIDE = 0.4;

  /** The fraction of the marks that may lie beside the pages. */
  private static final double MAX_STRAYS = 0.05;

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
    List<Mark> rest = marks.subList(first, marks.size());
    List<Integer> pages = argb == null ? List.of() : pagesAmong(rest, sheet);
    if (pages.isEmpty()) {
      return ruled(argb, rest, sheet, false, omissions);
    }
    List<Mark> ink = new ArrayList<>();
    Double spacing = null;
    for (int i = 0; i < pages.size(); i++) {
      int end = i + 1 < pages.size() ? pages.get(i + 1) : rest.size();
      Box edges = rest.get(pages.get(i)).bounds();
      Background page = ruled(null, rest.subList(pages.get(i) + 1, end), edges, true, omissions);
      ink.addAll(page.ink);
      spacing = spacing != null ? spacing : page.lineSpacing;
    }
    return new Background(Objects.requireNonNull(rest.get(0).fill()).argb(), spacing, ink);
  }

  /**
   * The indexes of pages that lie on a desk, as Stylus Labs' Write saves them: wide rectangles of
   * one opaque colour, each painted before the marks on it. None unless nearly all marks are on
   * one.
   */
  private static List<Integer> pagesAmong(List<Mark> marks, Box sheet) {
    List<Integer> pages = new ArrayList<>();
    int strays = 0;
    for (int i = 0; i < marks.size(); i++) {
      Mark mark = marks.get(i);
      Mark.Fill fill = mark.fill();
      Box page = pages.isEmpty() ? null : marks.get(pages.get(pages.size() - 1)).bounds();
      if (page != null && page.intersects(mark.bounds())) {
        continue;
      }
      if (fill != null
          && fill.argb() >>> 24 == 255
          && fill.equals(marks.get(0).fill())
          && mark.pen() == null
          && mark.isRectangle()
          && Math.min(mark.bounds().width(), mark.bounds().height()) > PAGE_SIDE * sheet.width()) {
        pages.add(i);
      } else if (page == null || ++strays > MAX_STRAYS * marks.size()) {
        return List.of();
      }
    }
    return pages.size() < marks.size() ? pages : List.of();
  }

  /**
   * Takes ruled lines off the start of the marks. Lines alone are ink, unless on a page that may be
   * blank.
   */
  private static Background ruled(
      @Nullable Integer argb,
      List<Mark> marks,
      Box sheet,
      boolean mayBeBlank,
      Omissions omissions) {
    int end = 0;
    while (end < marks.size() && isRuling(marks.get(end), sheet)) {
      end++;
    }
    List<Subpath> rules =
        marks.subList(0, end).stream().flatMap(mark -> mark.subpaths().stream()).toList();
    Double spacing = end < marks.size() || mayBeBlank ? evenSpacing(rules) : null;
    if (spacing != null) {
      rules.stream()
          .filter(rule -> rule.bounds().height() > 0)
          .forEach(rule -> omissions.add("upright ruled line"));
    }
    return new Background(
        argb == null || argb >>> 24 == 0 ? null : argb,
        spacing,
        marks.subList(spacing == null ? 0 : end, marks.size()));
  }

  Page applyTo(Page page) {
    return page.withPaperArgb(argb)
        .withLineSpacing(lineSpacing)
        .withPaper(lineSpacing == null ? Paper.PLAIN : Paper.RULED);
  }

  private static boolean covers(Mark mark, Box sheet) {
    Box grown = mark.bounds().grownBy(MARGIN * sheet.longerSide());
    return mark.fill() != null
        && grown.contains(sheet)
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
