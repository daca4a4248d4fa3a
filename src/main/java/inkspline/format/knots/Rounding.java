package inkspline.format.knots;

import inkspline.geometry.Grid;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Channel;
import inkspline.ink.Document;
import inkspline.ink.Fit;
import inkspline.ink.Profile;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.ink.WritingSize;
import java.util.Arrays;

/**
 * Rounds a document to what a knot file can hold. This is the only step that loses anything, and it
 * changes nothing that came from the bounded fit or from a knot file, so saving again never drifts.
 */
final class Rounding {
  /** Knots that a person placed are kept to this fraction of the writing's size. */
  private static final double DRAWN_STEP = 1.0 / 4000;

  /** Knots fitted without a grid are kept to this fraction of the tolerance. */
  private static final double FITTED_STEP = 0.1;

  /** Half a cell's diagonal, times the most that a natural spline magnifies its knots' errors. */
  private static final double ERROR_IN_STEPS = 1.1;

  private Rounding() {}

  /** The document with every stroke a skeleton on a grid, and no samples. */
  static Document round(Document document) {
    double drawnStep = powerOfTenAtMost(WritingSize.of(document) * DRAWN_STEP);
    return document.mapStrokes(stroke -> round(stroke, drawnStep));
  }

  private static Stroke round(Stroke stroke, double drawnStep) {
    Skeleton skeleton = stroke.skeleton();
    Fit fit = stroke.fit();
    Grid grid = skeleton.grid();
    double finest = 2 * stroke.bounds().reach() / CurveCoder.MAX_CELL;
    if (grid == null || grid.step() < finest / 2 || !skeleton.curve().equals(on(grid, skeleton))) {
      double step = fit == null ? drawnStep : fit.settings().tolerance() * FITTED_STEP;
      grid = Grid.atMost(Math.max(step, finest));
      skeleton = skeleton.withCurve(on(grid, skeleton)).onGrid(grid);
      fit =
          fit == null ? null : new Fit(fit.settings(), fit.error() + ERROR_IN_STEPS * grid.step());
    }
    if (stroke.style().tip() != Style.Tip.NIB || !stroke.style().nib().followsPen()) {
      skeleton = skeleton.with(Channel.TILT, null).with(Channel.AZIMUTH, null);
    }
    for (Channel channel : Channel.ALL) {
      Profile profile = skeleton.profile(channel);
      if (profile != null) {
        skeleton =
            skeleton.with(channel, ProfileCoder.rounded(profile, channel, skeleton.curve(), grid));
      }
    }
    Stroke drawn = Stroke.drawn(skeleton, stroke.style());
    return fit == null ? drawn : drawn.fitted(skeleton, fit);
  }

  private static SplineCurve on(Grid grid, Skeleton skeleton) {
    SplineCurve curve = skeleton.curve();
    return new SplineCurve(
        Arrays.stream(curve.knotXs()).map(grid::round).toArray(),
        Arrays.stream(curve.knotYs()).map(grid::round).toArray(),
        curve.corners());
  }

  /** Decimal, so that knots typed or exported with a few places are kept exactly. */
  private static double powerOfTenAtMost(double value) {
    Grid grid = Grid.atMost(value);
    return new Grid(grid.digits() < 10 ? 1 : 10, grid.exponent()).step();
  }
}
