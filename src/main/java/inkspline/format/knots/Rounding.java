package inkspline.format.knots;

import inkspline.geometry.Grid;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Channel;
import inkspline.ink.Document;
import inkspline.ink.Fit;
import inkspline.ink.Profile;
import inkspline.ink.Skeleton;
import inkspline.ink.Stations;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.ink.WritingSize;
import java.util.Arrays;
import java.util.Objects;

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

  /**
   * Keys that are on no station move to the nearest of this level, an eighth of a grid step apart.
   */
  private static final int FREE_LEVEL = 3;

  private Rounding() {}

  /**
   * The document with every stroke a skeleton on a grid. It shares the strokes that already are.
   */
  static Document round(Document document) {
    double drawnStep = powerOfTenAtMost(WritingSize.of(document) * DRAWN_STEP);
    return document.mapStrokes(stroke -> round(stroke, drawnStep));
  }

  @SuppressWarnings("ReferenceEquality") // The same object means that nothing was rounded.
  private static Stroke round(Stroke stroke, double drawnStep) {
    Skeleton original = stroke.skeleton();
    Skeleton skeleton = original;
    Fit fit = stroke.fit();
    Grid grid = skeleton.grid();
    double finest = 2 * stroke.bounds().reach() / PenHistory.MAX_CELL;
    if (grid == null || grid.step() < finest / 2 || !skeleton.curve().equals(on(grid, skeleton))) {
      double step = fit == null ? drawnStep : fit.settings().tolerance() * FITTED_STEP;
      grid = Grid.atMost(Math.max(step, finest));
      skeleton = skeleton.withCurve(on(grid, skeleton)).onGrid(grid);
      fit =
          fit == null ? null : new Fit(fit.settings(), fit.error() + ERROR_IN_STEPS * grid.step());
    }
    boolean followsPen = stroke.style().tip() == Style.Tip.NIB && stroke.style().nib().followsPen();
    for (Channel channel : Channel.ALL) {
      Profile profile = skeleton.profile(channel);
      if (profile != null) {
        boolean isKept = followsPen || (channel != Channel.TILT && channel != Channel.AZIMUTH);
        Profile stored = isKept ? rounded(profile, channel, skeleton.curve(), grid) : null;
        skeleton = Objects.equals(profile, stored) ? skeleton : skeleton.with(channel, stored);
      }
    }
    if (skeleton == original) {
      return stroke;
    }
    Stroke drawn = Stroke.drawn(skeleton, stroke.style());
    return fit == null ? drawn : drawn.fitted(skeleton, fit);
  }

  private static Profile rounded(Profile profile, Channel channel, SplineCurve curve, Grid grid) {
    Profile rounded = profile.withValues(value -> channel.fine().round(value));
    if (levelOf(rounded, curve, grid) >= 0) {
      return rounded;
    }
    Stations stations = new Stations(curve, grid, FREE_LEVEL);
    return rounded.withPositions(position -> stations.position(stations.nearest(position)));
  }

  /** The lowest level whose stations hold every key, or −1. */
  static int levelOf(Profile profile, SplineCurve curve, Grid grid) {
    for (int level = 0; level <= Stations.MAX_LEVEL; level++) {
      Stations stations = new Stations(curve, grid, level);
      int key = 0;
      while (key < profile.size()
          && stations.position(stations.nearest(profile.position(key))) == profile.position(key)) {
        key++;
      }
      if (key == profile.size()) {
        return level;
      }
    }
    return -1;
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
