package inkspline.scan.layout;

import inkspline.edit.compose.Scripts;
import inkspline.geometry.Box;
import inkspline.practice.match.Glyph;
import inkspline.practice.match.OrientationMap;
import inkspline.practice.model.Model;
import inkspline.practice.model.StrokePath;
import java.awt.geom.AffineTransform;
import java.util.List;

/**
 * What a character's ink is expected to look like in {@link LineSpace}: by its model or, where it
 * has none, vaguely. Costs here and in {@link Runs} are negative log-likelihoods, roughly.
 *
 * @param size for a character in a unit square
 */
record Prior(Size size, List<OrientationMap> shapes, boolean square) {
  /** Typical of KanjiVG's letters and kanji. */
  private static final Size LETTER = new Size(0.45, 0.55, 1.4);

  private static final Size SQUARE = new Size(0.8, 0.8, 3.5);
  private static final Size SIGN = new Size(0.2, 0.25, 0.4);

  /**
   * A model letter is bare, and a hand's has loops and tails, so its size is drawn towards the
   * usual.
   */
  private static final double LETTER_LIKENESS = 0.5;

  private static final double DOT_LENGTH = 0.3;
  private static final double PEN = 0.06;

  /** Added to sizes before they are compared, since small ones vary most in proportion. */
  private static final double SOFTENING = 0.25;

  /** The standard deviation of the logarithm of a size, and its factor without a model. */
  private static final double SQUARE_SPREAD = 0.15;

  private static final double LETTER_SPREAD = 0.25;

  private static final double VAGUE = 1.7;

  /** The cost of a unit of {@link OrientationMap#distanceTo}. Letters' forms vary far more. */
  private static final double SQUARE_SHAPE_WEIGHT = 24;

  private static final double LETTER_SHAPE_WEIGHT = 8;
  private static final double USUAL_DISTANCE = 0.25;

  static Prior of(String character, List<Model> models, boolean vertical) {
    boolean square = Scripts.isSquare(character);
    if (models.isEmpty()) {
      return new Prior(
          !Character.isLetterOrDigit(character.codePointAt(0)) ? SIGN : square ? SQUARE : LETTER,
          List.of(),
          square);
    }
    AffineTransform toLine = LineSpace.upright(vertical);
    List<List<StrokePath>> forms =
        models.stream()
            .map(model -> model.strokes().stream().map(path -> path.transformed(toLine)).toList())
            .toList();
    List<StrokePath> first = forms.get(0);
    Box box =
        first.stream().map(path -> path.toSamples().bounds()).reduce(Box::union).orElseThrow();
    double length = first.stream().mapToDouble(path -> path.length() + PEN).sum();
    double usual = square || !Character.isLetter(character.codePointAt(0)) ? 0 : LETTER_LIKENESS;
    return new Prior(
        new Size(
            box.width() + PEN + usual * (LETTER.along() - box.width() - PEN),
            box.height() + PEN,
            length + usual * (LETTER.length() - length)),
        forms.stream().map(form -> new OrientationMap(Glyph.of(form))).toList(),
        square);
  }

  /** {@code scale} takes the unit square to this writing. */
  double sizeCost(Size found, Size scale) {
    return cost(found.along() / scale.along(), size.along())
        + cost(found.across() / scale.across(), size.across())
        + cost(found.length() / scale.length(), size.length());
  }

  double shapeCost(OrientationMap found) {
    // A dot has no shape.
    if (shapes.isEmpty() || size.length() < DOT_LENGTH) {
      return 0;
    }
    double least = 1;
    for (OrientationMap shape : shapes) {
      least = Math.min(least, shape.distanceTo(found));
    }
    return (least - USUAL_DISTANCE) * (square ? SQUARE_SHAPE_WEIGHT : LETTER_SHAPE_WEIGHT);
  }

  /** Quadratic near the expected size and linear far from it, since hands have outliers. */
  private double cost(double found, double expected) {
    // Twice the relative difference is close to the ratio's logarithm, and far quicker.
    double ratio = 2 * Math.abs(found - expected) / (found + expected + 2 * SOFTENING);
    double deviations =
        ratio / ((square ? SQUARE_SPREAD : LETTER_SPREAD) * (shapes.isEmpty() ? VAGUE : 1));
    return deviations < 2 ? deviations * deviations / 2 : 2 * deviations - 2;
  }
}
