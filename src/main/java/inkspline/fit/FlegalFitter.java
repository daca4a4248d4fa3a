package inkspline.fit;

import inkspline.geometry.Grid;
import inkspline.geometry.SplineCurve;
import inkspline.ink.AreaThresholds;
import inkspline.ink.Samples;

/**
 * Flegal's method as published in 1973: a natural spline through the samples that his area test
 * picks. It gives no error bound; the error is measured afterwards.
 */
final class FlegalFitter {
  /** Newton steps that project the samples on the curve; more would only tighten the measure. */
  private static final int PROJECTION_STEPS = 4;

  private FlegalFitter() {}

  /** The smooth natural spline through the samples that have the given indices. */
  static SplineCurve curve(Samples samples, int[] knots) {
    double[] xs = new double[knots.length];
    double[] ys = new double[knots.length];
    for (int i = 0; i < knots.length; i++) {
      xs[i] = samples.x(knots[i]);
      ys[i] = samples.y(knots[i]);
    }
    return SplineCurve.smooth(xs, ys);
  }

  /** The curve and its measured error. The step of {@code scale} is the unit of the measurement. */
  static MatchedCurve fit(Samples samples, AreaThresholds thresholds, double pageArea, Grid scale) {
    int[] knots = FlegalSelector.select(samples, thresholds, pageArea);
    SplineCurve curve = curve(samples, knots);
    TargetPolyline target = new TargetPolyline(samples, scale);
    if (target.size == 1) {
      return new MatchedCurve(curve, null, new double[samples.size()], 0);
    }
    KnotChain chain = new KnotChain(target);
    chain.endPoint = target.size;
    for (int i = 0; i < knots.length; i++) {
      int point = target.pointOfSample[knots[i]];
      chain.add(
          target.x[point],
          target.y[point],
          i == 0 || i == knots.length - 1 ? point : KnotChain.SMOOTH);
    }
    chain.solve();
    Matcher matcher = new Matcher(target);
    for (int span = 0; span + 1 < knots.length; span++) {
      int start = target.pointOfSample[knots[span]];
      matcher.matchSpan(chain, span, start, target.pointOfSample[knots[span + 1]], 0);
    }
    for (int step = 0; step < PROJECTION_STEPS; step++) {
      matcher.project(chain, 0, target.size);
    }
    return new MatchedCurve(
        curve, null, chain.samplePositions(), matcher.errorBound(chain) * scale.step());
  }
}
