package inkspline.format.font;

import inkspline.edit.compose.Em;
import inkspline.edit.compose.Glyph;
import inkspline.edit.compose.Scripts;
import inkspline.format.io.Export;
import inkspline.format.io.FontOptions;
import inkspline.format.syntax.XmlElement;
import inkspline.format.text.Decimals;
import inkspline.geometry.Box;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Document;
import inkspline.ink.Stroke;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Writes a hand's centre lines as an SVG 1.1 font, for a plotter. Paths are open, in the order and
 * direction of writing. Inkscape's Hershey Text takes one glyph for each character and no kerning,
 * so no more is written.
 */
public final class SvgFontWriter {
  /** A plotter drops a path of no length, so a dot is a line of this many units. */
  private static final double DOT_LENGTH = 4;

  private SvgFontWriter() {}

  public static void write(Export export, OutputStream out) throws IOException {
    SortedMap<String, List<Glyph>> glyphs = new TreeMap<>(new Repertoire(export, true).glyphs());
    GlyphOrder.SUBSTITUTES.forEach(
        (typeset, plain) ->
            glyphs.computeIfAbsent(typeset.toString(), c -> glyphs.get(plain.toString())));
    // A pen follows what was written, not the forms that a kai brush lays over it.
    Document fitted = export.fit();
    StringBuilder svg = new StringBuilder(header(export.options().font()));
    svg.append(element(" ", Em.SPACE, "")).append(element("\u00a0", Em.SPACE, ""));
    if (glyphs.keySet().stream().anyMatch(Scripts::isSquare)) {
      svg.append(element("\u3000", Em.SIZE, ""));
    }
    glyphs.forEach(
        (label, alternates) -> {
          Glyph glyph = alternates.get(0);
          svg.append(element(label, glyph.advance(), path(glyph.strokesIn(fitted))));
        });
    svg.append("</font>\n</defs>\n</svg>\n");
    out.write(svg.toString().getBytes(StandardCharsets.UTF_8));
  }

  private static String header(FontOptions font) {
    Box box = FontWriter.BOX;
    return String.format(
        Locale.ROOT,
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" version="1.1">
        <defs>
        <font id="%s" horiz-adv-x="%d">
        <font-face font-family="%s" units-per-em="%d" ascent="%d" descent="%d" cap-height="%d" \
        x-height="%d"/>
        <missing-glyph horiz-adv-x="%d" d="M%.0f 0V%.0fH%.0fV0Z"/>
        """,
        Names.postScriptName(font),
        Em.SPACE,
        XmlElement.escaped(Names.fullName(font)),
        Em.SIZE,
        Em.SQUARE_TOP,
        Em.SQUARE_TOP - Em.SIZE,
        Em.CAP_HEIGHT,
        Em.X_HEIGHT,
        GlyphOrder.MISSING_ADVANCE,
        box.minX(),
        box.height(),
        box.maxX());
  }

  private static String element(String character, int advance, String path) {
    return String.format(
        Locale.ROOT,
        "<glyph unicode=\"%s\" glyph-name=\"%s\" horiz-adv-x=\"%d\"%s/>\n",
        XmlElement.escaped(character),
        GlyphOrder.nameOf(character.codePointAt(0)),
        advance,
        path.isEmpty() ? "" : " d=\"" + path + '"');
  }

  private static String path(List<Stroke> strokes) {
    StringBuilder path = new StringBuilder();
    for (Stroke stroke : strokes) {
      SplineCurve curve = stroke.skeleton().curve();
      path.append(" M").append(point(curve.x(0), curve.y(0)));
      if (stroke.bounds().longerSide() < DOT_LENGTH) {
        path.append(" L").append(point(curve.x(0) + DOT_LENGTH, curve.y(0)));
        continue;
      }
      for (int span = 0; span < curve.end(); span++) {
        double[] bezier = curve.bezier(span);
        path.append(" C");
        for (int i = 2; i < bezier.length; i += 2) {
          path.append(point(bezier[i], bezier[i + 1]));
        }
      }
    }
    return path.toString().strip();
  }

  /** A font's y points up. */
  private static String point(double x, double y) {
    return " " + Decimals.rounded(x, 1) + " " + Decimals.rounded(-y, 1);
  }
}
