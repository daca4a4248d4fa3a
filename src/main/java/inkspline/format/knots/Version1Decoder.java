package inkspline.format.knots;

import inkspline.geometry.Box;
import inkspline.geometry.Grid;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Channel;
import inkspline.ink.Document;
import inkspline.ink.Fit;
import inkspline.ink.FitSettings;
import inkspline.ink.FitSettings.Method;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Skeleton;
import inkspline.ink.SolidStyle;
import inkspline.ink.SolidStyle.Modelling;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.ink.Style.Tip;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the content of a version 1 file, which is no longer written. It follows
 * docs/internals/knots-version-1.md line by line, context numbers included, and must never change.
 */
final class Version1Decoder {
  private static final List<Channel> CHANNELS =
      List.of(Channel.TIME, Channel.PRESSURE, Channel.WIDTH_FACTOR);
  private static final List<Paper> PAPERS =
      List.of(Paper.PLAIN, Paper.TIAN, Paper.MI, Paper.NINE_SQUARES, Paper.RULED);
  private static final int DRAWN = 1 << 3;
  private static final int BRISTLES = 1 << 4;
  private static final int ALL_PARTS = (1 << 5) - 1;
  private static final int MIN_TABLE_BITS = 12;

  private final SymbolCoder symbols;
  private final ItemCount itemCount;
  private final Version1Curves curves;
  private final List<Version1Profiles> profiles = new ArrayList<>();
  private @Nullable Fit fit;
  private @Nullable Box sheet;
  private Paper paper = Paper.PLAIN;
  private int strokeCount;
  private int parts;
  private Style style = new Style(Tip.PEN, 0xff1a1714, 1, 0.5, 1, 0.2, 1);
  private Grid grid = new Grid(1, 0);

  Version1Decoder(RangeCoder.Decoder decoder, long items) {
    symbols = new SymbolCoder(decoder, MIN_TABLE_BITS + Contexts.octave(items));
    itemCount = new ItemCount(items);
    curves = new Version1Curves(symbols, itemCount);
    for (Channel channel : CHANNELS) {
      profiles.add(new Version1Profiles(symbols, itemCount, channel, profiles.size()));
    }
  }

  Document document() {
    if (flag(1)) {
      Method method = choice(List.of(Method.BOUNDED, Method.FLEGAL), 1);
      FitSettings settings = FitSettings.bounded(decimal(2)).withMethod(method);
      long errorPercent = 100 - symbols.signed(Field.SETTING, 0, 20);
      fit = new Fit(settings, settings.tolerance() * (errorPercent / 100.0));
    }
    SolidStyle solid = new SolidStyle(Modelling.FLOWING, 1, 0, 1, "ink-stone");
    if (flag(2)) {
      Modelling modelling = choice(List.of(Modelling.FLOWING, Modelling.BLOCK), 3);
      solid = new SolidStyle(modelling, decimal(4), decimal(4), decimal(4), symbols.text(""));
    }
    long count = 1 + symbols.unsigned(Field.SETTING, 0, 21);
    itemCount.add(count);
    List<Page> pages = new ArrayList<>();
    while (pages.size() < count) {
      pages.add(page());
    }
    return new Document(pages, fit == null ? null : fit.settings(), solid);
  }

  private Page page() {
    String label = symbols.text("");
    if (flag(4)) {
      sheet = flag(5) ? new Box(decimal(6), decimal(6), decimal(7), decimal(7)) : null;
    }
    paper = flag(3) ? choice(PAPERS, 5) : paper;
    strokeCount = symbols.bounded(Field.STROKE_COUNT, 0, Integer.MAX_VALUE, strokeCount);
    curves.startPage();
    List<Stroke> strokes = new ArrayList<>();
    while (strokes.size() < strokeCount) {
      strokes.add(stroke());
    }
    return new Page(strokes, label, sheet, paper, null);
  }

  private Stroke stroke() {
    parts = flag(0) ? symbols.bounded(Field.SETTING, 0, ALL_PARTS, 0) : parts;
    style = flag(7) ? changedStyle() : style;
    grid = flag(6) ? symbols.grid(grid) : grid;
    SplineCurve curve = curves.read(grid);
    Skeleton skeleton = Skeleton.of(curve).onGrid(grid);
    for (int i = 0; i < CHANNELS.size(); i++) {
      if ((parts & (1 << i)) != 0) {
        skeleton = skeleton.with(CHANNELS.get(i), profiles.get(i).read(curve, grid));
      }
    }
    if ((parts & BRISTLES) != 0) {
      skeleton = skeleton.withBristles(new BristleCoder(symbols, itemCount).code(null));
    }
    Stroke stroke = Stroke.drawn(skeleton, style);
    return fit == null || (parts & DRAWN) != 0 ? stroke : stroke.fitted(skeleton, fit);
  }

  private Style changedStyle() {
    return new Style(
        flag(8) ? choice(List.of(Tip.PEN, Tip.BRUSH, Tip.MARKER, Tip.HAIRY), 10) : style.tip(),
        flag(9) ? symbols.colour(0) : style.argb(),
        flag(11) ? decimal(11) : style.width(),
        flag(12) ? decimal(12) : style.thinning(),
        flag(13) ? decimal(13) : style.pressureGamma(),
        flag(14) ? decimal(14) : style.taper(),
        flag(15) ? decimal(15) : style.inkLoad());
  }

  private boolean flag(int context) {
    return symbols.flag(Field.FLAG, false, context);
  }

  private double decimal(int context) {
    return symbols.decimal(0, context);
  }

  private <T> T choice(List<T> options, int context) {
    return options.get(symbols.bounded(Field.SETTING, 0, options.size() - 1, context));
  }
}
