package inkspline.fit;

import inkspline.ink.Document;
import inkspline.ink.Fit;
import inkspline.ink.FitSettings;
import inkspline.ink.Progress;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import java.util.List;

/**
 * Fits strokes to be looked at, and not to be stored: as finely as a picture or a print can show.
 *
 * <p>The curve follows the pen rather than the device. Its noise is smoothed away, and it bends
 * between sparse samples. The strokes come back with those smoothed samples, which is what their
 * bound refers to. Strokes that were drawn, or have no samples, stay as they are.
 */
public final class DisplayFitter {
  /** Bounds the knots, at any size of output, in tolerances of the default fit. */
  private static final double FINEST = 1.0 / 16;

  /**
   * Smoothing may move a sample within a pixel of this many of the device's standard deviations.
   */
  private static final double PIXEL_IN_NOISE = 4;

  /**
   * The long steps that it leaves on a nearly level line are this high either way, in the same
   * unit.
   */
  private static final double STEP_IN_NOISE = 2;

  /**
   * A mouse's pixels were smoothed as it wrote, which hides them from {@link DeviceNoise}; this
   * many widths hide the steps that are left.
   */
  private static final double MOUSE_STEP_IN_WIDTHS = 0.02;

  private DisplayFitter() {}

  /**
   * The document with its strokes within {@code accuracy}, in page units, and never coarser than
   * the default fit.
   */
  public static Document fit(Document document, double accuracy, Progress progress) {
    FitSettings defaults = DocumentFitter.defaultsFor(document).withEffort(FitSettings.Effort.FAST);
    return DocumentFitter.mapInParallel(
        document,
        page -> {
          double noise = DeviceNoise.of(page.strokes());
          List<FitSettings> usual = AdaptiveTolerance.of(page.strokes(), defaults, noise);
          return i -> fit(page.strokes().get(i), usual.get(i), accuracy, noise);
        },
        progress);
  }

  private static Stroke fit(Stroke stroke, FitSettings usual, double accuracy, double noise) {
    Samples samples = stroke.samples();
    if (samples == null || stroke.isDrawn()) {
      return stroke;
    }
    double finest = Math.max(FINEST * usual.tolerance(), StrokeFitter.finestTolerance(samples));
    double tolerance = Math.max(finest, Math.min(accuracy, usual.tolerance()));
    List<StraightSides.Side> sides = StraightSides.of(samples, usual.tolerance());
    if (sides.isEmpty()) {
      double steps = STEP_IN_NOISE * noise;
      if (samples.hasTime() && !samples.hasPressure()) {
        steps = Math.max(steps, MOUSE_STEP_IN_WIDTHS * stroke.style().width());
      }
      tolerance = Math.max(tolerance, Math.min(steps, usual.tolerance()));
      samples =
          PixelStepSmoother.smoothedThroughRests(
              samples, Math.min(PIXEL_IN_NOISE * noise, usual.tolerance()));
      samples = SampleInterpolator.smooth(samples, tolerance / 2);
    }
    FitSettings fine = usual.withTolerance(tolerance);
    MatchedCurve matched = StrokeFitter.bounded(samples, sides, fine);
    return Stroke.recorded(samples, stroke.style())
        .fitted(ChannelFitter.fit(samples, matched, fine), new Fit(fine, matched.error()));
  }
}
