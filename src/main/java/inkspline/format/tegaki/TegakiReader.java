package inkspline.format.tegaki;

import inkspline.format.io.Contents;
import inkspline.format.io.Source;
import inkspline.format.reading.LimitCounter;
import inkspline.format.reading.Omissions;
import inkspline.format.reading.PenAngles;
import inkspline.format.reading.RawStroke;
import inkspline.format.reading.Recorder;
import inkspline.format.syntax.XmlInput;
import inkspline.format.text.Decimals;
import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.Limits;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/** Reads one character, or a collection of them with a page for each. */
public final class TegakiReader {
  /** Tegaki's canvas, where a character states no size. */
  private static final double DEFAULT_SIDE = 1000;

  private record RawPage(Page page, List<RawStroke> strokes) {}

  private final Source source;
  private final Recorder recorder = new Recorder();
  private final Omissions omissions = new Omissions();
  private final Queue<RawPage> rawPages = new ArrayDeque<>();

  private TegakiReader(Source source) {
    this.source = source;
  }

  /** Tomoe's dictionaries, from which the format comes, have the same characters. */
  public static boolean recognises(Source source) {
    String root = XmlInput.rootName(source);
    return root.equals("character")
        || root.equals("character-collection")
        || (root.equals("dictionary") && source.head().contains("<strokes"));
  }

  public static Contents read(Source source) throws IOException {
    TegakiReader reader = new TegakiReader(source);
    Document document = XmlInput.salvage(source, reader::document, Omissions::hasInk);
    return Contents.of(reader.omissions.report(document, source));
  }

  private Document document(XmlInput xml) throws IOException {
    // Counted first, so that a file over the limit is refused without the wait for parsing it.
    new LimitCounter().addSamples(source.countAscii("<point "));
    findCharacters(xml);
    double fullPressure = recorder.fullPressure(source);
    List<Page> pages = new ArrayList<>();
    for (RawPage next = rawPages.poll(); next != null; next = rawPages.poll()) {
      List<Stroke> strokes = new ArrayList<>();
      for (RawStroke raw : next.strokes()) {
        strokes.add(Stroke.recorded(recorder.samples(raw, 1, fullPressure), Style.DEFAULT));
      }
      pages.add(next.page().withStrokes(strokes));
    }
    if (pages.isEmpty()) {
      throw new IllegalArgumentException("the collection has no characters");
    }
    recorder.noteRepairs(source);
    return Document.of(pages).withSuitedStyle();
  }

  private void findCharacters(XmlInput xml) throws IOException {
    if (xml.name().equals("character")) {
      character(xml);
      return;
    }
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      findCharacters(xml);
    }
  }

  private void character(XmlInput xml) throws IOException {
    recorder.limits().addPage();
    String label = "";
    double width = DEFAULT_SIDE;
    double height = DEFAULT_SIDE;
    List<RawStroke> strokes = new ArrayList<>();
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      switch (xml.name()) {
        case "utf8" -> label = xml.text().strip();
        case "width" -> width = side(xml);
        case "height" -> height = side(xml);
        case "strokes" -> strokes(xml, strokes);
        default -> omissions.add("unknown element");
      }
    }
    Page page = Page.of(List.of()).withLabel(label).withSheet(new Box(0, 0, width, height));
    rawPages.add(new RawPage(page, strokes));
  }

  private double side(XmlInput xml) throws IOException {
    double side = Decimals.parse(xml.text());
    if (side >= 1 && side <= Limits.COORDINATE) {
      return side;
    }
    omissions.skip("size", "line " + xml.line(), "a character's side is no usable number");
    return DEFAULT_SIDE;
  }

  private void strokes(XmlInput xml, List<RawStroke> strokes) throws IOException {
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      try {
        while (xml.nextChild(depth + 1)) {
          point(xml);
        }
        RawStroke raw = recorder.endStroke();
        if (xml.wasWhole() && raw != null) {
          strokes.add(raw);
        } else if (xml.wasWhole()) {
          omissions.add("empty stroke");
        }
      } catch (IllegalArgumentException e) {
        omissions.skip("stroke", "line " + xml.line(), e);
        recorder.discardStroke();
      }
    }
  }

  private void point(XmlInput xml) {
    recorder.add(
        xml.number("x"), xml.number("y"), optional(xml, "timestamp"), optional(xml, "pressure"));
    if (xml.attribute("xtilt") != null) {
      // Tegaki stores GTK's tilt, which runs from −1 to 1.
      recorder.set(PenAngles.ofTiltXY(90 * optional(xml, "xtilt"), 90 * optional(xml, "ytilt")));
    }
  }

  /** NaN if the attribute is absent or no number; the recorder fills such gaps. */
  private static double optional(XmlInput xml, String attribute) {
    String text = xml.attribute(attribute);
    return text == null ? Double.NaN : Decimals.parse(text);
  }
}
