package inkspline.format.svg;

import inkspline.format.reading.Omissions;
import inkspline.format.svg.Mark.Fill;
import inkspline.format.svg.Mark.Pen;
import inkspline.format.svg.css.ComputedStyle;
import inkspline.format.svg.css.Node;
import inkspline.format.text.Colours;
import inkspline.format.text.Phrases;
import inkspline.geometry.Box;
import inkspline.ink.Limits;
import inkspline.ink.Style;
import java.awt.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a mark of a shape element, with the pen and the fill that its style gives it. */
record Painter(Definitions definitions, Canvas canvas, Omissions omissions) {
  /** A thinner line is taken to have no width. */
  private static final double MIN_WIDTH = 1e-9;

  /**
   * Null if it draws nothing.
   *
   * @throws IllegalArgumentException if the element is damaged
   */
  @Nullable Mark paint(Node node, Scope scope) {
    String place = "line " + node.element().line();
    Shape shape =
        Shapes.of(node, scope.lengths(), (part, cause) -> omissions.skip(part, place, cause));
    List<Subpath> subpaths = Subpath.of(scope.transform().createTransformedShape(shape));
    if (subpaths.isEmpty()) {
      return null;
    }
    ComputedStyle style = scope.style();
    Pen pen = style.has("stroke") ? pen(scope, place) : null;
    Fill fill = style.is("fill", "none") || node.name().equals("line") ? null : fill(scope);
    // A line that is given no paint was most likely styled by the page that the file was part of.
    boolean isLine = node.name().equals("path") || node.name().endsWith("line");
    boolean unfilled = fill == null || (!style.has("fill") && !Mark.areClosed(subpaths));
    if (isLine && unfilled && style.get("stroke").isEmpty() && scope.opacity() > 0) {
      int argb = Colours.faded(Style.INK_BLACK, scope.opacity());
      pen = new Pen(argb, 0, style.has("stroke-dasharray"), fill != null);
      fill = null;
    }
    if ((pen == null && fill == null)
        || style.is("visibility", "hidden")
        || style.is("visibility", "collapse")) {
      omissions.add("hidden element");
      return null;
    } else if (style.has("marker-start") || style.has("marker-end")) {
      omissions.add("marker");
    }
    Box bounds = subpaths.stream().map(Subpath::bounds).reduce(Box::union).orElseThrow();
    return new Mark(
        node.name(), subpaths, bounds, pen, fill, scope.stencil(), node.element().line());
  }

  private @Nullable Pen pen(Scope scope, String place) {
    ComputedStyle style = scope.style();
    String text = style.has("stroke-width") ? style.get("stroke-width") : "1";
    double width = scope.lengths().parse(text, scope.lengths().diagonal());
    width *=
        style.is("vector-effect", "non-scaling-stroke")
            ? 1 / canvas.pixelsPerUnit()
            : Math.sqrt(Math.abs(scope.transform().getDeterminant()));
    int argb = colour("stroke", scope);
    if (!(width >= 0 && width < Limits.COORDINATE)) {
      omissions.skip("width", place, "stroke-width is " + Phrases.quoted(text));
      width = 0;
    }
    // Viewers draw no line of no width, but programs for plotters write their hairlines so.
    boolean hasWidth = width > MIN_WIDTH;
    return argb >>> 24 == 0 || (!hasWidth && style.has("fill"))
        ? null
        : new Pen(argb, hasWidth ? width : 0, style.has("stroke-dasharray"), true);
  }

  private @Nullable Fill fill(Scope scope) {
    int argb = colour("fill", scope);
    return argb >>> 24 == 0 ? null : new Fill(argb, scope.style().is("fill-rule", "evenodd"));
  }

  private int colour(String property, Scope scope) {
    ComputedStyle style = scope.style();
    Integer argb = definitions.colour(style.has(property) ? style.get(property) : "black", style);
    if (argb == null) {
      omissions.add("unknown paint");
      // A pattern, mostly. A line in it is still a line, but a fill in it is no ink.
      argb = property.equals("fill") ? 0 : Style.INK_BLACK;
    }
    double opacity = scope.opacity() * style.opacity(property + "-opacity");
    return Colours.faded(argb, opacity);
  }
}
