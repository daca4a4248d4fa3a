package inkspline.format.knots;

import inkspline.ink.Nib;
import inkspline.ink.SolidStyle;
import inkspline.ink.SolidStyle.Modelling;
import inkspline.ink.Style;
import inkspline.ink.Style.Tip;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Codes each stroke's style as its differences from the last one or from a preset, and the solid's.
 *
 * <p>The presets and the order of the lists are the format's own. They must stay as they are when
 * the program's defaults change.
 */
final class StyleCoder {
  private static final List<Tip> TIPS =
      List.of(Tip.PEN, Tip.BRUSH, Tip.MARKER, Tip.HAIRY, Tip.KAI, Tip.NIB);
  private static final List<Modelling> MODELLINGS = List.of(Modelling.FLOWING, Modelling.BLOCK);
  private static final SolidStyle USUAL_SOLID =
      new SolidStyle(Modelling.FLOWING, 1, 0, 1, "ink-stone");
  private static final int BLACK = 0xff1a1714;
  private static final int BLUE = 0xff1b2a4a;
  private static final Nib NIB = new Nib(45, true);

  /** The pen for ink that came without a style, then the window's presets. */
  private static final List<Style> PRESETS =
      List.of(
          new Style(Tip.PEN, BLACK, 4, 0.5, 1, 0.2, 1, NIB),
          new Style(Tip.KAI, BLACK, 44, 0.85, 1, 0.5, 1, NIB),
          new Style(Tip.PEN, BLUE, 1.6, 0.4, 0.7, 0.1, 1, NIB),
          new Style(Tip.PEN, BLUE, 4, 0.6, 0.8, 0.2, 1, NIB),
          new Style(Tip.BRUSH, BLACK, 16, 0.85, 1, 0.5, 1, NIB),
          new Style(Tip.NIB, BLACK, 10, 0.2, 1, 0, 1, NIB),
          new Style(Tip.HAIRY, BLACK, 48, 0.85, 1, 0.5, 0.65, NIB),
          new Style(Tip.MARKER, 0x80e8472b, 22, 0, 1, 0, 1, NIB));

  private final SettingCoder settings;
  private @Nullable Style last;

  StyleCoder(SettingCoder settings) {
    this.settings = settings;
  }

  SolidStyle code(SolidStyle given) {
    if (!settings.rare(!members(given).equals(members(USUAL_SOLID)), 8)) {
      return USUAL_SOLID;
    }
    return new SolidStyle(
        settings.choice(MODELLINGS, given.modelling(), 8),
        settings.number(given.beta1(), 8),
        settings.number(given.beta2(), 8),
        settings.number(given.thickness(), 8),
        settings.text(given.material()));
  }

  Style code(Style given) {
    if (last == null || settings.rare(!members(given).equals(members(last)), 9)) {
      List<Style> bases = new ArrayList<>(PRESETS);
      if (last != null) {
        bases.add(0, last);
      }
      int nearest = Presets.nearest(bases, given, StyleCoder::members);
      last = codeDifferences(given, bases.get(settings.index(nearest, bases.size() - 1, 9)));
    }
    return last;
  }

  private Style codeDifferences(Style given, Style base) {
    Nib nib = given.nib();
    return new Style(
        settings.rare(given.tip() != base.tip(), 10)
            ? settings.choice(TIPS, given.tip(), 10)
            : base.tip(),
        settings.rare(given.argb() != base.argb(), 11)
            ? settings.colour(given.argb())
            : base.argb(),
        settings.flag(given.width() != base.width(), 12)
            ? settings.number(given.width(), 12)
            : base.width(),
        settings.number(given.thinning(), base.thinning(), 13),
        settings.number(given.pressureGamma(), base.pressureGamma(), 14),
        settings.number(given.taper(), base.taper(), 15),
        settings.number(given.inkLoad(), base.inkLoad(), 16),
        settings.rare(
                nib.angleDegrees() != base.nib().angleDegrees()
                    || nib.followsPen() != base.nib().followsPen(),
                17)
            ? new Nib(settings.number(nib.angleDegrees(), 17), settings.flag(nib.followsPen(), 17))
            : base.nib());
  }

  /**
   * Styles are compared by these, since a record's first {@code equals} takes milliseconds to link.
   */
  private static List<?> members(Style style) {
    return List.of(
        style.tip(),
        style.argb(),
        style.width(),
        style.thinning(),
        style.pressureGamma(),
        style.taper(),
        style.inkLoad(),
        style.nib().angleDegrees(),
        style.nib().followsPen());
  }

  private static List<?> members(SolidStyle solid) {
    return List.of(
        solid.modelling(), solid.beta1(), solid.beta2(), solid.thickness(), solid.material());
  }
}
