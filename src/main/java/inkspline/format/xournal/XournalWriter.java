package inkspline.format.xournal;

import static java.nio.charset.StandardCharsets.UTF_8;

import inkspline.brush.Widths;
import inkspline.brush.kai.Kai;
import inkspline.format.io.Export;
import inkspline.format.io.Losses;
import inkspline.format.io.StrokePoints;
import inkspline.format.text.Colours;
import inkspline.format.text.Decimals;
import inkspline.geometry.Box;
import inkspline.ink.Channel;
import inkspline.ink.Document;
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
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/**
 * Writes {@code .xopp}, with each stroke as wide as the brush draws it. Reading the result and
 * writing it again gives the same file.
 *
 * <p>A page keeps its real size. Without one a unit becomes a point, unless that would make the
 * pages absurdly small or large. Each page's corner becomes the origin.
 */
public final class XournalWriter {
  private static final double MIN_PAGE_POINTS = 50;

  /** 200 inches, the largest page of a PDF file. */
  private static final double MAX_PAGE_POINTS = 14_400;

  private static final double A4_HEIGHT_POINTS = 842;
  private static final int DECIMAL_PLACES = 5;

  /** The least that those places can hold. Xournal++ would part a stroke at a width of zero. */
  private static final double MIN_SEGMENT_WIDTH = 1e-5;

  /** A step in width of this fraction does not show as a ledge. */
  private static final double WIDTH_STEP = 0.05;

  private final StrokePoints points;
  private final Writer xml;

  private XournalWriter(StrokePoints points, Writer xml) {
    this.points = points;
    this.xml = xml;
  }

  public static void write(Export export, OutputStream out) throws IOException {
    StrokePoints points = StrokePoints.forPolylines(export);
    List<Page> pages = points.document().pages();
    double defaultScale = scaleWithoutRealSize(pages);
    if (defaultScale != 1) {
      export.note("its pages are too small or too large as points, and were scaled to A4");
    }
    losses(points.document()).noteIn(export);
    try (Writer xml =
        new BufferedWriter(new OutputStreamWriter(new GZIPOutputStream(out, 1 << 14), UTF_8))) {
      XournalWriter writer = new XournalWriter(points, xml);
      xml.write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n");
      xml.write("<xournal creator=\"Inkspline\" fileversion=\"4\">\n");
      for (int i = 0; i < pages.size(); i++) {
        export.progress().report((double) i / pages.size());
        Double mmPerUnit = pages.get(i).mmPerUnit();
        writer.page(
            pages.get(i),
            mmPerUnit == null ? defaultScale : mmPerUnit / XournalReader.MM_PER_POINT);
      }
      xml.write("</xournal>\n");
    }
  }

  private static double scaleWithoutRealSize(List<Page> pages) {
    double longest =
        pages.stream()
            .filter(page -> page.mmPerUnit() == null)
            .mapToDouble(page -> page.frame().longerSide())
            .max()
            .orElse(A4_HEIGHT_POINTS);
    return longest >= MIN_PAGE_POINTS && longest <= MAX_PAGE_POINTS
        ? 1
        : A4_HEIGHT_POINTS / longest;
  }

  private static Losses losses(Document document) {
    List<Style.Tip> shapedTips = List.of(Style.Tip.HAIRY, Style.Tip.NIB);
    return new Losses(document)
        .channel("times", Channel.TIME)
        .ofStrokes("pressures", s -> s.has(Channel.PRESSURE) && !variesInWidth(s))
        .channel("tilt", Channel.TILT)
        .channel("azimuth", Channel.AZIMUTH)
        .ofStrokes("shapes of brush tips", s -> shapedTips.contains(s.style().tip()))
        .ofStrokes("exact translucency", s -> writtenArgb(s.style()) != s.style().argb())
        .ofStrokes(
            "widths along translucent strokes", s -> isTranslucent(s.style()) && isDrawnUneven(s))
        .liftedStreaks()
        .ofPages("guide lines", page -> page.paper() != Paper.PLAIN && page.paper() != Paper.RULED)
        .tracings();
  }

  private void page(Page page, double scale) throws IOException {
    Box frame = page.frame();
    xml.write("<page width=\"" + number(frame.width() * scale));
    xml.write("\" height=\"" + number(frame.height() * scale) + "\">\n");
    xml.write(Background.toXml(page, scale) + "<layer>\n");
    for (Stroke stroke : Kai.shape(page).strokes()) {
      stroke(stroke, frame, scale);
    }
    xml.write("</layer>\n</page>\n");
  }

