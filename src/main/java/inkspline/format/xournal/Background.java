package inkspline.format.xournal;

import inkspline.format.reading.Omissions;
import inkspline.format.syntax.XmlElement;
import inkspline.format.syntax.XmlInput;
import inkspline.format.text.Colours;
import inkspline.format.text.Decimals;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import java.util.Map;
import java.util.Objects;

/** A page's {@code background} element: its label, its paper's colour and its ruling. */
final class Background {
  private static final int WHITE = 0xffffffff;

  /** Xournal++'s distance between ruled lines, in points. */
  private static final double DEFAULT_SPACING = 24;

  /** The entry of the {@code config} attribute that sets that distance. */
  private static final String SPACING_KEY = "r1=";

  /** Xournal's names for paper mean paler colours than its names for ink. */
  private static final Map<String, String> NAMED_COLOURS =
      Map.of(
          "blue", "#a0e8ff",
          "pink", "#ffc0d4",
          "green", "#80ffc0",
          "orange", "#ffc080",
          "yellow", "#ffff80");

  private Background() {}

  /** The page with the background just entered. White is no colour, so a theme's paper shows. */
  static Page read(XmlInput xml, Page plain, Omissions omissions) {
    Page page = plain.withLabel(xml.attribute("name", ""));
    String type = xml.attribute("type", "solid");
    if (!type.equals("solid")) {
      omissions.add(type.equals("pdf") ? "PDF background" : "background picture");
      return page;
    }
    String colour = xml.attribute("color", "white");
    Integer argb = Colours.parse(NAMED_COLOURS.getOrDefault(colour, colour));
    if (argb == null) {
      omissions.add("unknown paper colour");
    } else if (opaque(argb) != WHITE) {
      page = page.withPaperArgb(opaque(argb));
    }
    String style = xml.attribute("style", "plain");
    if (style.equals("lined") || style.equals("ruled")) {
      return page.withPaper(Paper.RULED).withLineSpacing(spacing(xml.attribute("config", "")));
    } else if (!style.equals("plain")) {
      omissions.add("paper pattern");
    }
    return page;
  }

  static String toXml(Page page, double pointsPerUnit) {
    String name = page.label().isEmpty() ? "" : " name=\"" + XmlElement.escaped(page.label()) + '"';
    String colour = Colours.rgba(opaque(Objects.requireNonNullElse(page.paperArgb(), WHITE)));
    String style = page.paper() == Paper.RULED ? "ruled" : "plain";
    if (page.paper() == Paper.RULED && page.lineSpacing() != null) {
      double spacing = Math.max(1, page.lineSpacing() * pointsPerUnit);
      style +=
          spacing == DEFAULT_SPACING
              ? ""
              : "\" config=\"" + SPACING_KEY + Decimals.rounded(spacing, 3);
    }
    return "<background%s type=\"solid\" color=\"%s\" style=\"%s\"/>\n"
        .formatted(name, colour, style);
  }

  private static double spacing(String config) {
    int key = ("," + config).indexOf("," + SPACING_KEY);
    double spacing =
        key < 0 ? 0 : Decimals.parse(config.substring(key + SPACING_KEY.length()).split(",", 2)[0]);
    return spacing >= 1 ? spacing : DEFAULT_SPACING;
  }

  private static int opaque(int argb) {
    return argb | 0xff000000;
  }
}
