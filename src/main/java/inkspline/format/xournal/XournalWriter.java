package inkspline.format.xournal;

import static java.nio.charset.StandardCharsets.UTF_8;

import inkspline.brush.Widths;
import inkspline.format.io.Export;
import inkspline.format.io.StrokePoints;
import inkspline.format.syntax.XmlElement;
import inkspline.format.text.Colours;
import inkspline.format.text.Decimals;
import inkspline.geometry.Box;
import inkspline.geometry.Distances;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/**
 * Writes {@code .xopp}, with each stroke as wide as the brush draws it.
 *
 * <p>A unit becomes a point, unless that would make the pages absurdly small or large. Each page's
 * corner becomes the origin.
 */
public final class XournalWriter {
  private static final double MIN_PAGE_POINTS = 50;

  /** 200 inches, the largest page of a PDF file. */
  private static final double MAX_PAGE_POINTS = 14_400;

  private static final double A4_HEIGHT_POINTS = 842;
  private static final int DECIMAL_PLACES = 5;

  /** Xournal++ drops the points at which the width is zero. */
  private static final double MIN_WIDTH = 0.001;

  private final StrokePoints points;
  private final Writer xml;
  private final double scale;

  private XournalWriter(StrokePoints points, Writer xml) {
    this.points = points;
    this.xml = xml;
    double longest = 0;
    for (Page page : points.document().pages()) {
      longest = Math.max(longest, page.frame().longerSide());
    }
    scale =
        longest >= MIN_PAGE_POINTS && longest <= MAX_PAGE_POINTS ? 1 : A4_HEIGHT_POINTS / longest;
  }

  public static void write(Export export, OutputStream out) throws IOException {
    StrokePoints points = StrokePoints.forPolylines(export);
    try (Writer xml =
        new BufferedWriter(new OutputStreamWriter(new GZIPOutputStream(out, 1 << 14), UTF_8))) {
      XournalWriter writer = new XournalWriter(points, xml);
      if (writer.scale != 1) {
        export.note("its pages are too small or too large as points, and were scaled to A4");
      }
      xml.write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n");
      xml.write("<xournal creator=\"Inkspline\" fileversion=\"4\">\n");
      List<Page> pages = points.document().pages();
      for (int i = 0; i < pages.size(); i++) {
        export.progress().report((double) i / pages.size());
        writer.page(pages.get(i));
      }
      xml.write("</xournal>\n");
    }
  }

  private void page(Page page) throws IOException {
    Box frame = page.frame();
    xml.write("<page width=\"" + length(frame.width()) + '"');
    xml.write(" height=\"" + length(frame.height()) + "\">\n<background");
    if (!page.label().isEmpty()) {
      xml.write(" name=\"" + XmlElement.escaped(page.label()) + '"');
    }
    String ruling = page.paper() == Paper.RULED ? "ruled" : "plain";
    xml.write(" type=\"solid\" color=\"#ffffffff\" style=\"" + ruling + "\"/>\n<layer>\n");
    for (Stroke stroke : page.strokes()) {
      stroke(stroke, frame);
    }
    xml.write("</layer>\n</page>\n");
  }

  private void stroke(Stroke stroke, Box frame) throws IOException {
    Style style = stroke.style();
    Samples samples = points.of(stroke);
    boolean translucent = style.argb() >>> 24 != 0xff;
    xml.write("<stroke tool=\"" + (translucent ? "highlighter" : "pen"));
    xml.write("\" color=\"" + Colours.rgba(style.argb()) + "\" width=\"" + width(style.width()));
    boolean hasWidthFactor = !stroke.isRecordedOnly() && stroke.skeleton().widthFactor() != null;
    if (!translucent && (hasWidthFactor || style.thinning() > 0 || style.taper() > 0)) {
      segmentWidths(stroke, samples);
    }
    xml.write("\">");
    // Xournal++ refuses a stroke of one point, so a dot is written twice.
    for (int i = 0; i < Math.max(2, samples.size()); i++) {
      int point = Math.min(i, samples.size() - 1);
      xml.write((i == 0 ? "" : " ") + length(samples.x(point) - frame.minX()));
      xml.write(" " + length(samples.y(point) - frame.minY()));
    }
    xml.write("</stroke>\n");
  }

  private void segmentWidths(Stroke stroke, Samples samples) throws IOException {
    double[] distances = new double[Math.max(2, samples.size())];
    for (int i = 1; i < samples.size(); i++) {
      double dx = samples.x(i) - samples.x(i - 1);
      distances[i] = distances[i - 1] + Distances.length(dx, samples.y(i) - samples.y(i - 1));
    }
    Widths widths = Widths.of(stroke);
    double total = distances[distances.length - 1];
    double stretch = total > 0 ? widths.arcLength().length() / total : 0;
    for (int i = 1; i < distances.length; i++) {
      xml.write(" " + width(widths.atDistance((distances[i - 1] + distances[i]) / 2 * stretch)));
    }
  }

  private String width(double width) {
    return length(Math.max(MIN_WIDTH / scale, width));
  }

  private String length(double length) {
    return Decimals.rounded(length * scale, DECIMAL_PLACES);
  }
}
