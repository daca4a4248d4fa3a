package inkspline.scan.model;

import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.CentreLineTracer;
import inkspline.edit.trace.Contours;
import inkspline.edit.trace.Disc;
import inkspline.edit.trace.InkMask;
import inkspline.edit.trace.StrokeTracer;
import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.practice.model.Model;
import inkspline.scan.model.StrokeSearch.Choice;
import java.util.List;

/**
 * Finds the strokes of one character in its ink, in the order and direction of its model.
 *
 * <p>Every line lies on the ink, and all ink is in some line: a stroke that the writer left out is
 * missing, and ink that the model lacks is added. The character may be anywhere in the mask, of any
 * size, and turned a few degrees. Ink does not show where a writer left the model's order.
 */
public final class ModelFitter {
  /** In character sizes. The densest characters have about 15; more is a scribble or a page. */
  private static final double MAX_INK_LENGTH = 25;

  private static final double MAX_COST = 25;

  /**
   * A character's strokes.
   *
   * @param lines in the mask's pixels
   * @param good whether the ink is the model's character, near enough to trust the order
   */
  public record Fitted(List<CentreLine> lines, boolean good) {
    public Fitted {
      lines = List.copyOf(lines);
    }
  }

  private ModelFitter() {}

  /**
   * Fits the variant that suits the ink best. Without ink or a variant, or with ink that is no
   * character, the lines are {@link StrokeTracer}'s and the fit is not good.
   *
   * @param variants the character's models, the preferred one first
   */
  public static Fitted fit(InkMask ink, List<Model> variants) {
    List<CentreLine> axis = CentreLineTracer.axis(ink);
    if (axis.isEmpty() || variants.isEmpty()) {
      return new Fitted(StrokeTracer.trace(ink), false);
    }
    Box bounds =
        axis.stream()
            .flatMap(line -> line.discs().stream())
            .map(d -> new Box(d.x(), d.y(), d.x(), d.y()).grownBy(d.radius()))
            .reduce(Box::union)
            .orElseThrow();
    double size = bounds.longerSide();
    Point centre = bounds.centre();
    List<CentreLine> chains = moved(axis, 1 / size, -centre.x() / size, -centre.y() / size);
    double length = chains.stream().mapToDouble(line -> line.length() + InkGraph.SPACING).sum();
    if (length > MAX_INK_LENGTH) {
      return new Fitted(StrokeTracer.trace(ink), false);
    }
    InkGraph graph = new InkGraph(chains);
    StrokeSearch search = new StrokeSearch(graph);
    Choice best = choose(variants.get(0), search, graph);
    for (Model variant : variants.subList(1, variants.size())) {
      Choice choice = choose(variant, search, graph);
      best = choice.cost() < best.cost() ? choice : best;
    }
    List<List<Point>> contours = Contours.of(ink).stream().map(ring -> ring.stream().map(p -> new Point((p.x() - centre.x()) / size, (p.y() - centre.y()) / size)).toList()).toList();
    List<CentreLine> lines =
        StrokeLines.of(Leftovers.addedTo(best.paths(), graph), graph, contours);
    double misfit = best.cost() / length;
    return new Fitted(moved(lines, size, centre.x(), centre.y()), misfit < MAX_COST);
  }

  private static final int PASSES = 1;
  private static Choice choose(Model model, StrokeSearch search, InkGraph graph) {
    var placed = Placement.of(model.strokes(), graph);
    Choice choice = search.choose(placed);
    return PASSES == 1 ? choice : search.choose(Placement.refined(placed, choice.paths(), graph));
  }

  private static List<CentreLine> moved(
      List<CentreLine> lines, double scale, double dx, double dy) {
    return lines.stream()
        .map(
            line ->
                line.mapped(
                    d -> new Disc(scale * d.x() + dx, scale * d.y() + dy, scale * d.radius())))
        .toList();
  }
}
