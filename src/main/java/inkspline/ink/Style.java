package inkspline.ink;

/**
 * How a skeleton is inked.
 *
 * @param tip what touches the paper
 * @param argb the colour; its alpha makes a marker translucent
 * @param width the width at full pressure, in page units
 * @param thinning the fraction of the width lost at no pressure (or, with none recorded, at speed)
 * @param pressureGamma the pressure curve: pressure is raised to this power
 * @param taper how far the ends run out to a point, from 0 (not at all) to 1
 * @param inkLoad how wet a hairy brush starts, from 0 to 1
 * @param nib how the edge is held, where the tip is {@link Tip#NIB}
 */
public record Style(
    Tip tip,
    int argb,
    double width,
    double thinning,
    double pressureGamma,
    double taper,
    double inkLoad,
    Nib nib) {
  /** The usual colour: the warm black of ground ink. */
  public static final int INK_BLACK = 0xff1a1714;

  /** A broad brush, and what a file gets for any member of a style that it leaves out. */
  public static final Style DEFAULT =
      uniform(Tip.BRUSH, INK_BLACK, 30).withThinning(0.85).withTaper(0.5);

  /** What touches the paper. */
  public enum Tip {
    /** A hard round point. */
    PEN,
    /** A soft round point, which thins at a lower speed. */
    BRUSH,
    /** A felt tip, for translucent ink. */
    MARKER,
    /** Separate hairs, which streak as they dry. */
    HAIRY,
    /** A brush that gives each basic stroke its form in regular script (楷书). */
    KAI,
    /** A broad edge. */
    NIB
  }

  /** Checks that every number is in its range. */
  public Style {
    Ranges.require("width", width, 1e-12, Limits.COORDINATE);
    Ranges.require("thinning", thinning, 0, 1);
    Ranges.require("pressure gamma", pressureGamma, 0.1, 10);
    Ranges.require("taper", taper, 0, 1);
    Ranges.require("ink load", inkLoad, 0, 1);
  }

  /** A style with the default nib. */
  public Style(
      Tip tip,
      int argb,
      double width,
      double thinning,
      double pressureGamma,
      double taper,
      double inkLoad) {
    this(tip, argb, width, thinning, pressureGamma, taper, inkLoad, Nib.DEFAULT);
  }

  /** A line of one width from end to end, from which the withers build any other style. */
  public static Style uniform(Tip tip, int argb, double width) {
    return new Style(tip, argb, width, 0, 1, 0, 1);
  }

  /** The pen for ink that came without a style, sized so that its letters stay open. */
  public static Style suitedTo(Document document) {
    double width = WritingSize.fraction(document, 0.04);
    return uniform(Tip.PEN, INK_BLACK, width).withThinning(0.5).withTaper(0.2);
  }

  /** The same style with another tip. */
  public Style withTip(Tip newTip) {
    return new Style(newTip, argb, width, thinning, pressureGamma, taper, inkLoad, nib);
  }

  /** The same style with another width at full pressure. */
  public Style withWidth(double newWidth) {
    return new Style(tip, argb, newWidth, thinning, pressureGamma, taper, inkLoad, nib);
  }

  /** The same style with another colour. */
  public Style withArgb(int newArgb) {
    return new Style(tip, newArgb, width, thinning, pressureGamma, taper, inkLoad, nib);
  }

  /** The same style with another thinning. */
  public Style withThinning(double newThinning) {
    return new Style(tip, argb, width, newThinning, pressureGamma, taper, inkLoad, nib);
  }

  /** The same style with another pressure curve. */
  public Style withPressureGamma(double newPressureGamma) {
    return new Style(tip, argb, width, thinning, newPressureGamma, taper, inkLoad, nib);
  }

  /** The same style with another taper. */
  public Style withTaper(double newTaper) {
    return new Style(tip, argb, width, thinning, pressureGamma, newTaper, inkLoad, nib);
  }

  /** The same style with another ink load. */
  public Style withInkLoad(double newInkLoad) {
    return new Style(tip, argb, width, thinning, pressureGamma, taper, newInkLoad, nib);
  }

  /** The same style with the edge held in another way. */
  public Style withNib(Nib newNib) {
    return new Style(tip, argb, width, thinning, pressureGamma, taper, inkLoad, newNib);
  }
}
