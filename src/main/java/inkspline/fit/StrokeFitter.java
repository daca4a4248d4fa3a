package inkspline.fit;

import inkspline.geometry.Box;
import inkspline.geometry.Grid;
import inkspline.ink.Fit;
import inkspline.ink.FitSettings;
import inkspline.ink.FitSettings.Method;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;

/**
 * Fits one stroke's skeleton to its samples.
 *
 * <p>With the bounded method, the two-sided Hausdorff distance between the samples' polyline and
 * the curve is at most the tolerance, and a knot file holds that very curve. Time is kept within 25
 * ms and pressure within 0.05. A tolerance finer than a trillionth of the coordinates is raised to
 * that. The same samples and settings give the same skeleton on every machine.
 */
public final class StrokeFitter {
  /** Below this share of a coordinate, a double's own rounding would spoil the bound. */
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
        || !fit.settings().equals(settings)
        || (settings.method() == Method.BOUNDED && stroke.skeleton().grid() == null);
  }

  /**
   * The stroke fitted with these settings, or the same object if it needs no fit.
   *
   * @param pageArea stands for the tablet's area in the method {@code FLEGAL}
   */
  public static Stroke fit(Stroke stroke, FitSettings settings, double pageArea) {
    Samples samples = stroke.samples();
    if (samples == null || !needsFit(stroke, settings)) {
      return stroke;
    }
    FitSettings usable =
        settings.withTolerance(Math.max(settings.tolerance(), finestTolerance(samples.bounds())));
    MatchedCurve matched =
        settings.method() == Method.BOUNDED
            ? BoundedFitter.fit(samples, usable)
            : FlegalFitter.fit(
                samples, settings.thresholds(), pageArea, Grid.atMost(usable.tolerance()));
    return stroke.fitted(
        ChannelFitter.fit(samples, matched, usable), new Fit(settings, matched.error()));
  }

  private static double finestTolerance(Box box) {
    return FINEST_TOLERANCE * box.reach();
  }
}
