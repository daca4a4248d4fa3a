package inkspline.practice.match;

import java.util.List;

/**
 * How much ink runs in each of four orientations in each cell of a grid over a character. It knows
 * nothing of strokes, so it finds candidates however the pen was lifted.
 */
public final class OrientationMap {
  private static final int CELLS = 7;
  private static final int ORIENTATIONS = 4;

  /** The grid spans this many standard deviations either side of the centre. */
  private static final double HALF_SPAN = 1.9;

  /** Added to each axis's variance, in square radii, so that 一 is not stretched to a square. */
  private static final double VARIANCE_FLOOR = 0.05;

  private final float[] values = new float[CELLS * CELLS * ORIENTATIONS];

  public OrientationMap(Glyph glyph) {
    List<StrokeShape> shapes = glyph.shapes();
    Moments moments = Moments.of(shapes);
    double middle = (CELLS - 1) / 2.0;
    double scaleX = middle / HALF_SPAN / Math.sqrt(moments.varianceX() + VARIANCE_FLOOR);
    double scaleY = middle / HALF_SPAN / Math.sqrt(moments.varianceY() + VARIANCE_FLOOR);
    for (StrokeShape shape : shapes) {
      for (int i = 1; i < StrokeShape.POINTS; i++) {
        double dx = shape.xs[i] - shape.xs[i - 1];
        double dy = shape.ys[i] - shape.ys[i - 1];
        double x = middle + scaleX * (shape.centreX + shape.xs[i] - dx / 2);
        double y = middle + scaleY * (shape.centreY + shape.ys[i] - dy / 2);
        // A step is the sum of one along an axis and one along a diagonal.
        double across = Math.abs(dx);
        double down = Math.abs(dy);
        add(x, y, across > down ? 0 : 1, Math.abs(across - down));
        add(x, y, dx * dy > 0 ? 2 : 3, Math.sqrt(2) * Math.min(across, down));
      }
    }
    double sum = 0;
    for (float value : values) {
      sum += value;
    }
    for (int i = 0; sum > 0 && i < values.length; i++) {
      values[i] = (float) Math.sqrt(values[i] / sum);
    }
  }

  /** The squared Hellinger distance: 0 for the same ink, and 1 for ink with nothing in common. */
  public double distanceTo(OrientationMap other) {
    float shared = 0;
    for (int i = 0; i < values.length; i++) {
      shared += values[i] * other.values[i];
    }
    return 1 - shared;
  }

  /** Shares a length among the four cells around a point. */
  private void add(double x, double y, int orientation, double length) {
    int column = (int) Math.max(0, Math.min(CELLS - 2, x));
    int row = (int) Math.max(0, Math.min(CELLS - 2, y));
    double right = Math.max(0, Math.min(1, x - column));
    double below = Math.max(0, Math.min(1, y - row));
    int cell = (orientation * CELLS + row) * CELLS + column;
    values[cell] += (float) (length * (1 - right) * (1 - below));
    values[cell + 1] += (float) (length * right * (1 - below));
    values[cell + CELLS] += (float) (length * (1 - right) * below);
    values[cell + CELLS + 1] += (float) (length * right * below);
  }
}
