package inkspline.practice.model;

import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.util.List;

/**
 * How one character is written.
 *
 * @param character its text
 * @param strokes at least one, in order and direction, in a unit square whose y points down
 * @param common whether it is an ideograph in everyday use, which wins a close recognition
 */
public record Model(String character, List<StrokePath> strokes, boolean common) {
  /** The fraction of its square that ink without a square of its own is scaled to. */
  private static final double INK_FRACTION = 0.8;

  // Stroke widths, as fractions of the square's side.
  private static final double KAI_WIDTH = 0.066;
  private static final double ROUND_WIDTH = 0.045;

  public Model {
    strokes = List.copyOf(strokes);
    if (strokes.isEmpty()) {
      throw new IllegalArgumentException("a model needs a stroke");
    }
  }

  /** A labelled page with ink as a model. Its ink is centred in the square. */
  public static Model of(Page page) {
    Box ink = page.inkBounds().orElseThrow();
    double half = ink.longerSide() > 0 ? ink.longerSide() / INK_FRACTION / 2 : 1;
    Point centre = ink.centre();
    return of(page, new Box(centre.x(), centre.y(), centre.x(), centre.y()).grownBy(half));
  }

  /** A labelled page with ink as a model, whose square is the largest within a box of the page. */
  public static Model of(Page page, Box box) {
    AffineTransform toUnit = inverse(placement(box));
    return new Model(
        Models.key(page.label()),
        StrokePath.allOf(page).stream().map(path -> path.transformed(toUnit)).toList(),
        true);
  }

  /** Takes the unit square to the largest square in the middle of a box. */
  public static AffineTransform placement(Box box) {
    double side = Math.min(box.width(), box.height());
    return new AffineTransform(
        side, 0, 0, side, box.centre().x() - side / 2, box.centre().y() - side / 2);
  }

  /** The inverse of a transform that is known to have one. */
  public static AffineTransform inverse(AffineTransform transform) {
    try {
      return transform.createInverse();
    } catch (NoninvertibleTransformException e) {
      throw new IllegalArgumentException("the character has no size", e);
    }
  }

  /** The strokes as unfitted ink in a box: an ideograph's with the kai brush, others' round. */
  public List<Stroke> inked(Box box, int argb) {
    return inked(placement(box), argb);
  }

  /** The same, with the unit square placed by a transform. */
  public List<Stroke> inked(AffineTransform placement, int argb) {
    double side = Math.sqrt(Math.abs(placement.getDeterminant()));
    Style style =
        Character.isIdeographic(character.codePointAt(0))
            ? Style.DEFAULT.withTip(Style.Tip.KAI).withWidth(KAI_WIDTH * side).withArgb(argb)
            : Style.uniform(Style.Tip.PEN, argb, ROUND_WIDTH * side);
    return strokes.stream()
        .map(path -> Stroke.recorded(path.transformed(placement).toSamples(), style))
        .toList();
  }
}
