package inkspline.format.inkml;

import inkspline.format.ink.StoredNames;
import inkspline.format.reading.SuitedStyle;
import inkspline.format.syntax.XmlElement;
import inkspline.format.text.Colours;
import inkspline.format.text.Decimals;
import inkspline.format.text.Phrases;
import inkspline.ink.Nib;
import inkspline.ink.Style;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A brush's properties, by name, and their meaning as a style.
 *
 * <p>A brush's width is that at half pressure, as Windows draws it. The rest of a style is stored
 * in properties of our own, which other programs ignore.
 */
record Brush(Map<String, XmlElement> properties) {
  static final Brush DEFAULT = new Brush(Map.of());

  private static final String OWN_PREFIX = "inkspline.";

  /** Windows draws from a quarter of the width at no pressure to seven quarters at full. */
  private static final double THINNING = 6 / 7.0;

  private static final double MIN_WIDTH = 1e-9;

  /** The properties that stand for a style, on a page whose unit has this size. */
  static String toXml(Style style, double unitMm) {
    String width = Decimals.rounded(unitMm * style.width() * (1 - style.thinning() / 2), 9);
    return property("width", width + "\" units=\"mm")
        + property("height", width + "\" units=\"mm")
        + property("color", Colours.rgb(style.argb()))
        + property("transparency", String.valueOf(255 - (style.argb() >>> 24)))
        + property("ignorePressure", String.valueOf(style.thinning() == 0))
        + property(OWN_PREFIX + "tip", StoredNames.of(style.tip()))
        + property(OWN_PREFIX + "width", Decimals.exact(style.width()))
        + property(OWN_PREFIX + "thinning", Decimals.exact(style.thinning()))
        + property(OWN_PREFIX + "pressureGamma", Decimals.exact(style.pressureGamma()))
        + property(OWN_PREFIX + "taper", Decimals.exact(style.taper()))
        + property(OWN_PREFIX + "inkLoad", Decimals.exact(style.inkLoad()))
        + (style.nib().equals(Nib.DEFAULT)
            ? ""
            : property(OWN_PREFIX + "nibAngle", Decimals.exact(style.nib().angleDegrees()))
                + property(OWN_PREFIX + "nibFollowsPen", String.valueOf(style.nib().followsPen())));
  }

  /** This brush with an element's properties over its own. */
  Brush with(XmlElement brush) {
    Map<String, XmlElement> merged = new HashMap<>(properties);
    for (XmlElement property : brush.children()) {
      merged.put(property.attribute("name", ""), property);
    }
    return new Brush(merged);
  }

  /**
   * The style; a {@link SuitedStyle} placeholder if the width is unknown in page units.
   *
   * @param unitMm the size of the page's unit, or NaN
   */
  Style toStyle(double unitMm, boolean hasPressure) {
    int argb = Colours.faded(colour(), 1 - number("transparency", 0) / 255);
    Style.Tip tip =
        StoredNames.lookUp(text(OWN_PREFIX + "tip"), Style.Tip.values(), StoredNames::of)
            .orElse(null);
    if (tip != null) {
      return new Style(
          tip,
          argb,
          number(OWN_PREFIX + "width", 1),
          number(OWN_PREFIX + "thinning", 0),
          number(OWN_PREFIX + "pressureGamma", 1),
          number(OWN_PREFIX + "taper", 0),
          number(OWN_PREFIX + "inkLoad", 1),
          new Nib(
              number(OWN_PREFIX + "nibAngle", Nib.DEFAULT.angleDegrees()),
              !text(OWN_PREFIX + "nibFollowsPen").equals("false")));
    }
    boolean marker = text("rasterOp").equals("maskPen") || text("tip").equals("rectangle");
    // A highlighter multiplies its colour with what is under it; half its alpha comes near that.
    boolean masks = text("rasterOp").equals("maskPen") && argb >>> 24 == 0xff;
    argb = masks ? Colours.faded(argb, 0.5) : argb;
    double width = Math.max(length("width", unitMm), length("height", unitMm));
    if (!(width > MIN_WIDTH)) {
      return SuitedStyle.placeholder(argb);
    }
    boolean constantWidth = !hasPressure || List.of("true", "1").contains(text("ignorePressure"));
    double thinning = constantWidth ? 0 : THINNING;
    return Style.uniform(
            marker ? Style.Tip.MARKER : Style.Tip.PEN, argb, width / (1 - thinning / 2))
        .withThinning(thinning);
  }

  private int colour() {
    String text = text("color");
    Integer argb = text.isEmpty() ? Integer.valueOf(Style.INK_BLACK) : Colours.parse(text);
    if (argb == null) {
      throw new IllegalArgumentException("a brush's color " + Phrases.quoted(text) + " is not one");
    }
    return argb;
  }

  private double length(String name, double unitMm) {
    XmlElement property = properties.get(name);
    String unit = property == null ? "" : property.attribute("units", "");
    double millimetres = Units.millimetres(unit);
    return number(name, 0) * (Double.isNaN(millimetres) ? 1 : millimetres / unitMm);
  }

  private double number(String name, double otherwise) {
    return text(name).isEmpty() ? otherwise : Decimals.require("a brush's " + name, text(name));
  }

  private String text(String name) {
    XmlElement property = properties.get(name);
    return property == null ? "" : property.attribute("value", "").strip();
  }

  private static String property(String name, String value) {
    return "      <brushProperty name=\"" + name + "\" value=\"" + value + "\"/>\n";
  }
}
