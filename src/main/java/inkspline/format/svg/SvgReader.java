package inkspline.format.svg;

import inkspline.format.io.Contents;
import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.format.reading.LimitCounter;
import inkspline.format.reading.Omissions;
import inkspline.format.reading.SuitedStyle;
import inkspline.format.syntax.XmlElement;
import inkspline.format.syntax.XmlInput;
import inkspline.format.text.Colours;
import inkspline.format.text.Decimals;
import inkspline.format.text.Phrases;
import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads each subpath of a drawing as a stroke, in the units of its view box. */
public final class SvgReader {
  private static final double RELATIVE_FLATNESS = 1e-4;
  private static final int MAX_VISITS = 2_000_000;
  private static final double SIZE_WITHOUT_SHEET = 100;

  /** What an element inherits. */
  private record Scope(
      AffineTransform transform, Map<String, String> properties, double opacity, int depth) {}

  private final Map<String, XmlElement> byId = new HashMap<>();
  private final Styles styles = new Styles();
  private final LimitCounter limits = new LimitCounter();
  private final Omissions omissions = new Omissions();
  private final List<Stroke> strokes = new ArrayList<>();
  private String label = "";
  private double percentBase = SIZE_WITHOUT_SHEET;
  private int outlines;
  private int visits;
  private int line;

  private SvgReader() {}

  public static boolean recognises(Source source) {
    return XmlInput.rootName(source).equals("svg");
  }

  public static Contents read(Source source) throws IOException {
    XmlElement root = XmlInput.read(source, XmlInput::tree);
    SvgReader reader = new SvgReader();
    try {
      Page page = reader.page(root);
      reader.omissions.noteIn(source);
      if (reader.outlines > 0) {
        source.note(
            "took the outlines of "
                + Phrases.count(reader.outlines, "filled path")
                + " as strokes");
      }
      return Contents.of(SuitedStyle.resolve(Document.of(List.of(page))));
    } catch (IllegalArgumentException e) {
      throw new FormatException("line " + reader.line, String.valueOf(e.getMessage()));
    }
  }

  private Page page(XmlElement root) {
    line = root.line();
    Box sheet = sheetOf(root);
    Page page = Page.of(List.of()).withSheet(sheet);
    percentBase = sheet == null ? SIZE_WITHOUT_SHEET : sheet.longerSide();
    index(root);
    visit(root, new Scope(new AffineTransform(), Map.of(), 1, 1));
    return page.withStrokes(strokes).withLabel(label);
  }

  private void index(XmlElement element) {
    String id = element.attribute("id");
    if (id != null) {
      byId.putIfAbsent(id, element);
    }
    if (element.name().equals("style")) {
      styles.addSheet(element.text());
    }
    element.children().forEach(this::index);
  }

  private void visit(XmlElement element, Scope outer) {
    line = element.line();
    LimitCounter.requireDepth(outer.depth());
    if (++visits > MAX_VISITS) {
      throw new IllegalArgumentException("the drawing is over the limit of 2 million elements");
    }
    Map<String, String> properties = styles.of(element, outer.properties());
    if ("none".equals(properties.get("display"))) {
      omissions.add("hidden element");
      return;
    }
    AffineTransform transform = new AffineTransform(outer.transform());
    transform.concatenate(PathData.transform(element.attribute("transform", "")));
    double opacity = outer.opacity() * fraction(properties, "opacity");
    Scope scope = new Scope(transform, properties, opacity, outer.depth() + 1);
    switch (element.name()) {
      case "g", "a", "switch" -> group(element, scope);
      case "svg" -> {
        if (outer.depth() > 1) {
          enterViewport(element, element, transform);
        }
        group(element, scope);
      }
      case "use" -> use(element, scope);
      case "text", "flowRoot" -> omissions.add("text");
      case "image" -> omissions.add("picture");
      case "foreignObject" -> omissions.add("foreign object");
      default -> shape(element, scope);
    }
  }

  private void group(XmlElement group, Scope scope) {
    XmlElement title = group.child("title");
    if (label.isEmpty()) {
      // KanjiVG names the character, and then its parts, in kvg:element.
      boolean titled = title != null && scope.depth() <= 3;
      label = group.attribute("element", titled && title != null ? title.text().strip() : "");
    }
    for (XmlElement child : group.children()) {
      visit(child, scope);
    }
  }

  private void use(XmlElement use, Scope scope) {
    String reference = use.attribute("href", "");
    XmlElement target = reference.startsWith("#") ? byId.get(reference.substring(1)) : null;
    if (target == null) {
      omissions.add("unresolved reference");
    } else if (target.name().equals("symbol")) {
      enterViewport(use, target, scope.transform());
      group(target, scope);
    } else {
      scope.transform().translate(length(use, "x", 0), length(use, "y", 0));
      visit(target, scope);
    }
  }

