package inkspline.format.xournal;

import inkspline.format.io.Contents;
import inkspline.format.io.Source;
import inkspline.format.reading.LimitCounter;
import inkspline.format.reading.Omissions;
import inkspline.format.syntax.XmlInput;
import inkspline.format.text.Colours;
import inkspline.format.text.Decimals;
import inkspline.format.text.Phrases;
import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads {@code .xopp} and {@code .xoj}: gzipped, zipped or plain. Layers are merged, and a stroke's
 * widths become pressures in a style whose width is in proportion to them.
 */
public final class XournalReader {
  private static final String ZIP_CONTENT = "content.xml";
  private static final int HIGHLIGHTER_ALPHA = 0x7f;
  private static final double MIN_WIDTH = 0.01;

  private final LimitCounter limits = new LimitCounter();
  private final Omissions omissions = new Omissions();
  private final char[] word = new char[64];
  private Style lastStyle = Style.DEFAULT;

  private XournalReader() {}

  public static boolean recognises(Source source) {
    if (!source.isZip()) {
      String root = XmlInput.rootName(source);
      return root.equals("xournal") || root.equals("MrWriter");
    }
    // A zip's entry names are not compressed. OpenDocument files have a content.xml too.
    return source.countAscii(ZIP_CONTENT) > 0 && source.countAscii("META-INF/manifest.xml") == 0;
  }

  public static Contents read(Source source) throws IOException {
    XournalReader reader = new XournalReader();
    Source content = source.isZip() ? source.entry(ZIP_CONTENT) : source;
    Document document = XmlInput.read(content, reader::document);
    reader.omissions.noteIn(source);
    return Contents.of(document);
  }

  private Document document(XmlInput xml) throws IOException {
    List<Page> pages = new ArrayList<>();
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      if (xml.name().equals("page")) {
        pages.add(page(xml));
      } else if (xml.name().equals("audio")) {
        omissions.add("sound recording");
      }
    }
    return Document.of(pages);
  }

  private Page page(XmlInput xml) throws IOException {
    limits.addPage();
    Box sheet = new Box(0, 0, size(xml, "width"), size(xml, "height"));
    Page page = Page.of(List.of()).withSheet(sheet);
    List<Stroke> strokes = new ArrayList<>();
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      if (xml.name().equals("background")) {
        page = withBackground(page, xml);
        continue;
      }
      while (xml.nextChild(depth + 1)) {
        switch (xml.name()) {
          case "stroke" -> stroke(xml, strokes);
          case "text" -> omissions.add("text");
          case "image" -> omissions.add("picture");
          case "teximage" -> omissions.add("typeset formula");
          case "timestamp" -> omissions.add("link to a sound recording");
          default -> omissions.add("unknown element");
        }
      }
    }
    return page.withStrokes(strokes);
  }

  private Page withBackground(Page page, XmlInput xml) {
    String type = xml.attribute("type", "solid");
    String colour = xml.attribute("color", "white");
    if (!type.equals("solid")) {
      omissions.add(type.equals("pdf") ? "PDF background" : "background picture");
    } else if (!colour.equals("white") && !colour.regionMatches(true, 0, "#ffffff", 0, 7)) {
      omissions.add("paper colour");
    }
    String style = xml.attribute("style", "");
    Paper paper = style.equals("lined") || style.equals("ruled") ? Paper.RULED : Paper.PLAIN;
    return page.withPaper(paper).withLabel(xml.attribute("name", ""));
  }

  private void stroke(XmlInput xml, List<Stroke> strokes) throws IOException {
    if (xml.attribute("tool", "pen").equals("eraser")) {
      // White paint over ink. As a stroke it would add to the solid where it meant to take away.
      omissions.add("whiteout stroke");
      return;
    }
    limits.addStroke();
    SegmentWidths widths =
        new SegmentWidths(xml.attribute("width", "1") + " " + xml.attribute("pressures", ""));
    boolean marker = xml.attribute("tool", "pen").equals("highlighter");
    int argb = colour(xml.attribute("color", "black"), marker);
    if (!xml.attribute("fill", "-1").equals("-1")) {
      omissions.add("fill");
    }
    if (!xml.attribute("style", "plain").equals("plain")) {
      omissions.add("dash pattern");
    }
    Samples.Builder samples = new Samples.Builder(false, widths.vary());
    int depth = xml.depth();
    for (double x = coordinate(xml, depth); !Double.isNaN(x); x = coordinate(xml, depth)) {
      double y = coordinate(xml, depth);
      if (Double.isNaN(y)) {
        throw new IllegalArgumentException("a stroke's last point has an x but no y");
      }
      limits.addSamples(1);
      samples.add(x, y, 0, widths.fractionAt(samples.size()));
    }
    if (samples.size() == 0) {
      omissions.add("empty stroke");
      return;
    }
    Style.Tip tip = marker ? Style.Tip.MARKER : Style.Tip.PEN;
    double width = Math.max(MIN_WIDTH, widths.full());
    Style style = Style.uniform(tip, argb, width).withThinning(widths.vary() ? 1 : 0);
    lastStyle = style.equals(lastStyle) ? lastStyle : style;
    strokes.add(Stroke.recorded(samples.build(), lastStyle));
  }

  /** The next number of a stroke's text, or NaN at its end. */
  private double coordinate(XmlInput xml, int depth) throws IOException {
    int next = xml.nextChar(depth);
    while (next >= 0 && next <= ' ') {
      next = xml.nextChar(depth);
    }
    int length = 0;
    for (; next > ' ' && length < word.length; next = xml.nextChar(depth)) {
      // Early versions wrote numbers in the user's locale.
      word[length++] = next == ',' ? '.' : (char) next;
    }
    double value = next > ' ' ? Double.NaN : Decimals.parse(word, 0, length, '.');
    if (length > 0 && Double.isNaN(value)) {
      throw new IllegalArgumentException(
          Phrases.notANumber("a coordinate", new String(word, 0, length)));
    }
    return value;
  }

  private static double size(XmlInput xml, String name) {
    return Decimals.require("the page's " + name, xml.attribute(name, "").replace(',', '.'));
  }

  /** Xournal++ takes the translucency from the tool, whatever the colour's own alpha is. */
  private static int colour(String text, boolean marker) {
    String spelled =
        switch (text) {
          case "blue" -> "#3333cc";
          case "lightblue" -> "#00c0ff";
          case "lightgreen" -> "#00ff00";
          case "orange" -> "#ff8000";
          default -> text;
        };
    Integer argb = Colours.parse(spelled);
    if (argb == null) {
      throw new IllegalArgumentException(Phrases.quoted(text) + " is not a colour");
    }
    return (argb & 0xffffff) | (marker ? HIGHLIGHTER_ALPHA : 0xff) << 24;
  }
}
