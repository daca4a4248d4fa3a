package inkspline.format.inkml;

import static java.nio.charset.StandardCharsets.UTF_8;

import inkspline.format.io.Export;
import inkspline.format.io.StrokePoints;
import inkspline.format.syntax.XmlElement;
import inkspline.format.text.Decimals;
import inkspline.geometry.Box;
import inkspline.ink.Page;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Writes InkML: a group for each page, explicit values, and a page's unit as a point. */
public final class InkmlWriter {
  private static final String UNIT = "pt";

  private final StrokePoints points;
  private final Writer xml;
  private final Map<Style, String> brushIds = new LinkedHashMap<>();

  private InkmlWriter(StrokePoints points, Writer xml) {
    this.points = points;
    this.xml = xml;
  }

  public static void write(Export export, OutputStream out) throws IOException {
    Writer xml = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    InkmlWriter writer = new InkmlWriter(StrokePoints.forPolylines(export), xml);
    if (writer.points.document().strokes().anyMatch(InkmlWriter::isShaped)) {
      export.note(
          "left out the widths and lifted streaks along strokes; .ink and .knots keep them");
    }
    xml.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.write("<ink xmlns=\"" + InkmlReader.NAMESPACE + "\">\n");
    writer.definitions();
    List<Page> pages = writer.points.document().pages();
    for (int i = 0; i < pages.size(); i++) {
      export.progress().report((double) i / pages.size());
      writer.page(pages.get(i), i + 1);
    }
    xml.append("</ink>\n").flush();
  }

  private void definitions() throws IOException {
    Set<String> contexts = new TreeSet<>();
    for (Stroke stroke : points.document().strokes().toList()) {
      contexts.add(contextId(stroke));
      brushIds.putIfAbsent(stroke.style(), "brush" + (brushIds.size() + 1));
    }
    xml.write("  <definitions>\n    <timestamp xml:id=\"start\" time=\"0\"/>\n");
    for (String id : contexts) {
      xml.write("    <context xml:id=\"" + id + "\" timestampRef=\"#start\">\n");
      xml.write("      <traceFormat>\n");
      channel("X", "units=\"" + UNIT + '"');
      channel("Y", "units=\"" + UNIT + '"');
      if (id.contains("T")) {
        channel("T", "units=\"ms\" respectTo=\"#start\"");
      }
      if (id.contains("F")) {
        channel("F", "min=\"0\" max=\"1\"");
      }
      xml.write("      </traceFormat>\n    </context>\n");
    }
    for (Map.Entry<Style, String> brush : brushIds.entrySet()) {
      xml.write("    <brush xml:id=\"" + brush.getValue() + "\">\n");
      xml.write(Brush.toXml(brush.getKey(), UNIT) + "    </brush>\n");
    }
    xml.write("  </definitions>\n");
  }

  private void channel(String name, String attributes) throws IOException {
    xml.write("        <channel name=\"" + name + "\" type=\"decimal\" " + attributes + "/>\n");
  }

  private void page(Page page, int number) throws IOException {
    xml.write("  <traceGroup>\n");
    annotation("page", String.valueOf(number));
    if (!page.label().isEmpty()) {
      annotation("truth", page.label());
    }
    Box sheet = page.sheet();
    if (sheet != null) {
      annotation(
          "sheet", pair(sheet.minX(), sheet.minY()) + " " + pair(sheet.maxX(), sheet.maxY()));
    }
    for (Stroke stroke : page.strokes()) {
      xml.write("    <trace contextRef=\"#" + contextId(stroke));
      xml.write("\" brushRef=\"#" + brushIds.get(stroke.style()) + "\">");
      Samples samples = points.of(stroke);
      for (int i = 0; i < samples.size(); i++) {
        xml.write((i == 0 ? "" : ", ") + pair(samples.x(i), samples.y(i)));
        xml.write(samples.hasTime() ? " " + Decimals.exact(samples.timeMs(i)) : "");
        xml.write(samples.hasPressure() ? " " + Decimals.exact(samples.pressure(i)) : "");
      }
      xml.write("</trace>\n");
    }
    xml.write("  </traceGroup>\n");
  }

  private void annotation(String type, String text) throws IOException {
    String space = text.equals(text.strip()) ? "" : " xml:space=\"preserve\"";
    xml.write("    <annotation type=\"" + type + '"' + space + '>');
    xml.write(XmlElement.escaped(text) + "</annotation>\n");
  }

  private String contextId(Stroke stroke) {
    return "XY" + (points.hasTime(stroke) ? "T" : "") + (points.hasPressure(stroke) ? "F" : "");
  }

  private static boolean isShaped(Stroke stroke) {
    return !stroke.isRecordedOnly() && stroke.skeleton().widthFactor() != null;
  }

  private static String pair(double x, double y) {
    return Decimals.exact(x) + " " + Decimals.exact(y);
  }
}
