package inkspline.practice.match;

import inkspline.practice.model.Model;
import java.awt.geom.AffineTransform;
import java.util.List;

/**
 * Which written strokes stand for which of a model's.
 *
 * @param written with the pieces of a broken stroke as one part
 * @param model with the strokes that were written without a lift as one part
 * @param alignment takes the normalised writing to the normalised model; not to be changed
 * @param pairs in the order of writing; a part that is in none is extra or missing
 * @param cost the mean over the strokes, in radii; 0 for the model itself
 */
public record Match(
    Glyph written, Glyph model, AffineTransform alignment, List<Pair> pairs, double cost) {

  /**
   * A written part and its model.
   *
   * @param aligned the written shape, laid over the model
   * @param distance how far the shapes differ, wherever they lie
   */
  public record Pair(Glyph.Part written, Glyph.Part model, StrokeShape aligned, double distance) {
    /** How far the stroke lies from its place. */
    public double offset() {
      return aligned.offsetFrom(model.shape());
    }
  }

  /** Takes the model's unit square onto the page, with the writing's size, place and slant. */
  public AffineTransform modelToPage() {
    AffineTransform transform = Model.inverse(written.normalising());
    transform.concatenate(withSlantOfStrokes(Model.inverse(alignment)));
    transform.concatenate(model.normalising());
    return transform;
  }

  /** How much wider for its height the model is than the writing, as a logarithm. */
  public double stretch() {
    return Math.log(alignment.getScaleX() / alignment.getScaleY());
  }

  /**
   * The alignment also shears to meet a misplaced component, which would tilt uprights that were
   * written upright. So the slant is taken from the strokes' shapes alone. The mean of their
   * centres stays.
   */
  private AffineTransform withSlantOfStrokes(AffineTransform map) {
    AffineFit fit = new AffineFit();
    pairs.forEach(
        pair -> fit.add(pair.model().shape().centred(), pair.written().shape().centred(), 1));
    AffineTransform slant = fit.solve();
    AffineTransform slanted =
        new AffineTransform(
            map.getScaleX(),
            map.getScaleX() * slant.getShearY() / slant.getScaleX(),
            map.getScaleY() * slant.getShearX() / slant.getScaleY(),
            map.getScaleY(),
            0,
            0);
    double dx = 0;
    double dy = 0;
    for (Pair pair : pairs) {
      StrokeShape placed = pair.model().shape().transformed(slanted);
      dx += (pair.written().shape().centreX - placed.centreX) / pairs.size();
      dy += (pair.written().shape().centreY - placed.centreY) / pairs.size();
    }
    slanted.preConcatenate(AffineTransform.getTranslateInstance(dx, dy));
    return slanted;
  }
}
