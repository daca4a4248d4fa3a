package inkspline.scan.model;

import inkspline.edit.compose.Scripts;
import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.CentreLineTracer;
import inkspline.edit.trace.InkMask;
import inkspline.edit.trace.StrokeOrder;
import inkspline.edit.trace.StrokeTracer;
import inkspline.geometry.Box;
import inkspline.geometry.Similarity;
import inkspline.practice.model.Model;
import inkspline.scan.model.StrokeSearch.Choice;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Finds the strokes of one character in its ink, in the order and direction of its model.
 *
 * <p>Every line lies on the ink, and all ink but specks is in some line: a stroke that the writer
 * left out is missing, and ink that the model lacks is added. The character may be anywhere in the
 * mask, of any size, and turned a few degrees. Ink does not show where a writer left the model's
 * order.
 */
public final class ModelFitter {
  /** In character sizes. The densest characters have about 15; more is a scribble or a page. */
  private static final double MAX_INK_LENGTH = 25;

  /** More than any character has. A longer model is a page of writing. */
  private static final int MAX_STROKES = 100;

  /** What a later variant must gain, in cost, to be taken for the preferred one. */
  private static final double VARIANT_MARGIN = 3;

  // A misfit is the cost for a unit of the ink's length. It is about 10 for kanji written with a
  // pen, 10 to 25 for running script, and about 40 for the wrong character.
  private static final double MAX_LETTER_MISFIT = 8;
  private static final double MAX_CLOSE_MISFIT = 14;
  private static final double MAX_GOOD_MISFIT = 22;
  private static final double MAX_USEFUL_MISFIT = 32;

  /** The fraction of the ink that no model stroke takes; running script leaves up to a quarter. */
  private static final double MAX_GOOD_LEFTOVER = 0.3;

  /**
   * A character's strokes.
   *
   * @param lines in the mask's pixels
   * @param good false if the ink is so unlike the character that the order is a guess
   */
  public record Fitted(List<CentreLine> lines, boolean good) {
    public Fitted {
      lines = List.copyOf(lines);
    }
  }

  private record Attempt(List<CentreLine> lines, double misfit, double leftover) {}

  private ModelFitter() {}

  /**
   * Fits the variant that suits the ink best. Without ink or a variant, or with ink that is nothing
   * like the character, the lines are {@link StrokeTracer}'s and the fit is not good.
   *
   * <p>Hands shape a letter or digit in many ways, none of them bad. It too gets the tracer's
   * lines, unless the model fits closely and lifts the pen no more often.
   *
   * @param variants the character's models, the preferred one first
   */
  public static Fitted fit(InkMask ink, List<Model> variants) {
    Optional<Attempt> attempt =
        attempt(ink, variants.stream().filter(v -> v.strokes().size() <= MAX_STROKES).toList());
    if (attempt.isEmpty()) {
      return new Fitted(withoutModel(ink), false);
    }
    List<CentreLine> lines = attempt.get().lines();
    double misfit = attempt.get().misfit();
    if (Scripts.isAlphabetic(variants.get(0).character())) {
      List<CentreLine> free = withoutModel(ink);
      return new Fitted(
          misfit < MAX_LETTER_MISFIT && countLong(lines) <= countLong(free) ? lines : free, true);
    }
    return new Fitted(
        misfit < MAX_USEFUL_MISFIT ? lines : withoutModel(ink),
        misfit < MAX_GOOD_MISFIT && attempt.get().leftover() < MAX_GOOD_LEFTOVER);
  }

  /** The number of lines that are not dots or specks. */
  private static long countLong(List<CentreLine> lines) {
    double pen = lines.stream().mapToDouble(CentreLine::maxWidth).max().orElse(0);
    return lines.stream().filter(line -> line.length() > pen).count();
  }

  private static List<CentreLine> withoutModel(InkMask ink) {
    return StrokeOrder.of(StrokeTracer.trace(ink));
  }

  private static Optional<Attempt> attempt(InkMask ink, List<Model> variants) {
    List<CentreLine> axis = CentreLineTracer.axis(ink);
    if (axis.isEmpty() || variants.isEmpty()) {
      return Optional.empty();
    }
    Box box = axis.stream().map(CentreLine::reach).reduce(Box::union).orElseThrow();
    Similarity toPixels = new Similarity(box.longerSide(), 0, box.centre().x(), box.centre().y());
    List<CentreLine> chains =
        axis.stream().map(line -> line.transformed(toPixels.inverse())).toList();
    if (chains.stream().mapToDouble(line -> line.length() + InkGraph.SPACING).sum()
        > MAX_INK_LENGTH) {
      return Optional.empty();
    }
    InkGraph graph = new InkGraph(chains);
    double length = graph.edges().stream().mapToDouble(graph::inkLength).sum();
    StrokeSearch search = new StrokeSearch(graph);
    Choice best = search.choose(Placement.of(variants.get(0).strokes(), graph));
    double toBeat = best.cost() - VARIANT_MARGIN;
    for (Model variant : variants.subList(1, variants.size())) {
      Choice choice = search.choose(Placement.of(variant.strokes(), graph));
      if (choice.cost() < toBeat) {
        best = choice;
        toBeat = choice.cost();
      }
    }
    if (best.cost() > MAX_CLOSE_MISFIT * length) {
      // Running script slants, which the first choice shows and the ink's spread does not.
      Choice again = search.choose(Placement.refined(best, graph));
      best = again.cost() < best.cost() ? again : best;
    }
    List<List<Integer>> paths = Leftovers.addedTo(best.paths(), graph);
    double covered =
        best.paths().stream()
            .flatMapToInt(path -> Arrays.stream(path.edges))
            .distinct()
            .mapToDouble(edge -> graph.inkLength(graph.edges().get(edge)))
            .sum();
    return Optional.of(
        new Attempt(
            StrokeLines.of(paths, graph, toPixels, ink),
            best.cost() / length,
            1 - covered / length));
  }
}