  /** Fits the content's view box into the frame's rectangle, centred. */
  private void enterViewport(XmlElement frame, XmlElement content, AffineTransform transform) {
    transform.translate(length(frame, "x", 0), length(frame, "y", 0));
    Box view = viewBoxOf(content);
    if (view != null) {
      double width = length(frame, "width", percentBase);
      double height = length(frame, "height", percentBase);
      double scale = Math.min(width / view.width(), height / view.height());
      boolean stretched = content.attribute("preserveAspectRatio", "").contains("none");
      transform.translate(width / 2, height / 2);
      transform.scale(
          stretched ? width / view.width() : scale, stretched ? height / view.height() : scale);
      transform.translate(-view.centre().x(), -view.centre().y());
    }
  }

  private void shape(XmlElement element, Scope scope) {
    Shape shape = Shapes.of(element, percentBase);
    if (shape == null) {
      return;
    }
    Map<String, String> properties = scope.properties();
    String paint = properties.getOrDefault("stroke", "");
    boolean stroked = !paint.isEmpty() && !paint.equals("none");
    boolean filled = !"none".equals(properties.get("fill"));
    boolean isLine = element.name().equals("path") || element.name().endsWith("line");
    if ("hidden".equals(properties.get("visibility")) || (paint.equals("none") && !filled)) {
      omissions.add("hidden element");
    } else if (!stroked && !isLine) {
      omissions.add("filled shape");
    } else {
      outlines += !stroked && filled && !element.name().equals("line") ? 1 : 0;
      Style style = stroked ? lineStyle(scope) : SuitedStyle.placeholder(colour("fill", scope));
      Shape placed = scope.transform().createTransformedShape(shape);
      PathData.flatten(placed, RELATIVE_FLATNESS, points -> addStroke(points, style));
    }
  }

  private void addStroke(double[] points, Style style) {
    limits.addStroke();
    limits.addSamples(points.length / 2);
    Samples.Builder samples = new Samples.Builder(List.of());
    for (int i = 0; i < points.length; i += 2) {
      samples.add(points[i], points[i + 1], 0, 0);
    }
    strokes.add(Stroke.recorded(samples.build(), style));
  }

  private Style lineStyle(Scope scope) {
    Map<String, String> properties = scope.properties();
    if (!properties.getOrDefault("stroke-dasharray", "none").equals("none")) {
      omissions.add("dash pattern");
    }
    int argb = Colours.faded(colour("stroke", scope), fraction(properties, "stroke-opacity"));
    double width =
        Shapes.length("stroke-width", properties.getOrDefault("stroke-width", "1"), percentBase)
            * Math.sqrt(Math.abs(scope.transform().getDeterminant()));
    return width > 1e-9 ? Style.uniform(Style.Tip.PEN, argb, width) : SuitedStyle.placeholder(argb);
  }

  private int colour(String property, Scope scope) {
    String paint = scope.properties().getOrDefault(property, "none");
    if (paint.equalsIgnoreCase("currentColor")) {
      paint = scope.properties().getOrDefault("color", "black");
    }
    Integer argb = Colours.parse(paint);
    if (argb == null && !paint.equals("none")) {
      omissions.add("unknown paint");
    }
    return Colours.faded(argb == null ? Style.INK_BLACK : argb, scope.opacity());
  }

  private double length(XmlElement element, String name, double otherwise) {
    String text = element.attribute(name);
    return text == null ? otherwise : Shapes.length(name, text, percentBase);
  }

  private static double fraction(Map<String, String> properties, String name) {
    return Shapes.length(name, properties.getOrDefault(name, "1"), 1);
  }

  private static @Nullable Box sheetOf(XmlElement root) {
    Box view = viewBoxOf(root);
    if (view != null) {
      return view;
    }
    double width = Shapes.length("width", root.attribute("width", "0").replace("auto", "0"), 0);
    double height = Shapes.length("height", root.attribute("height", "0").replace("auto", "0"), 0);
    return width > 0 && height > 0 ? new Box(0, 0, width, height) : null;
  }

  private static @Nullable Box viewBoxOf(XmlElement element) {
    String text = element.attribute("viewBox", "").strip();
    if (text.isEmpty()) {
      return null;
    }
    String[] parts = text.split("[\\s,]+", 4);
    double[] box = new double[4];
    for (int i = 0; i < box.length; i++) {
      box[i] = Decimals.require("a part of viewBox", i < parts.length ? parts[i] : "");
    }
    return box[2] > 0 && box[3] > 0
        ? new Box(box[0], box[1], box[0] + box[2], box[1] + box[3])
        : null;
  }
}
