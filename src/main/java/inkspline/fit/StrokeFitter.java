package inkspline.fit;

import inkspline.geometry.Grid;
import inkspline.ink.Fit;
import inkspline.ink.FitSettings;
import inkspline.ink.FitSettings.Method;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import java.util.List;

/**
 * Fits one stroke's skeleton to its samples.
 *
 * <p>With the bounded method, the two-sided Hausdorff distance between the samples' polyline and
 * the curve is at most the tolerance, and a knot file holds that very curve. A polyline that a
 * program drew keeps its vertices as corners, and its straight sides. Time is kept within 25 ms and
 * pressure within 0.05. A tolerance finer than a trillionth of the coordinates is raised to that.
 * The same samples and settings give the same skeleton on every machine.
 */
public final class StrokeFitter {
  /** Below this fraction of a coordinate, a double's own rounding would spoil the bound. */
  private static final double FINEST_TOLERANCE = 1e-12;

  private StrokeFitter() {}

  /** Whether {@link #fit} would change the stroke: never if it is drawn or has no samples. */
  public static boolean needsFit(Stroke stroke, FitSettings settings) {
    if (stroke.samples() == null || stroke.isDrawn()) {
      return false;
    }
    Fit fit = stroke.fit();
    // A stroke that was moved or turned has left its grid, and rounding would break its bound.
    return fit == null
        || !meets(fit.settings(), settings)
        || (settings.method() == Method.BOUNDED && stroke.skeleton().grid() == null);
  }

  /**
   * The stroke fitted with these settings, or the same object if it needs no fit. With adaptive
   * settings its tolerance follows its own size alone; {@link DocumentFitter} also looks at its
   * neighbours.
   *
   * @param pageArea stands for the tablet's area in the method {@code FLEGAL}
   */
  public static Stroke fit(Stroke stroke, FitSettings settings, double pageArea) {
    Samples samples = stroke.samples();
    if (samples == null || !needsFit(stroke, settings)) {
      return stroke;
    } else if (settings.adaptive()) {
      return fit(stroke, AdaptiveTolerance.of(List.of(stroke), settings).get(0), pageArea);
    }
    FitSettings usable =
        settings.withTolerance(Math.max(settings.tolerance(), finestTolerance(samples)));
    MatchedCurve matched =
        settings.method() == Method.BOUNDED
            ? bounded(samples, StraightSides.of(samples, usable.tolerance()), usable)
            : FlegalFitter.fit(
                samples, settings.thresholds(), pageArea, Grid.atMost(usable.tolerance()));
    return stroke.fitted(
        ChannelFitter.fit(samples, matched, usable), new Fit(settings, matched.error()));
  }

  /** Under adaptive settings, any tolerance up to the ceiling will do. */
  private static boolean meets(FitSettings used, FitSettings asked) {
    boolean finer = asked.adaptive() && used.tolerance() <= asked.tolerance();
    return used.equals(finer ? asked.withTolerance(used.tolerance()) : asked);
  }

  static MatchedCurve bounded(
      Samples samples, List<StraightSides.Side> sides, FitSettings settings) {
    return PolylineFitter.fit(samples, sides, settings)
        .orElseGet(() -> BoundedFitter.fit(samples, settings));
  }

  static double finestTolerance(Samples samples) {
    return Math.max(FitSettings.MIN_TOLERANCE, FINEST_TOLERANCE * samples.bounds().reach());
  }
}
