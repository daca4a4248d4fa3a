package inkspline.format.knots;

import inkspline.geometry.Box;
import inkspline.geometry.Grid;
import inkspline.ink.FitSettings;
import inkspline.ink.FitSettings.Method;
import inkspline.ink.Paper;
import inkspline.ink.SolidStyle;
import inkspline.ink.SolidStyle.Modelling;
import inkspline.ink.Style;
import inkspline.ink.Style.Tip;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Codes what seldom changes: styles, paper, grids and the fit's settings. Each is first flagged as
 * the same as the one before, or not.
 *
 * <p>The starting values and the order of the lists are the format's own, and must stay as they are
 * when the program's defaults change.
 */
final class SettingsCoder {
  private static final List<Method> METHODS = List.of(Method.BOUNDED, Method.FLEGAL);
  private static final List<Modelling> MODELLINGS = List.of(Modelling.FLOWING, Modelling.BLOCK);
  private static final List<Tip> TIPS = List.of(Tip.PEN, Tip.BRUSH, Tip.MARKER, Tip.HAIRY);
  private static final List<Paper> PAPERS =
      List.of(Paper.PLAIN, Paper.TIAN, Paper.MI, Paper.NINE_SQUARES, Paper.RULED);
  private static final SolidStyle FIRST_SOLID =
      new SolidStyle(Modelling.FLOWING, 1, 0, 1, "ink-stone");

  private final SymbolCoder symbols;
  private Style style = new Style(Tip.PEN, 0xff1a1714, 1, 0.5, 1, 0.2, 1);
  private Grid grid = new Grid(1, 0);
  private Paper paper = Paper.PLAIN;
  private @Nullable Box sheet;

  SettingsCoder(SymbolCoder symbols) {
    this.symbols = symbols;
  }

  @Nullable FitSettings fitSettings(@Nullable FitSettings given) {
    if (!flag(given != null, 1)) {
      return null;
    }
    FitSettings known = Objects.requireNonNullElse(given, FitSettings.bounded(1));
    Method method = choice(METHODS, known.method(), 1);
    return FitSettings.bounded(symbols.decimal(known.tolerance(), 2)).withMethod(method);
  }

  SolidStyle solidStyle(SolidStyle given) {
    if (!flag(!given.equals(FIRST_SOLID), 2)) {
      return FIRST_SOLID;
    }
    return new SolidStyle(
        choice(MODELLINGS, given.modelling(), 3),
        symbols.decimal(given.beta1(), 4),
        symbols.decimal(given.beta2(), 4),
        symbols.decimal(given.thickness(), 4),
        symbols.text(given.material()));
  }

  Paper paper(Paper given) {
    if (flag(given != paper, 3)) {
      paper = choice(PAPERS, given, 5);
    }
    return paper;
  }

  @Nullable Box sheet(@Nullable Box given) {
    if (flag(!Objects.equals(given, sheet), 4)) {
      Box known = Objects.requireNonNullElse(given, new Box(0, 0, 0, 0));
      sheet =
          flag(given != null, 5)
              ? new Box(
                  symbols.decimal(known.minX(), 6),
                  symbols.decimal(known.minY(), 6),
                  symbols.decimal(known.maxX(), 7),
                  symbols.decimal(known.maxY(), 7))
              : null;
    }
    return sheet;
  }

  Grid grid(Grid given) {
    if (flag(!given.equals(grid), 6)) {
      int digits = symbols.bounded(Field.SETTING, given.digits(), Grid.MAX_DIGITS, 8);
      grid = new Grid(digits, (int) symbols.signed(Field.SETTING, given.exponent(), 9));
    }
    return grid;
  }

  Style style(Style given) {
    if (flag(!given.equals(style), 7)) {
      style =
          new Style(
              flag(given.tip() != style.tip(), 8) ? choice(TIPS, given.tip(), 10) : style.tip(),
              flag(given.argb() != style.argb(), 9) ? colour(given.argb()) : style.argb(),
              number(given.width(), style.width(), 11),
              number(given.thinning(), style.thinning(), 12),
              number(given.pressureGamma(), style.pressureGamma(), 13),
              number(given.taper(), style.taper(), 14),
              number(given.inkLoad(), style.inkLoad(), 15));
    }
    return style;
  }

  private int colour(int argb) {
    int coded = 0;
    for (int shift = 24; shift >= 0; shift -= 8) {
      coded |=
          symbols.bounded(Field.SETTING, (argb >>> shift) & 0xff, 0xff, 16 + shift / 8) << shift;
    }
    return coded;
  }

  private double number(double given, double before, int context) {
    return flag(given != before, context) ? symbols.decimal(given, context) : before;
  }

  private <T> T choice(List<T> options, T given, int context) {
    return options.get(
        symbols.bounded(Field.SETTING, options.indexOf(given), options.size() - 1, context));
  }

  private boolean flag(boolean value, int context) {
    return symbols.flag(Field.FLAG, value, context);
  }
}
