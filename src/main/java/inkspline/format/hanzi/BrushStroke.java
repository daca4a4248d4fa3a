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
 * <p>A spline by knot number through the median's uneven points would loop. So knots are laid
 * evenly along the median, and each is moved sideways to where the outline is widest round it,
 * which turns the polygon into the stroke's own curve. The width is that of the disc which fits.
 */
final class BrushStroke {
  /** In the data's units, in which a stroke is about 55 wide. */
  private static final double KNOT_SPACING = 24;

  private static final double MAX_SHIFT = 12;
  private static final double THINNEST = 3;
  private static final double WIDEST = 1000;
  private static final int MAX_SPANS = 200;
  private static final Grid GRID = new Grid(1, -1);

  /** Discs miss an outline's corners; a little more width gives back that much ink. */
  private static final double SWELL = 1.04;

  private BrushStroke() {}

  /** The median is x, y, x, y and so on. */
  static Stroke of(double[] median, Contour contour) {
    double[][] knots = evenly(median);
    centre(knots[0], knots[1], contour);
    double[] xs = Arrays.stream(knots[0]).map(BrushStroke::onGrid).toArray();
    double[] ys = Arrays.stream(knots[1]).map(BrushStroke::onGrid).toArray();
    double[] positions = new double[xs.length];
    double[] widths = new double[xs.length];
    for (int i = 0; i < xs.length; i++) {
      positions[i] = i;
      widths[i] = Math.min(WIDEST, Math.max(THINNEST, 2 * SWELL * contour.depthAt(xs[i], ys[i])));
    }
    double full = Math.ceil(Arrays.stream(widths).max().orElseThrow());
    Profile factor =
        new Profile(positions, widths).withValues(w -> Math.rint(500 * w / full) / 500);
    return Stroke.drawn(
        Skeleton.of(SplineCurve.smooth(xs, ys)).onGrid(GRID).withWidthFactor(factor),
        Style.uniform(Style.Tip.BRUSH, Style.INK_BLACK, full));
  }

  static int knotCount(double[] median) {
    double length = 0;
    for (int i = 2; i < median.length; i += 2) {
      length += Distances.length(median[i] - median[i - 2], median[i + 1] - median[i - 1]);
    }
    return 1 + (int) Math.min(MAX_SPANS, Math.ceil(length / KNOT_SPACING));
  }

  /** The xs and the ys of points at equal distances along the median, its ends included. */
  private static double[][] evenly(double[] median) {
    int count = median.length / 2;
    double[] along = new double[count];
    double[] xs = new double[count];
    double[] ys = new double[count];
    for (int i = 0; i < count; i++) {
      xs[i] = median[2 * i];
      ys[i] = median[2 * i + 1];
      along[i] = i == 0 ? 0 : along[i - 1] + Distances.length(xs[i] - xs[i - 1], ys[i] - ys[i - 1]);
    }
    double length = along[count - 1];
    int spans = knotCount(median) - 1;
    Profile x = new Profile(along, xs);
    Profile y = new Profile(along, ys);
    double[][] knots = new double[2][spans + 1];
    for (int i = 0; i <= spans; i++) {
      double distance = i == 0 ? 0 : length * i / spans;
      knots[0][i] = x.at(distance);
      knots[1][i] = y.at(distance);
    }
    return knots;
  }

  private static void centre(double[] xs, double[] ys, Contour contour) {
    double[] oldXs = xs.clone();
    double[] oldYs = ys.clone();
    for (int i = 0; i < xs.length; i++) {
      int before = Math.max(0, i - 1);
      int after = Math.min(xs.length - 1, i + 1);
      double acrossX = oldYs[before] - oldYs[after];
      double acrossY = oldXs[after] - oldXs[before];
      double length = Distances.length(acrossX, acrossY);
      double depth = contour.depthAt(xs[i], ys[i]);
      // Halving steps climb to the ridge, and together reach at most MAX_SHIFT.
      for (double step = MAX_SHIFT / 2; length > 0 && step > GRID.step(); step /= 2) {
        double dx = acrossX * step / length;
        double dy = acrossY * step / length;
        double ahead = contour.depthAt(xs[i] + dx, ys[i] + dy);
        double best = ahead > depth ? ahead : contour.depthAt(xs[i] - dx, ys[i] - dy);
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
