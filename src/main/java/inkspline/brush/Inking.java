package inkspline.brush;

import inkspline.brush.kai.Kai;
import inkspline.brush.kai.KaiForm;
import inkspline.geometry.Polyline;
import inkspline.ink.Bristles;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.util.List;

/**
 * What a finished stroke puts on the paper: fills, to be painted in order.
 *
 * <p>An accuracy is the distance, in page units, that an outline may stray from the true edge; a
 * tenth of a pixel is invisible. A kai stroke is drawn as if alone; {@link Kai#shape} its page
 * first, for the form that it has in its character.
 */
public final class Inking {
  private Inking() {}

  public static List<Fill> of(Stroke stroke, double accuracy) {
    return upTo(stroke, Double.POSITIVE_INFINITY, accuracy);
  }

  /** The part that is written when the pen is at a position; it keeps the whole stroke's widths. */
  public static List<Fill> upTo(Stroke stroke, double position, double accuracy) {
    Style style = stroke.style();
    if (style.tip() == Style.Tip.KAI) {
      KaiForm form = Kai.alone(stroke);
      return upTo(form.stroke(), form.position(position), accuracy);
    }
    Skeleton skeleton = stroke.skeleton();
    Bristles bristles = skeleton.bristles();
    if (style.tip() == Style.Tip.HAIRY && bristles != null) {
      return LiftedInk.upTo(skeleton, bristles, style, position, accuracy);
    }
    if (style.tip() == Style.Tip.HAIRY) {
      Widths widths = Widths.of(skeleton, style);
      double to = widths.arcLength().distanceAt(position);
      return new HairyBrush(widths.hairyInput(), style).ink(0, to, true, style.argb(), accuracy);
    }
    return StrokeSweep.of(stroke, accuracy).ink(0, position);
  }

  /** The ink around {@code segmentsPerSpan} straight pieces a span, as in Flegal's memo. */
  public static List<Fill> evenly(
      Stroke stroke, int segmentsPerSpan, double position, double accuracy) {
    if (stroke.style().tip() == Style.Tip.KAI) {
      KaiForm form = Kai.alone(stroke);
      return evenly(form.stroke(), segmentsPerSpan, form.position(position), accuracy);
    }
    Widths widths = Widths.of(stroke);
    Polyline line = widths.curve().flattenEvenly(segmentsPerSpan);
    return new StrokeSweep(widths, line, stroke.style().argb(), accuracy).ink(0, position);
  }
}
