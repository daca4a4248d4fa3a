package inkspline.format.knots;

import inkspline.geometry.Box;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Codes what a page is written on, as its differences from the last page or from a preset.
 *
 * <p>The presets and the order of the lists are the format's own. They must stay as they are when
 * the program's defaults change.
 */
final class PaperCoder {
  private static final List<Paper> PAPERS =
      List.of(Paper.PLAIN, Paper.TIAN, Paper.MI, Paper.NINE_SQUARES, Paper.RULED, Paper.LATIN);

  private static final double SHEET_WIDTH = 600;
  private static final Page BARE = new Page(List.of(), "", null, Paper.PLAIN, null);

  /** The window's new pages: a character, notes on A4 and on Letter, and a signature. */
  private static final List<Page> PRESETS =
      List.of(
          sheet(150, 150).withPaper(Paper.MI),
          ruled(210, 297, 11),
          ruled(215.9, 279.4, 11),
          ruled(100, 40, 28));

  private final SettingCoder settings;
  private Page last = BARE;

  PaperCoder(SettingCoder settings) {
    this.settings = settings;
  }

  /** Returns the page without its strokes and label. */
  Page code(Page given) {
    if (settings.rare(!members(given).equals(members(last)), 18)) {
      List<Page> bases = new ArrayList<>(PRESETS);
      bases.add(last);
      int nearest = Presets.nearest(bases, given, PaperCoder::members);
      last = codeDifferences(given, bases.get(settings.index(nearest, bases.size() - 1, 18)));
    }
    return last;
  }

  private Page codeDifferences(Page given, Page base) {
    Page page = base;
    if (differs(given.sheet(), base.sheet(), 19)) {
      page = page.withSheet(codeSheet(given.sheet()));
    }
    if (differs(given.paper(), base.paper(), 20)) {
      page = page.withPaper(settings.listed(PAPERS, given.paper(), 20));
    }
    if (differs(given.mmPerUnit(), base.mmPerUnit(), 21)) {
      page = page.withMmPerUnit(optionalNumber(given.mmPerUnit(), 21));
    }
    if (differs(given.lineSpacing(), base.lineSpacing(), 22)) {
      page = page.withLineSpacing(optionalNumber(given.lineSpacing(), 22));
    }
    if (differs(given.paperArgb(), base.paperArgb(), 23)) {
      boolean coloured = settings.flag(given.paperArgb() != null, 23);
      int argb = Objects.requireNonNullElse(given.paperArgb(), 0);
      page = page.withPaperArgb(coloured ? settings.colour(argb) : null);
    }
    return page;
  }

  private boolean differs(@Nullable Object given, @Nullable Object base, int context) {
    return settings.rare(!Objects.equals(given, base), context);
  }

  private @Nullable Box codeSheet(@Nullable Box given) {
    Box known = Objects.requireNonNullElse(given, new Box(0, 0, 0, 0));
    return settings.flag(given != null, 19)
        ? new Box(
            settings.number(known.minX(), 0, 24),
            settings.number(known.minY(), 0, 24),
            settings.number(known.maxX(), 19),
            settings.number(known.maxY(), 19))
        : null;
  }

  private @Nullable Double optionalNumber(@Nullable Double given, int context) {
    return settings.flag(given != null, context)
        ? settings.number(Objects.requireNonNullElse(given, 0.0), context)
        : null;
  }

  private static Page sheet(double widthMm, double heightMm) {
    return BARE.withSheet(new Box(0, 0, SHEET_WIDTH, SHEET_WIDTH * heightMm / widthMm))
        .withMmPerUnit(widthMm / SHEET_WIDTH);
  }

  private static Page ruled(double widthMm, double heightMm, double spacingMm) {
    return sheet(widthMm, heightMm)
        .withPaper(Paper.RULED)
        .withLineSpacing(spacingMm / (widthMm / SHEET_WIDTH));
  }

  private static List<?> members(Page page) {
    return Arrays.<@Nullable Object>asList(
        page.sheet(), page.paper(), page.mmPerUnit(), page.lineSpacing(), page.paperArgb());
  }
}
