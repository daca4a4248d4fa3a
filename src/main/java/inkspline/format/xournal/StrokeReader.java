package inkspline.format.xournal;

import inkspline.format.reading.LimitCounter;
import inkspline.format.reading.Omissions;
import inkspline.format.syntax.XmlInput;
import inkspline.format.text.Colours;
import inkspline.format.text.Decimals;
import inkspline.format.text.Phrases;
import inkspline.ink.Limits;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads {@code stroke} elements. Widths become pressures, in a style that follows them exactly. */
final class StrokeReader {
  static final int HIGHLIGHTER_ALPHA = 0x7f;

  /** What C libraries print for a number that is not finite, or is rounded up past the largest. */
  private static final Pattern NOT_FINITE = Pattern.compile("(?i).*(nan|inf|#ind|e\\+?308).*");

  private final LimitCounter limits;
  private final Omissions omissions;
  private final char[] word = new char[64];
  private int wordLength;
  private String badCoordinate = "";
  private Style lastStyle = Style.DEFAULT;

  StrokeReader(LimitCounter limits, Omissions omissions) {
    this.limits = limits;
    this.omissions = omissions;
  }

  /** The visible parts of the stroke just entered; none if its element is not whole. */
  List<Stroke> read(XmlInput xml) throws IOException {
    String place = "line " + xml.line();
    SegmentWidths widths =
        new SegmentWidths(xml.attribute("width", "1") + " " + xml.attribute("pressures", ""));
    Style style = style(xml, widths);
    if (widths.isDamaged()) {
      omissions.skip("width", place, "it is no number");
    }
    List<Stroke> parts = new ArrayList<>();
    Samples.Builder part = new Samples.Builder(false, widths.vary());
    int depth = xml.depth();
    for (int point = 0; nextWord(xml, depth); point++) {
      double x = coordinate();
      boolean hasY = nextWord(xml, depth);
      double y = hasY ? coordinate() : Double.NaN;
      if (!hasY && !xml.wasWhole()) {
        break;
      } else if (Double.isNaN(x) || Double.isNaN(y)) {
        String cause = hasY ? badCoordinate : "a stroke's last point has an x but no y";
        omissions.skip("point", "line " + xml.line(), cause);
        continue;
      }
      boolean goesOn = widths.isVisible(point);
      if (goesOn || part.size() > 0) {
        LimitCounter.requireStrokeSize(part.size() + 1);
        limits.addSamples(1);
        part.add(x, y, 0, widths.fractionAt(goesOn ? point : point - 1));
      }
      if (!goesOn && part.size() > 0) {
        parts.add(stroke(part, style));
        part = new Samples.Builder(false, true);
      }
    }
    if (part.size() > 0) {
      parts.add(stroke(part, style));
    }
    if (parts.isEmpty() && xml.wasWhole()) {
      omissions.add("invisible stroke");
    }
    return xml.wasWhole() ? parts : List.of();
  }

  private Stroke stroke(Samples.Builder part, Style style) {
    limits.addStroke();
    return Stroke.recorded(part.build(), style);
  }

  private Style style(XmlInput xml, SegmentWidths widths) {
    if (!xml.attribute("fill", "-1").equals("-1")) {
      omissions.add("fill");
    }
    if (!xml.attribute("style", "plain").equals("plain")) {
      omissions.add("dash pattern");
    }
    boolean marker = xml.attribute("tool", "pen").equals("highlighter");
    // Xournal++ takes the translucency from the tool, whatever the colour's own alpha is.
    int argb = (colour(xml) & 0xffffff) | (marker ? HIGHLIGHTER_ALPHA : 0xff) << 24;
    Style style =
        Style.uniform(marker ? Style.Tip.MARKER : Style.Tip.PEN, argb, widths.full())
            .withThinning(widths.vary() && !marker ? 1 : 0);
    lastStyle = style.equals(lastStyle) ? lastStyle : style;
    return lastStyle;
  }

  private int colour(XmlInput xml) {
    String text = xml.attribute("color", "black");
    Integer argb =
        Colours.parse(
            switch (text) {
              case "blue" -> "#3333cc";
              case "lightblue" -> "#00c0ff";
              case "lightgreen" -> "#00ff00";
              case "orange" -> "#ff8000";
              default -> text;
            });
    if (argb == null) {
      String cause = Phrases.quoted(text) + " is not a colour, so black was used";
      omissions.skip("colour", "line " + xml.line(), cause);
    }
    return argb == null ? 0 : argb;
  }

  /** Reads the next word of a stroke's text; false at its end. */
  private boolean nextWord(XmlInput xml, int depth) throws IOException {
    int next = xml.nextChar(depth);
    while (next >= 0 && next <= ' ') {
      next = xml.nextChar(depth);
    }
    for (wordLength = 0; next > ' '; next = xml.nextChar(depth)) {
      if (wordLength == word.length) {
        throw new IllegalArgumentException("a coordinate has more than 64 characters");
      }
      // Early versions wrote numbers in the user's locale.
      word[wordLength++] = next == ',' ? '.' : (char) next;
    }
    return wordLength > 0;
  }

  /**
   * The word as a coordinate, or NaN for a number out of range. Other text fails the stroke, since
   * the words after it may no longer pair up.
   */
  private double coordinate() {
    double value = Decimals.parse(word, 0, wordLength, '.');
    if (Math.abs(value) <= Limits.COORDINATE) {
      return value;
    }
    String text = new String(word, 0, wordLength);
    badCoordinate =
        Double.isNaN(value)
            ? Phrases.notANumber("a coordinate", text)
            : "a coordinate is over the limit of 1e12";
    if (Double.isNaN(value) && !NOT_FINITE.matcher(text).matches()) {
      throw new IllegalArgumentException(badCoordinate);
    }
    return Double.NaN;
  }
}
