package inkspline.format.picture;

import static java.nio.charset.StandardCharsets.UTF_8;

import inkspline.brush.Timeline;
import inkspline.brush.Widths;
import inkspline.format.io.Export;
import inkspline.format.io.PictureOptions;
import inkspline.format.syntax.XmlElement;
import inkspline.format.text.Colours;
import inkspline.format.text.Decimals;
import inkspline.geometry.Box;
import inkspline.ink.ContactSheet;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes SVG: filled outlines, centre lines for a plotter, or a replay. Several pages become a
 * {@link ContactSheet}, with a group for each page and an element for each stroke.
 */
public final class SvgWriter {
  private static final double DEFAULT_SIZE_PX = 800;
  private static final int STROKES_A_BATCH = 256;

  /** Viewers compute in single precision, so coordinates further out than this are moved home. */
  private static final double FAR_IN_VIEWS = 100;

  private final PictureOptions options;
  private final List<Stroke> strokes;
  private final Backdrop paper;
  private final Box view;

  /** Null unless the picture has the real size. */
  private final @Nullable Double mmPerUnit;

  private final double originX;
  private final double originY;

  private SvgWriter(Document document, Page sheet, PictureOptions options) {
    this.options = options;
    strokes = sheet.strokes();
    paper = Backdrop.of(document, sheet, options);
    mmPerUnit =
        options.sizePx() == null && RealSize.applies(sheet, options) ? sheet.mmPerUnit() : null;
    view = mmPerUnit != null ? RealSize.view(sheet) : sheet.extent();
    boolean far =
        Math.max(Math.abs(view.minX()), Math.abs(view.minY())) > FAR_IN_VIEWS * view.longerSide();
    originX = far ? view.minX() : 0;
    originY = far ? view.minY() : 0;
  }

  public static void write(Export export, OutputStream out) throws IOException {
    PictureLayout.requireInkView(export, "SVG");
    Document document = export.fitForDisplay();
    Page sheet = ContactSheet.of(document);
    SvgWriter svg = new SvgWriter(document, sheet, export.options().picture());
    if (svg.mmPerUnit != null) {
      RealSize.noteCutInk(List.of(sheet), export);
    }
    if (svg.isBare() && document.pages().stream().anyMatch(page -> page.paperArgb() != null)) {
      export.note("left out the paper's colour, which a plotter would draw; --background adds one");
    }
    IntFunction<String> element =
        switch (svg.options.svg()) {
          case OUTLINES -> svg::outline;
          case CENTRE_LINES, FONT -> svg::centreLine;
          case ANIMATED -> svg.revealing(Timeline.of(sheet, true));
        };
    Writer text = new OutputStreamWriter(out, UTF_8);
    text.write(svg.header());
    int next = 0;
    int pageNumber = 1;
    for (Page page : document.pages()) {
      text.write("<g id=\"page-" + pageNumber++ + "\">\n");
      if (!page.label().isEmpty()) {
        text.write("<title>" + XmlElement.escaped(page.label()) + "</title>\n");
      }
      for (int end = next + page.strokes().size(); next < end; ) {
        export.progress().report((double) next / sheet.strokes().size());
        int batchEnd = Math.min(end, next + STROKES_A_BATCH);
        for (String one : IntStream.range(next, batchEnd).parallel().mapToObj(element).toList()) {
          text.write(one);
        }
        next = batchEnd;
      }
      text.write("</g>\n");
    }
    text.write("</svg>\n");
    text.flush();
  }

  private String header() {
    Double sizeMm =
        mmPerUnit != null ? Double.valueOf(mmPerUnit * view.longerSide()) : options.sizeMm();
    Integer sizePx = options.sizePx();
    double size = sizeMm != null ? sizeMm : sizePx != null ? sizePx : defaultSizePx();
    double scale = size / view.longerSide();
    String unit = sizeMm != null ? "mm" : "";
    String header =
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\""
            + attribute("width", significant(view.width() * scale) + unit)
            + attribute("height", significant(view.height() * scale) + unit)
            + attribute(
                "viewBox",
                String.join(
                    " ",
                    significant(view.minX() - originX),
                    significant(view.minY() - originY),
                    significant(view.width()),
                    significant(view.height())))
            + ">\n";
    return isBare()
        ? header
        : header
            + rectangle(view, paper.argb())
            + paper.pages().stream()
                .map(page -> rectangle(page.box(), page.argb()))
                .collect(Collectors.joining());
  }

