package inkspline.practice;

import inkspline.geometry.Box;
import inkspline.practice.Fault.Reason;
import inkspline.practice.match.AffineFit;
import inkspline.practice.match.Glyph;
import inkspline.practice.match.StrokeMatcher;
import inkspline.practice.match.StrokeShape;
import inkspline.practice.model.Model;
import inkspline.practice.model.StrokePath;
import java.awt.geom.AffineTransform;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A character that is being written stroke by stroke, and what its next stroke should be.
 *
 * <p>A traced character must lie on its model. One from memory may have its own size, place and
 * slant: the model starts in the middle of the square, and follows the strokes as they come.
 */
public final class Quiz {
  // How much say each has in laying the model over the writing; a stroke that was right has 1.
  private static final double SQUARE_SAY = 0.25;
  private static final double NEW_STROKE_SAY = 0.5;

  /**
   * By how much, in radii, another stroke must fit better than the due one to be taken for it. The
   * second part dwindles as the strokes show where the character lies.
   */
  private static final double ORDER_MARGIN = 0.03;

  private static final double EARLY_ORDER_MARGIN = 0.2;

  /** Two strokes in one must fit this much better than the first alone. */
  private static final double JOIN_MARGIN = 0.05;

  private final Model model;
  private final Glyph glyph;
  private final AffineTransform pageToSquare;
  private final boolean traced;

  /** The strokes so far, by the index of their models. */
  private final Map<Integer, StrokeShape> written = new TreeMap<>();

  /**
   * @param square where on the page the model's square is
   * @param strokes those that were right so far; each stands for the model's that it fits
   */
  public Quiz(Model model, Box square, boolean traced, List<StrokePath> strokes) {
    this.model = model;
    this.traced = traced;
    glyph = Glyph.of(model.strokes());
    pageToSquare = glyph.normalising();
    pageToSquare.concatenate(Model.inverse(Model.placement(square)));
    for (StrokePath stroke : strokes) {
      if (!isComplete()) {
        int index = judge(stroke).map(fault -> fault.modelStroke() - 1).orElse(due());
        written.put(index, StrokeShape.of(stroke).transformed(pageToSquare));
      }
    }
  }

  public boolean isComplete() {
    return written.size() == model.strokes().size();
  }

  /** The index of the model's stroke that comes next; past the last when it is complete. */
  public int due() {
    return unwritten().findFirst().orElse(model.strokes().size());
  }

  /** Takes the model's unit square to where the rest of the character belongs on the page. */
  public AffineTransform modelToPage() {
    AffineTransform pageToModel = fit().solve();
    pageToModel.concatenate(pageToSquare);
    AffineTransform transform = Model.inverse(pageToModel);
    transform.concatenate(glyph.normalising());
    return transform;
  }

  /** What is wrong with a stroke as the next one; empty if it is right. */
  public Optional<Fault> judge(StrokePath stroke) {
    int due = due();
    if (isComplete()) {
      return Optional.of(new Fault(Reason.EXTRA, due + 1, 0));
    }
    StrokeShape shape = StrokeShape.of(stroke).transformed(pageToSquare);
    StrokeShape placed = shape.transformed(fit().solve());
    double dueCost = StrokeMatcher.cost(placed, target(due));
    int likeliest =
        unwritten()
            .boxed()
            .min(Comparator.comparingDouble(i -> StrokeMatcher.cost(placed, target(i))))
            .orElseThrow();
    double likeliestCost = StrokeMatcher.cost(placed, target(likeliest));
    if (joinCost(placed, due) + JOIN_MARGIN < Math.min(dueCost, likeliestCost)) {
      return Optional.of(new Fault(Reason.JOINED, due + 1, due + 1));
    }
    Optional<Reason> reason = faultAs(shape, due);
    boolean misformed = reason.filter(found -> found != Reason.BACKWARDS).isPresent();
    double margin = ORDER_MARGIN + (traced ? 0 : EARLY_ORDER_MARGIN / (1 + written.size()));
    if (likeliestCost + (misformed ? 0 : margin) < dueCost
        && faultAs(shape, likeliest).orElse(Reason.BACKWARDS) == Reason.BACKWARDS) {
      return Optional.of(new Fault(Reason.OUT_OF_ORDER, due + 1, likeliest + 1));
    }
    return reason.map(found -> new Fault(found, due + 1, due + 1));
  }

  private Optional<Reason> faultAs(StrokeShape shape, int index) {
    AffineFit fit = fit();
    if (!traced) {
      fit.add(shape, target(index), NEW_STROKE_SAY * Math.min(1, target(index).length()));
    }
    StrokeShape aligned = shape.transformed(fit.solve());
    Optional<Reason> form = StrokeFaults.ofForm(aligned, target(index), traced);
    return form.isEmpty() && StrokeFaults.isBackwards(aligned, target(index))
        ? Optional.of(Reason.BACKWARDS)
        : form;
  }

  /** The cost of a stroke as the due one and the next together; infinite if it is not like them. */
  private double joinCost(StrokeShape placed, int due) {
    if (due + 1 == model.strokes().size()) {
      return Double.POSITIVE_INFINITY;
    }
    StrokePath both = model.strokes().get(due).joinedTo(model.strokes().get(due + 1));
    StrokeShape joined = StrokeShape.of(both).transformed(glyph.normalising());
    return StrokeFaults.ofForm(placed, joined, traced).isEmpty()
        ? StrokeMatcher.cost(placed, joined)
        : Double.POSITIVE_INFINITY;
  }

  private AffineFit fit() {
    AffineFit fit = new AffineFit();
    if (!traced) {
      for (Glyph.Part part : glyph.parts()) {
        fit.add(part.shape(), part.shape(), SQUARE_SAY / glyph.parts().size());
      }
      written.forEach((index, shape) -> fit.add(shape, target(index), 1));
    }
    return fit;
  }

  private IntStream unwritten() {
    return IntStream.range(0, model.strokes().size()).filter(i -> !written.containsKey(i));
  }

  private StrokeShape target(int index) {
    return glyph.parts().get(index).shape();
  }
}
