package inkspline.format.inkml;

import static java.nio.charset.StandardCharsets.UTF_8;

import inkspline.format.io.Export;
import inkspline.format.io.StrokePoints;
import inkspline.format.syntax.XmlElement;
import inkspline.format.text.Decimals;
import inkspline.geometry.Box;
import inkspline.ink.Channel;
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
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes InkML: a group for each page, explicit values, and a page's unit as a point. */
public final class InkmlWriter {
  private static final String UNIT = "pt";

  private final StrokePoints points;
  private final Writer xml;
  private final Map<Style, String> brushIds = new LinkedHashMap<>();

  /** How a trace format declares a channel. */
  private record Declaration(String name, String attributes) {
    static Declaration of(Channel channel) {
      return switch (channel) {
        case TIME -> new Declaration("T", "units=\"ms\" respectTo=\"#start\"");
        case PRESSURE -> new Declaration("F", "min=\"0\" max=\"1\"");
        default -> throw new IllegalArgumentException("InkML is written without " + channel.noun());
      };
    }
  }

  private InkmlWriter(StrokePoints points, Writer xml) {
    this.points = points;
    this.xml = xml;
  }

  public static void write(Export export, OutputStream out) throws IOException {
    Writer xml = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    InkmlWriter writer = new InkmlWriter(StrokePoints.forPolylines(export), xml);
    if (writer.points.document().strokes().anyMatch(InkmlWriter::hasWidthFactor)) {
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
    Map<String, List<Channel>> contexts = new TreeMap<>();
    for (Stroke stroke : points.document().strokes().toList()) {
      contexts.put(contextId(stroke), points.channels(stroke));
      brushIds.putIfAbsent(stroke.style(), "brush" + (brushIds.size() + 1));
    }
    xml.write("  <definitions>\n    <timestamp xml:id=\"start\" time=\"0\"/>\n");
    for (Map.Entry<String, List<Channel>> context : contexts.entrySet()) {
      String id = context.getKey();
      xml.write("    <context xml:id=\"" + id + "\" timestampRef=\"#start\">\n");
      xml.write("      <traceFormat>\n");
      channel("X", "units=\"" + UNIT + '"');
      channel("Y", "units=\"" + UNIT + '"');
      for (Channel channel : context.getValue()) {
        channel(Declaration.of(channel).name(), Declaration.of(channel).attributes());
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
      List<Channel> channels = samples.channels();
      for (int i = 0; i < samples.size(); i++) {
        xml.write((i == 0 ? "" : ", ") + pair(samples.x(i), samples.y(i)));
        for (Channel channel : channels) {
          xml.write(" " + Decimals.exact(samples.value(channel, i)));
        }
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
    return points.channels(stroke).stream()
        .map(channel -> Declaration.of(channel).name())
        .collect(Collectors.joining("", "XY", ""));
  }

  private static boolean hasWidthFactor(Stroke stroke) {
    return !stroke.isRecordedOnly() && stroke.skeleton().widthFactor() != null;
  }

  private static String pair(double x, double y) {
    return Decimals.exact(x) + " " + Decimals.exact(y);
  }
}
