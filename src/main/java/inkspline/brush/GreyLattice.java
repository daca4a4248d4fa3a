package inkspline.brush;

import inkspline.geometry.SmoothingSpline;
import inkspline.geometry.numeric.Easing;
import java.util.function.DoubleBinaryOperator;

/**
 * Scan lines, sampled for drawing: each row crosses the stroke and has a grey on every line. Lifted
 * ink and the hairy brush both fill one, and {@link Contours} draws it.
 *
 * <p>A blank row and a blank line are kept on each side, so every contour closes.
 */
final class GreyLattice {
  /** The control points of the lines' greys; they are clamped to 0 to 1 after blending. */
  @FunctionalInterface
  interface Controls {
    float[] row(int control);
  }

  /** Distances from mid-grey: within the first a texture shows fully, beyond the second not. */
  private static final double FULL_TEXTURE = 0.3;

  private static final double NO_TEXTURE = 0.9;

  final int rows;
  final int columns;
  final float[] greys;

  /** For each row: where column 0 is, and the step to the next column. */
  private final double[] xs;

  private final double[] ys;
  private final double[] stepsX;
  private final double[] stepsY;

  GreyLattice(int rowCount, int lineCount) {
    rows = rowCount + 2;
    columns = lineCount + 2;
    greys = new float[rows * columns];
    xs = new double[rows];
    ys = new double[rows];
    stepsX = new double[rows];
    stepsY = new double[rows];
  }

  /** Puts a row's first line at (x, y), and each further one a step on along the normal. */
  void place(int row, double x, double y, double stepX, double stepY) {
    int last = row == rows - 3 ? rows - 1 : row + 1;
    for (int i = row == 0 ? 0 : row + 1; i <= last; i++) {
      xs[i] = x - stepX;
      ys[i] = y - stepY;
      stepsX[i] = stepX;
      stepsY[i] = stepY;
    }
  }

  /** Gives a row the greys that the lines' splines have at u, 0 to 1, within a span. */
  void shade(int row, Controls controls, int span, double u) {
    double[] basis = SmoothingSpline.basis(u);
    int start = node(row, 0);
    for (int k = 0; k < basis.length; k++) {
      float[] points = controls.row(span + k);
      float weight = (float) basis[k];
      for (int line = 0; line < points.length; line++) {
        greys[start + line] += weight * points[line];
      }
    }
  }

  /** Adds a texture of the page, less than ±½, to the greys that are neither paper nor solid. */
  void addTexture(DoubleBinaryOperator texture) {
    for (int node = 0; node < greys.length; node++) {
      double partial = 1 - Easing.between(FULL_TEXTURE, NO_TEXTURE, Math.abs(greys[node] - 0.5));
      if (partial > 0) {
        int row = node / columns;
        int column = node % columns;
        boolean border = row == 0 || row == rows - 1 || column == 0 || column == columns - 1;
        greys[node] +=
            border ? 0 : (float) (partial * texture.applyAsDouble(x(row, column), y(row, column)));
      }
    }
  }

  /** Lowers a grey to at most the given one. */
  void limit(int row, int line, double grey) {
    int node = node(row, line);
    greys[node] = (float) Math.min(greys[node], grey);
  }

  /**
   * Clamps the greys, and blanks the lines where they run backwards inside a tight turn. There they
   * would wind the other way and cancel the ink on either side, which covers that place already.
   */
  void clampAndUnfold() {
    for (int row = 1; row < rows - 1; row++) {
      for (int column = 1; column < columns - 1; column++) {
        boolean backwards =
            runsBack(row, column) && runsBack(row - 2, column) && runsBack(row + 2, column);
        int node = row * columns + column;
        greys[node] = backwards ? 0 : Math.max(0, Math.min(1, greys[node]));
      }
    }
  }

  private boolean runsBack(int row, int column) {
    if (row < 1 || row > rows - 2) {
      return false;
    }
    double alongX = x(row + 1, column) - x(row - 1, column);
    double alongY = y(row + 1, column) - y(row - 1, column);
    return alongX * stepsY[row] - alongY * stepsX[row] < 0;
  }

  double x(int row, int column) {
    return xs[row] + column * stepsX[row];
  }

  double y(int row, int column) {
    return ys[row] + column * stepsY[row];
  }

  private int node(int row, int line) {
    return (row + 1) * columns + line + 1;
  }
}