  /** A plotter would draw the edges of a paper that nobody asked for. */
  private boolean isBare() {
    return options.svg() == PictureOptions.Svg.CENTRE_LINES && options.backgroundArgb() == null;
  }

  private String rectangle(Box box, @Nullable Integer argb) {
    return argb == null || argb >>> 24 == 0
        ? ""
        : "<rect" + placed(box) + paint("fill", argb) + "/>\n";
  }

  private double defaultSizePx() {
    return PictureLayout.legibleSizePx(strokes, view, (int) DEFAULT_SIZE_PX);
  }

  private String outline(int index) {
    Stroke stroke = strokes.get(index);
    List<BezierOutline> fills = BezierOutline.of(stroke);
    StringBuilder paths = new StringBuilder();
    for (BezierOutline fill : fills) {
      SvgPath path = pathFor(stroke);
      fill.trace(path);
      paths.append("<path").append(paint("fill", fill.argb()));
      paths.append(attribute("d", path)).append("/>\n");
    }
    return fills.size() == 1 ? paths.toString() : "<g>\n" + paths + "</g>\n";
  }

  private String centreLine(int index) {
    Stroke stroke = strokes.get(index);
    Widths widths = Widths.of(stroke);
    double length = widths.arcLength().length();
    double meanWidth =
        IntStream.range(0, 16)
                .mapToDouble(i -> widths.breadthAtDistance((i + 0.5) / 16 * length))
                .sum()
            / 16;
    return line(stroke, stroke.style().argb(), meanWidth) + "/>\n";
  }

  /** Each outline behind a mask along its centre line; where nothing animates, all of it shows. */
  private IntFunction<String> revealing(Timeline timeline) {
    SvgAnimation animation = new SvgAnimation(timeline, options.speed());
    return index -> {
      Stroke stroke = strokes.get(index);
      Box inked = stroke.reach();
      double widest = 1.1 * (inked.width() - stroke.bounds().width());
      return ("<mask id=\"pen-" + index + "\" maskUnits=\"userSpaceOnUse\"")
          + (placed(inked.grownBy(widest)) + ">\n" + line(stroke, 0xffffffff, widest))
          + (animation.drawing(index, stroke) + "</path>\n</mask>\n")
          + ("<g mask=\"url(#pen-" + index + ")\">\n" + outline(index) + "</g>\n");
    };
  }

  private String line(Stroke stroke, int argb, double width) {
    SvgPath path = pathFor(stroke).along(stroke.skeleton().curve());
    return "<path fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\""
        + paint("stroke", argb)
        + attribute("stroke-width", path.number(width))
        + attribute("d", path);
  }

  private SvgPath pathFor(Stroke stroke) {
    return new SvgPath(originX, originY, BezierOutline.accuracyFor(stroke));
  }

  private String placed(Box box) {
    return attribute("x", significant(box.minX() - originX))
        + attribute("y", significant(box.minY() - originY))
        + attribute("width", significant(box.width()))
        + attribute("height", significant(box.height()));
  }

  private static String paint(String property, int argb) {
    String colour = attribute(property, Colours.rgb(argb));
    int alpha = argb >>> 24;
    return alpha == 255
        ? colour
        : colour + attribute(property + "-opacity", Decimals.rounded(alpha / 255.0, 3));
  }

  static String attribute(String name, Object value) {
    return " " + name + "=\"" + value + "\"";
  }

  static String significant(double value) {
    return Decimals.exact(BigDecimal.valueOf(value).round(new MathContext(7)).doubleValue());
  }
}
