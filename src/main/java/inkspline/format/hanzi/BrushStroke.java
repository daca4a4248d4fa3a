package inkspline.format.hanzi;

import inkspline.geometry.Distances;
import inkspline.geometry.Grid;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Profile;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.util.Arrays;

/**
 * Makes a smooth skeleton, with widths, from a sparse median and its outline.
 *
 * <p>A uniformly parametrised spline through the median's uneven points would loop. So the median
 * is resampled evenly, and each knot is moved along its normal towards the outline's medial axis.
 * The width at a knot is that of the inscribed disc.
 */
final class BrushStroke {
  /** In the data's units, in which a stroke is about 55 wide. */
  private static final double KNOT_SPACING = 24;

  private static final double MAX_SHIFT = 12;
  private static final double MIN_WIDTH = 3;
  private static final double MAX_WIDTH = 1000;
  private static final int MAX_SPANS = 200;
  private static final Grid GRID = new Grid(1, -1);

  /** Discs miss an outline's corners; a little more width gives back that much ink. */
  private static final double WIDTH_GAIN = 1.04;

  /** Width factors are rounded to what a knot file stores. */
  private static final int FACTOR_STEPS = 500;

  private BrushStroke() {}

  /** The median is x, y, x, y and so on. */
  static Stroke of(double[] median, Contour contour) {
    double[][] knots = resampled(median);
    moveToMedialAxis(knots[0], knots[1], contour);
    double[] xs = Arrays.stream(knots[0]).map(BrushStroke::onGrid).toArray();
    double[] ys = Arrays.stream(knots[1]).map(BrushStroke::onGrid).toArray();
    double[] positions = new double[xs.length];
    double[] widths = new double[xs.length];
    for (int i = 0; i < xs.length; i++) {
      positions[i] = i;
      widths[i] =
          Math.min(
              MAX_WIDTH,
              Math.max(MIN_WIDTH, 2 * WIDTH_GAIN * contour.signedDistance(xs[i], ys[i])));
    }
    double maxWidth = Math.ceil(Arrays.stream(widths).max().orElseThrow());
    Profile factor =
        new Profile(positions, widths)
            .withValues(w -> Math.rint(FACTOR_STEPS * w / maxWidth) / FACTOR_STEPS);
    return Stroke.drawn(
        Skeleton.of(SplineCurve.smooth(xs, ys)).onGrid(GRID).withWidthFactor(factor),
        Style.uniform(Style.Tip.BRUSH, Style.INK_BLACK, maxWidth));
  }

  static int knotCount(double[] median) {
    double length = 0;
    for (int i = 2; i < median.length; i += 2) {
      length += Distances.length(median[i] - median[i - 2], median[i + 1] - median[i - 1]);
    }
    return 1 + (int) Math.min(MAX_SPANS, Math.ceil(length / KNOT_SPACING));
  }

  /** The xs and the ys of points at equal distances along the median, its ends included. */
  private static double[][] resampled(double[] median) {
    int count = median.length / 2;
    double[] arcLengths = new double[count];
    double[] xs = new double[count];
    double[] ys = new double[count];
    for (int i = 0; i < count; i++) {
      xs[i] = median[2 * i];
      ys[i] = median[2 * i + 1];
      arcLengths[i] =
          i == 0 ? 0 : arcLengths[i - 1] + Distances.length(xs[i] - xs[i - 1], ys[i] - ys[i - 1]);
    }
    double length = arcLengths[count - 1];
    int spans = knotCount(median) - 1;
    Profile x = new Profile(arcLengths, xs);
    Profile y = new Profile(arcLengths, ys);
    double[][] knots = new double[2][spans + 1];
    for (int i = 0; i <= spans; i++) {
      double distance = i == 0 ? 0 : length * i / spans;
      knots[0][i] = x.at(distance);
      knots[1][i] = y.at(distance);
    }
    return knots;
  }

  private static void moveToMedialAxis(double[] xs, double[] ys, Contour contour) {
    double[] oldXs = xs.clone();
    double[] oldYs = ys.clone();
    for (int i = 0; i < xs.length; i++) {
      int before = Math.max(0, i - 1);
      int after = Math.min(xs.length - 1, i + 1);
      double normalX = oldYs[before] - oldYs[after];
      double normalY = oldXs[after] - oldXs[before];
      double length = Distances.length(normalX, normalY);
      double depth = contour.signedDistance(xs[i], ys[i]);
      // Hill climbing with halving steps, which add up to at most MAX_SHIFT.
      for (double step = MAX_SHIFT / 2; length > 0 && step > GRID.step(); step /= 2) {
        double dx = normalX * step / length;
        double dy = normalY * step / length;
        double ahead = contour.signedDistance(xs[i] + dx, ys[i] + dy);
        double best = ahead > depth ? ahead : contour.signedDistance(xs[i] - dx, ys[i] - dy);
        if (best > depth) {
          xs[i] += ahead > depth ? dx : -dx;
          ys[i] += ahead > depth ? dy : -dy;
          depth = best;
        }
      }
    }
  }

  private static double onGrid(double coordinate) {
    return GRID.coordinate(GRID.cell(coordinate));
  }
}
