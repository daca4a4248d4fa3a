package inkspline.format.xournal;

import inkspline.format.io.Contents;
import inkspline.format.io.Source;
import inkspline.format.reading.LimitCounter;
import inkspline.format.reading.Omissions;
import inkspline.format.reading.Whiteout;
import inkspline.format.syntax.XmlInput;
import inkspline.format.text.Decimals;
import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code .xopp} and {@code .xoj}: gzipped, zipped or plain. Layers are merged. */
public final class XournalReader {
  /** The format's unit is the point. */
  static final double MM_PER_POINT = 25.4 / 72;

  private static final String ZIP_CONTENT = "content.xml";

  private final LimitCounter limits = new LimitCounter();
  private final Omissions omissions = new Omissions();
  private final StrokeReader strokeReader = new StrokeReader(limits, omissions);
  private final Whiteout whiteout = new Whiteout(limits);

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
    Document document = XmlInput.salvage(content, reader::document, Omissions::hasInk);
    return Contents.of(reader.omissions.report(document, source));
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
    Page page = Page.of(List.of()).withMmPerUnit(MM_PER_POINT);
    try {
      page = page.withSheet(new Box(0, 0, size(xml, "width"), size(xml, "height")));
    } catch (IllegalArgumentException e) {
      omissions.skip("page size", "line " + xml.line(), e);
    }
    List<Stroke> strokes = new ArrayList<>();
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      if (xml.name().equals("background")) {
        page = Background.read(xml, page, omissions);
        continue;
      }
      while (xml.nextChild(depth + 1)) {
        switch (xml.name()) {
          case "stroke" -> stroke(xml, strokes);
          case "text" -> omissions.add("text");
          case "image" -> omissions.add("picture");
          case "teximage" -> omissions.add("typeset formula");
          case "link" -> omissions.add("link");
          case "timestamp" -> omissions.add("sound recording's link");
          default -> omissions.add("unknown element");
        }
      }
    }
    return page.withStrokes(strokes);
  }

  private void stroke(XmlInput xml, List<Stroke> strokes) throws IOException {
    int line = xml.line();
    boolean erases = xml.attribute("tool", "pen").equals("eraser");
    try {
      for (Stroke part : strokeReader.read(xml)) {
        if (!erases) {
          strokes.add(part);
        } else if (!whiteout.apply(part, strokes)) {
          omissions.add("whiteout stroke");
        }
      }
    } catch (IllegalArgumentException e) {
      omissions.skip("stroke", "line " + line, e);
    }
  }

  private static double size(XmlInput xml, String name) {
    return Decimals.require("the page's " + name, xml.attribute(name, "").replace(',', '.'));
  }
}
