package inkspline.format.svg;

import inkspline.format.reading.LimitCounter;
import inkspline.format.reading.LimitException;
import inkspline.format.reading.Omissions;
import inkspline.format.svg.css.ComputedStyle;
import inkspline.format.svg.css.Lengths;
import inkspline.format.svg.css.Node;
import inkspline.format.svg.css.Transforms;
import inkspline.format.syntax.XmlElement;
import inkspline.geometry.Box;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Walks a drawing as a viewer would, and collects its marks in the order of painting. */
final class MarkCollector {
  private static final int MAX_VISITS = 2_000_000;
  private static final Set<String> CONTAINERS = Set.of("svg", "g", "a", "switch", "use");
  private static final Map<String, String> NOT_INK =
      Map.of(
          "text",
          "text",
          "flowRoot",
          "text",
          "image",
          "picture",
          "foreignObject",
          "foreign object");

  /** The language that {@code systemLanguage} is asked about, so that every machine reads alike. */
  private static final Pattern ENGLISH = Pattern.compile("(^|,)\\s*en\\b");

  private record StencilKey(XmlElement element, AffineTransform toPage) {}

  private final Definitions definitions;
  private final Omissions omissions;
  private final Painter painter;

  /** The elements that are being visited, which none within them may refer to. */
  private final Set<XmlElement> open = new HashSet<>();

  private final Map<StencilKey, Optional<Stencil>> stencils = new HashMap<>();
  private final LimitCounter limits = new LimitCounter();
  private int visits;

  private MarkCollector(Definitions definitions, Canvas canvas, Omissions omissions) {
    this.definitions = definitions;
    this.omissions = omissions;
    painter = new Painter(definitions, canvas, omissions);
  }

  /** What is damaged or is not ink is counted in {@code omissions}. */
  static List<Mark> collect(
      Node root, Definitions definitions, Canvas canvas, Omissions omissions) {
    AffineTransform toPage = AffineTransform.getScaleInstance(1, canvas.stretch());
    Scope scope = new Scope(toPage, ComputedStyle.INITIAL, canvas.lengths(), 1, null, 0);
    List<Mark> marks = new ArrayList<>();
    new MarkCollector(definitions, canvas, omissions).visit(root, scope, marks);
    return marks;
  }

  private void visit(Node node, Scope outer, List<Mark> marks) {
    LimitCounter.requireDepth(outer.depth() + 1);
    if (++visits > MAX_VISITS) {
      throw new LimitException("the drawing is over the limit of 2 million elements");
    } else if (!isDrawn(node)) {
      return;
    } else if (!open.add(node.element())) {
      omissions.skip("reference", placeOf(node), "the element refers to itself");
      return;
    }
    try {
      draw(node, outer, marks);
    } catch (IllegalArgumentException e) {
      omissions.skip(Shapes.NAMES.contains(node.name()) ? "shape" : "element", placeOf(node), e);
    }
    open.remove(node.element());
  }

  private void draw(Node node, Scope outer, List<Mark> marks) {
    ComputedStyle style = definitions.styleOf(node, outer.style());
    if (style.is("display", "none") || NOT_INK.containsKey(node.name())) {
      omissions.add(NOT_INK.getOrDefault(node.name(), "hidden element"));
      return;
    }
    Scope scope = outer.child(style, opacity(node, style));
    scope = stencilled(transformed(node, scope));
    switch (node.name()) {
      case "g", "a" -> visitChildren(node, scope, marks);
      case "svg" ->
          visitChildren(node, node.parent() == null ? scope : viewport(node, node, scope), marks);
      case "switch" -> {
        Node chosen = node.children().stream().filter(this::isDrawn).findFirst().orElse(null);
        if (chosen != null) {
          visit(chosen, scope, marks);
        }
      }
      case "use" -> use(node, scope, marks);
      default -> {
        if (node.element().hasSoundStartTag()) {
          add(node, scope, marks);
        }
        if (!node.element().isWhole()) {
          // A shape that lacks its end tag has swallowed those that follow it.
          visitChildren(node, outer, marks);
        }
      }
    }
  }

  private void add(Node node, Scope scope, List<Mark> marks) {
    Mark mark = painter.paint(node, scope);
    if (mark != null) {
      mark.subpaths().forEach(subpath -> limits.addSamples(subpath.segments() + 1));
      marks.add(mark);
    }
  }

  private void visitChildren(Node node, Scope scope, List<Mark> marks) {
    node.children().forEach(child -> visit(child, scope, marks));
  }

  private boolean isDrawn(Node node) {
    String name = node.name();
    String languages = node.element().attribute("systemLanguage");
    return (Shapes.NAMES.contains(name) || CONTAINERS.contains(name) || NOT_INK.containsKey(name))
        && node.element().attribute("requiredExtensions") == null
        && (languages == null || ENGLISH.matcher(languages).find());
  }

