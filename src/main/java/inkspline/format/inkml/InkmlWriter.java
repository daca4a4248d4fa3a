package inkspline.format.inkml;

import static java.nio.charset.StandardCharsets.UTF_8;

import inkspline.format.io.Export;
import inkspline.format.io.Losses;
import inkspline.format.io.StrokePoints;
import inkspline.format.syntax.XmlElement;
import inkspline.format.text.Decimals;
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
import java.util.Objects;

/**
 * Writes InkML: a group for each page, with explicit values in the page's own units. Where their
 * real size is not known, they are declared as points.
 */
public final class InkmlWriter {
  private static final double MM_PER_POINT = Units.millimetres("pt");
  private static final int ANGLE_PLACES = 6;

  /** What a trace's context declares. */
  private record ContextKey(List<Channel> channels, double unitMm) {}

  /** A brush's width is a real length, so it depends on the page's unit. */
  private record BrushKey(Style style, double unitMm) {}

  private final StrokePoints points;
  private final Writer xml;
  private final Map<ContextKey, String> contextIds = new LinkedHashMap<>();
  private final Map<BrushKey, String> brushIds = new LinkedHashMap<>();

  private InkmlWriter(StrokePoints points, Writer xml) {
    this.points = points;
    this.xml = xml;
  }

  public static void write(Export export, OutputStream out) throws IOException {
    Writer xml = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    InkmlWriter writer = new InkmlWriter(StrokePoints.forPolylines(export), xml);
    new Losses(writer.points.document())
        .channel("widths along strokes", Channel.WIDTH_FACTOR)
        .liftedStreaks()
        .tracings()
        .noteIn(export);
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
    for (Page page : points.document().pages()) {
      for (Stroke stroke : page.strokes()) {
        contextIds.putIfAbsent(contextKey(stroke, page), "context" + (contextIds.size() + 1));
        brushIds.putIfAbsent(brushKey(stroke, page), "brush" + (brushIds.size() + 1));
      }
    }
    xml.write("  <definitions>\n    <timestamp xml:id=\"start\" time=\"0\"/>\n");
    for (Map.Entry<ContextKey, String> context : contextIds.entrySet()) {
      context(context.getKey(), context.getValue());
    }
    for (Map.Entry<BrushKey, String> brush : brushIds.entrySet()) {
      xml.write("    <brush xml:id=\"" + brush.getValue() + "\">\n");
      xml.write(Brush.toXml(brush.getKey().style(), brush.getKey().unitMm()) + "    </brush>\n");
    }
    xml.write("  </definitions>\n");
  }

  /** A unit other than the point or the millimetre is stated as an ink source's resolution. */
  private void context(ContextKey key, String id) throws IOException {
    boolean inPoints = key.unitMm() == MM_PER_POINT;
    boolean hasResolution = !inPoints && key.unitMm() != 1;
    xml.write("    <context xml:id=\"" + id + "\" timestampRef=\"#start\">\n");
    xml.write(hasResolution ? "      <inkSource xml:id=\"" + id + "Source\">\n" : "");
    xml.write("      <traceFormat>\n");
    channel("X", inPoints ? "units=\"pt\"" : "units=\"mm\"");
    channel("Y", inPoints ? "units=\"pt\"" : "units=\"mm\"");
    for (Channel channel : key.channels()) {
      switch (channel) {
        case TIME -> channel("T", "units=\"ms\" respectTo=\"#start\"");
        case PRESSURE -> channel("F", "min=\"0\" max=\"1\"");
        case TILT -> channel("OE", "units=\"deg\"");
        case AZIMUTH -> channel("OA", "units=\"deg\"");
        default -> throw new IllegalArgumentException("points have no " + channel.noun());
      }
    }
    xml.write("      </traceFormat>\n");
    if (hasResolution) {
      xml.write("      <channelProperties>\n");
      for (String axis : List.of("X", "Y")) {
        xml.write("        <channelProperty channel=\"" + axis + "\" name=\"resolution\" value=\"");
        xml.write(Decimals.exact(1 / key.unitMm()) + "\" units=\"1/mm\"/>\n");
      }
      xml.write("      </channelProperties>\n      </inkSource>\n");
    }
    xml.write("    </context>\n");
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
    for (Map.Entry<String, String> own : PageAnnotations.of(page).entrySet()) {
      annotation(own.getKey(), own.getValue());
    }
    for (Stroke stroke : page.strokes()) {
      xml.write("    <trace contextRef=\"#" + contextIds.get(contextKey(stroke, page)));
      xml.write("\" brushRef=\"#" + brushIds.get(brushKey(stroke, page)) + "\">");
      Samples samples = points.of(stroke);
      List<Channel> channels = samples.channels();
      for (int i = 0; i < samples.size(); i++) {
        xml.write((i == 0 ? "" : ", ") + Decimals.exact(samples.x(i)));
        xml.write(" " + Decimals.exact(samples.y(i)));
        for (Channel channel : channels) {
          xml.write(" " + text(channel, samples.value(channel, i)));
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

  private ContextKey contextKey(Stroke stroke, Page page) {
    return new ContextKey(points.channels(stroke), unitMm(page));
  }

  private static BrushKey brushKey(Stroke stroke, Page page) {
    return new BrushKey(stroke.style(), unitMm(page));
  }

  private static double unitMm(Page page) {
    return Objects.requireNonNullElse(page.mmPerUnit(), MM_PER_POINT);
  }

  private static String text(Channel channel, double value) {
    return channel == Channel.TILT || channel == Channel.AZIMUTH
        ? Decimals.rounded(Orientation.toFile(channel, value), ANGLE_PLACES)
        : Decimals.exact(value);
  }
}
