package inkspline.ink;

/**
 * How a skeleton is inked.
 *
 * @param argb the colour; its alpha makes a marker translucent
 * @param width the width at full pressure, in page units
 * @param thinning the share of the width lost at no pressure (or, with none recorded, at speed)
 * @param pressureGamma the pressure curve: pressure is raised to this power
 * @param taper how far the ends run out to a point, from 0 (not at all) to 1
 * @param inkLoad how wet a hairy brush starts, from 0 to 1
 */
public record Style(
    Tip tip,
    int argb,
    double width,
    double thinning,
    double pressureGamma,
    double taper,
    double inkLoad) {
  public static final int INK_BLACK = 0xff1a1714;

  /** The brush that a new page starts with. */
  public static final Style DEFAULT = new Style(Tip.BRUSH, INK_BLACK, 30, 0.85, 1, 0.5, 1);

  /** What touches the paper. */
  public enum Tip {
    PEN,
    BRUSH,
    MARKER,
    HAIRY
  }

  public Style {
    Ranges.require("width", width, 1e-12, Limits.COORDINATE);
    Ranges.require("thinning", thinning, 0, 1);
    Ranges.require("pressure gamma", pressureGamma, 0.1, 10);
    Ranges.require("taper", taper, 0, 1);
    Ranges.require("ink load", inkLoad, 0, 1);
  }

  /** The pen for ink that came without a style, sized so that its letters stay open. */
  public static Style suitedTo(Document document) {
    double width = WritingSize.share(document, 0.04);
    return new Style(Tip.PEN, INK_BLACK, width, 0.5, 1, 0.2, 1);
  }

  public Style withWidth(double newWidth) {
    return new Style(tip, argb, newWidth, thinning, pressureGamma, taper, inkLoad);
  }

  public Style withArgb(int newArgb) {
    return new Style(tip, newArgb, width, thinning, pressureGamma, taper, inkLoad);
  }

  public Style withPressureGamma(double gamma) {
    return new Style(tip, argb, width, thinning, gamma, taper, inkLoad);
  }
}