  private void stroke(Stroke stroke, Box frame, double scale) throws IOException {
    Style style = stroke.style();
    Samples samples = points.of(stroke);
    double[] widths;
    if (!variesInWidth(stroke)) {
      widths = new double[0];
    } else if (samples.hasPressure() && isProportionalToPressure(stroke)) {
      widths = pressureWidths(samples, style);
    } else {
      Widths drawn = Widths.of(stroke);
      if (stroke.samples() == null || stroke.isDrawn()) {
        samples = splitWhereWidthChanges(samples, drawn);
      }
      widths = segmentWidths(samples, drawn);
    }
    double widest = Math.max(style.width(), Arrays.stream(widths).max().orElse(0));
    // Rounded just as the reader will round them, so that the next pass changes nothing.
    double full = Decimals.parse(number(Math.max(SegmentWidths.MIN_WIDTH, widest * scale)));
    xml.write("<stroke tool=\"" + (isTranslucent(style) ? "highlighter" : "pen"));
    xml.write("\" color=\"" + Colours.rgba(writtenArgb(style)) + "\" width=\"" + number(full));
    for (double width : widths) {
      double rounded = full * SegmentWidths.fraction(width * scale, full);
      xml.write(" " + number(Math.max(MIN_SEGMENT_WIDTH, Math.min(full, rounded))));
    }
    xml.write("\">");
    // Xournal++ refuses a stroke of one point, so a dot is written twice.
    for (int i = 0; i < Math.max(2, samples.size()); i++) {
      int point = Math.min(i, samples.size() - 1);
      xml.write((i == 0 ? "" : " ") + number((samples.x(point) - frame.minX()) * scale));
      xml.write(" " + number((samples.y(point) - frame.minY()) * scale));
    }
    xml.write("</stroke>\n");
  }

  /** These pressures were a file's widths; the brush would smooth them anew on each pass. */
  private static double[] pressureWidths(Samples samples, Style style) {
    double[] widths = new double[Math.max(1, samples.size() - 1)];
    Arrays.setAll(widths, i -> style.width() * samples.pressure(i));
    return widths;
  }

  private static double[] segmentWidths(Samples samples, Widths drawn) {
    double[] distances = distancesAlong(samples, drawn);
    double[] widths = new double[distances.length - 1];
    Arrays.setAll(widths, i -> drawn.breadthAtDistance((distances[i] + distances[i + 1]) / 2));
    return widths;
  }

  /** A segment has one width, so a straight taper needs more points than its shape does. */
  private static Samples splitWhereWidthChanges(Samples points, Widths drawn) {
    double[] distances = distancesAlong(points, drawn);
    Samples.Builder split = new Samples.Builder(false, false);
    split.add(points.x(0), points.y(0), 0, 0);
    for (int i = 1; i < points.size(); i++) {
      double from = drawn.breadthAtDistance(distances[i - 1]);
      double middle = drawn.breadthAtDistance((distances[i - 1] + distances[i]) / 2);
      double to = drawn.breadthAtDistance(distances[i]);
      double change = Math.abs(middle - from) + Math.abs(to - middle);
      double widest = Math.max(middle, Math.max(from, to));
      int pieces = Math.max(1, (int) Math.ceil(change / (WIDTH_STEP * widest)));
      for (int left = pieces - 1; left >= 0; left--) {
        split.add(
            points.x(i) - (points.x(i) - points.x(i - 1)) * left / pieces,
            points.y(i) - (points.y(i) - points.y(i - 1)) * left / pieces,
            0,
            0);
      }
    }
    return split.build();
  }

  /** Each point's arc length along the drawn curve; a dot's comes twice, as the dot does. */
  private static double[] distancesAlong(Samples points, Widths drawn) {
    double[] distances = new double[Math.max(2, points.size())];
    for (int i = 1; i < points.size(); i++) {
      distances[i] = distances[i - 1] + points.distance(i - 1, i);
    }
    double total = distances[distances.length - 1];
    double stretch = total > 0 ? drawn.arcLength().length() / total : 0;
    return Arrays.stream(distances).map(distance -> distance * stretch).toArray();
  }

  private static boolean isProportionalToPressure(Stroke stroke) {
    Style style = stroke.style();
    return style.equals(Style.uniform(Style.Tip.PEN, style.argb(), style.width()).withThinning(1))
        && !stroke.has(Channel.WIDTH_FACTOR);
  }

  /** A highlighter has one width throughout. */
  private static boolean variesInWidth(Stroke stroke) {
    return !isTranslucent(stroke.style()) && isDrawnUneven(stroke);
  }

  private static boolean isDrawnUneven(Stroke stroke) {
    Style style = stroke.style();
    return style.thinning() > 0
        || style.taper() > 0
        || style.tip() == Style.Tip.NIB
        || stroke.has(Channel.WIDTH_FACTOR);
  }

  private static boolean isTranslucent(Style style) {
    return style.argb() >>> 24 != 0xff;
  }

  private static int writtenArgb(Style style) {
    return isTranslucent(style)
        ? (style.argb() & 0xffffff) | StrokeReader.HIGHLIGHTER_ALPHA << 24
        : style.argb();
  }

  private static String number(double value) {
    return Decimals.rounded(value, DECIMAL_PLACES);
  }
}