  /** What starts out transparent and is animated is taken as it ends: in full view. */
  private static double opacity(Node node, ComputedStyle style) {
    double opacity = style.opacity("opacity");
    boolean animated =
        style.has("animation")
            || style.has("animation-name")
            || node.element().child("animate") != null
            || node.element().child("set") != null;
    return opacity == 0 && animated ? 1 : opacity;
  }

  private Scope transformed(Node node, Scope scope) {
    ComputedStyle style = scope.style();
    if (!style.has("transform")) {
      return scope;
    }
    Lengths lengths = scope.lengths();
    Rectangle2D box = new Rectangle2D.Double(0, 0, lengths.width(), lengths.height());
    if (style.is("transform-box", "fill-box")) {
      box = boundsInOwnSpace(node, scope);
    }
    try {
      return scope.transformed(
          Transforms.parse(style.get("transform"), style.get("transform-origin"), lengths, box));
    } catch (IllegalArgumentException e) {
      // Viewers draw the element without it.
      omissions.skip("transform", placeOf(node), e);
      return scope;
    }
  }

  private Rectangle2D boundsInOwnSpace(Node node, Scope scope) {
    List<Mark> marks = new ArrayList<>();
    Scope own = scope.detached(scope.style(), new AffineTransform());
    // What is left out here is met again when the element is drawn.
    omissions.uncounted(
        () -> {
          if (Shapes.NAMES.contains(node.name())) {
            add(node, own, marks);
          } else {
            visitChildren(node, own, marks);
          }
        });
    Box box =
        marks.stream()
            .map(mark -> mark.region().bounds())
            .reduce(Box::union)
            .orElse(new Box(0, 0, 0, 0));
    return new Rectangle2D.Double(box.minX(), box.minY(), box.width(), box.height());
  }

  /** The scope with the element's clip path or mask. Those relative to its bounds are ignored. */
  private Scope stencilled(Scope scope) {
    ComputedStyle style = scope.style();
    Node stencil = definitions.target(style.get(style.has("mask") ? "mask" : "clip-path"));
    if (stencil == null
        || stencil.attribute("clipPathUnits").equals("objectBoundingBox")
        || stencil.attribute("maskContentUnits").equals("objectBoundingBox")) {
      return scope;
    }
    StencilKey key = new StencilKey(stencil.element(), scope.transform());
    Optional<Stencil> made = stencils.get(key);
    if (made == null) {
      List<Mark> marks = new ArrayList<>();
      Scope inner = scope.detached(definitions.styleInPlace(stencil), scope.transform());
      visitChildren(stencil, transformed(stencil, inner), marks);
      made = marks.isEmpty() ? Optional.empty() : Optional.of(new Stencil(marks));
      stencils.put(key, made);
    }
    // Cairo writes a group's opacity as a mask of one translucent rectangle.
    return made.filter(found -> found.isRectangle() && stencil.name().equals("mask"))
        .map(found -> found.marks().get(0).fill())
        .map(fill -> scope.faded((fill.argb() >>> 24) / 255.0))
        .orElse(made.map(scope::withStencil).orElse(scope));
  }

  private void use(Node use, Scope scope, List<Mark> marks) {
    Node target = definitions.target(use);
    if (target == null) {
      omissions.add("unresolved reference");
      return;
    }
    Scope placed = scope.transformed(position(use, scope.lengths()));
    if (target.name().equals("symbol") || target.name().equals("svg")) {
      ComputedStyle style = definitions.styleOf(target, scope.style());
      Scope inner = placed.child(style, style.opacity("opacity"));
      visitChildren(target, viewport(use, target, inner), marks);
    } else {
      visit(target, placed, marks);
    }
  }

  /** The scope within a nested viewport, whose size {@code frame} may give in place of its own. */
  private static Scope viewport(Node frame, Node content, Scope scope) {
    Lengths lengths = scope.lengths();
    double width = lengths.horizontal("width", size(frame, content, "width"));
    double height = lengths.vertical("height", size(frame, content, "height"));
    Scope placed = scope.transformed(position(content, lengths));
    Box view = Viewport.viewBoxOf(content);
    return view == null
        ? placed.withViewport(width, height)
        : placed
            .transformed(Viewport.fit(content, view, width, height))
            .withViewport(view.width(), view.height());
  }

  private static String size(Node frame, Node content, String name) {
    String size = frame.element().attribute(name, content.element().attribute(name, "auto"));
    return size.equals("auto") ? "100%" : size;
  }

  private static AffineTransform position(Node node, Lengths lengths) {
    return AffineTransform.getTranslateInstance(
        lengths.horizontal("x", node.element().attribute("x", "0")),
        lengths.vertical("y", node.element().attribute("y", "0")));
  }

  private static String placeOf(Node node) {
    return "line " + node.element().line();
  }
}
