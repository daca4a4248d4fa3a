package inkspline.scan.model;

import inkspline.geometry.Point;
import inkspline.practice.model.StrokePath;
import java.util.List;

/**
 * How a hand departs from a model: a Gaussian process over the offsets of a few landmarks on each
 * stroke. An offset is the sum of an affine map, two smooth fields, a move of the whole stroke, and
 * noise that is largest along the stroke.
 *
 * <p>The covariance's Cholesky factor predicts each stroke from those before it. A stroke's
 * innovations are what is left of its offsets, in standard deviations.
 */
final class Deformation {
  private static final int LANDMARKS = 3;

  /** The offsets that a stroke has: x and y of its start, middle and end. */
  static final int OFFSETS = 2 * LANDMARKS;

  // Standard deviations and ranges, in character sizes, tuned on the labelled kanji's first writer.
  private static final double SHIFT = 0.03;
  private static final double AFFINE = 0.12;
  private static final double WIDE_FIELD = 0.04;
  private static final double WIDE_RANGE = 0.28;
  private static final double LOCAL_FIELD = 0.02;
  private static final double LOCAL_RANGE = 0.1;
  private static final double STROKE_MOVE = 0.015;
  private static final double ALONG = 0.035;
  private static final double ACROSS = 0.015;

  /** Of Student's t, whose heavy tails let a single stroke stray. */
  private static final double DEGREES_OF_FREEDOM = 8;

  /** A landmark's tangent is taken over this fraction of the stroke on either side. */
  private static final double TANGENT_SPAN = 0.2;

  private final double[][] factor;

  /** The deformation of strokes that are centred on the origin. */
  Deformation(List<StrokePath> strokes) {
    int count = LANDMARKS * strokes.size();
    Point[] places = new Point[count];
    double[][] tangents = new double[count][];
    for (int i = 0; i < count; i++) {
      StrokePath stroke = strokes.get(i / LANDMARKS);
      double fraction = fraction(i % LANDMARKS);
      places[i] = stroke.at(fraction);
      Point before = stroke.at(Math.max(0, fraction - TANGENT_SPAN));
      Point after = stroke.at(Math.min(1, fraction + TANGENT_SPAN));
      double length = Math.max(Double.MIN_NORMAL, before.distanceTo(after));
      tangents[i] =
          new double[] {(after.x() - before.x()) / length, (after.y() - before.y()) / length};
    }
    factor = new double[2 * count][];
    for (int row = 0; row < factor.length; row++) {
      factor[row] = new double[row + 1];
      for (int column = 0; column <= row; column++) {
        int a = row / 2;
        int b = column / 2;
        double sum = a == b ? ALONG * ALONG * tangents[a][row % 2] * tangents[a][column % 2] : 0;
        if (row % 2 == column % 2) {
          sum += fieldCovariance(places[a], places[b]);
          sum += a / LANDMARKS == b / LANDMARKS ? STROKE_MOVE * STROKE_MOVE : 0;
          sum += a == b ? ACROSS * ACROSS : 0;
        }
        for (int k = 0; k < column; k++) {
          sum -= factor[row][k] * factor[column][k];
        }
        factor[row][column] = row == column ? Math.sqrt(sum) : sum / factor[column][column];
      }
    }
  }

  /** From the landmarks of a model's stroke to those of a written one. */
  static double[] offsets(StrokePath model, StrokePath written) {
    double[] offsets = new double[OFFSETS];
    for (int i = 0; i < LANDMARKS; i++) {
      Point from = model.at(fraction(i));
      Point to = written.at(fraction(i));
      offsets[2 * i] = to.x() - from.x();
      offsets[2 * i + 1] = to.y() - from.y();
    }
    return offsets;
  }

  /** The offsets expected of the stroke that follows those with these innovations. */
  double[] predict(double[] innovations) {
    double[] expected = new double[OFFSETS];
    for (int i = 0; i < OFFSETS; i++) {
      double[] row = factor[innovations.length + i];
      for (int k = 0; k < innovations.length; k++) {
        expected[i] += row[k] * innovations[k];
      }
    }
    return expected;
  }

  /** The cost of a stroke's offsets. Its innovations are put into the last argument. */
  double cost(int stroke, double[] offsets, double[] expected, double[] innovations) {
    int first = OFFSETS * stroke;
    double squares = 0;
    for (int i = 0; i < OFFSETS; i++) {
      double[] row = factor[first + i];
      double rest = offsets[i] - expected[i];
      for (int k = 0; k < i; k++) {
        rest -= row[first + k] * innovations[k];
      }
      innovations[i] = rest / row[first + i];
      squares += innovations[i] * innovations[i];
    }
    return (DEGREES_OF_FREEDOM + OFFSETS) / 2 * Math.log(1 + squares / DEGREES_OF_FREEDOM);
  }

  private static double fraction(int landmark) {
    return landmark / (LANDMARKS - 1.0);
  }

  private static double fieldCovariance(Point a, Point b) {
    double distance = a.distanceTo(b);
    return SHIFT * SHIFT
        + AFFINE * AFFINE * (a.x() * b.x() + a.y() * b.y())
        + WIDE_FIELD * WIDE_FIELD * gaussian(distance / WIDE_RANGE)
        + LOCAL_FIELD * LOCAL_FIELD * gaussian(distance / LOCAL_RANGE);
  }

  private static double gaussian(double deviations) {
    return Math.exp(-deviations * deviations / 2);
  }
}
