package inkspline.fit;

import inkspline.geometry.Distances;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Fit;
import inkspline.ink.FitSettings;
import inkspline.ink.Profile;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Fits one stroke's skeleton to its samples. */
public final class StrokeFitter {
  private StrokeFitter() {}

  /** Whether {@link #fit} would change the stroke: never if it is drawn or has no samples. */
  public static boolean needsFit(Stroke stroke, FitSettings settings) {
    Fit fit = stroke.fit();
    return stroke.samples() != null
        && !stroke.isDrawn()
        && (fit == null || !fit.settings().equals(settings));
  }

  /** The stroke fitted with these settings, or the same object if it needs no fit. */
  public static Stroke fit(Stroke stroke, FitSettings settings, double pageArea) {
    Samples samples = stroke.samples();
    if (samples == null || !needsFit(stroke, settings)) {
      return stroke;
    }
    int[] knots = FlegalSelector.select(samples, settings.thresholds(), pageArea);
    SplineCurve curve =
        SplineCurve.smooth(
            Arrays.stream(knots).mapToDouble(samples::x).toArray(),
            Arrays.stream(knots).mapToDouble(samples::y).toArray());
    double[] positions = new double[samples.size()];
    double error = 0;
    for (int span = 0; span + 1 < knots.length; span++) {
      for (int i = knots[span]; i <= knots[span + 1]; i++) {
        double at = span + (double) (i - knots[span]) / (knots[span + 1] - knots[span]);
        positions[i] = at;
        error =
            Math.max(
                error, Distances.length(curve.x(at) - samples.x(i), curve.y(at) - samples.y(i)));
      }
    }
    Skeleton skeleton = Skeleton.of(curve);
    if (samples.hasTime()) {
      double[] times = IntStream.range(0, samples.size()).mapToDouble(samples::timeMs).toArray();
      skeleton = skeleton.withTimeMs(new Profile(positions, times));
    }
    if (samples.hasPressure()) {
      double[] values = IntStream.range(0, samples.size()).mapToDouble(samples::pressure).toArray();
      skeleton = skeleton.withPressure(new Profile(positions, values));
    }
    return stroke.fitted(skeleton, new Fit(settings, error));
  }
}
