package inkspline.fit;

import inkspline.geometry.Grid;
import inkspline.geometry.SplineCurve;
import inkspline.ink.AreaThresholds;
import inkspline.ink.Samples;

/** The memo as published: natural splines through the samples that the area test picks. */
final class FlegalFitter {
  private static final int MATCHING_STEPS = 4;

  private FlegalFitter() {}

  /** The memo's whole method; it promises nothing about the error. */
  static SplineCurve curve(Samples samples, int[] knots) {
    double[] xs = new double[knots.length];
    double[] ys = new double[knots.length];
    for (int i = 0; i < knots.length; i++) {
      xs[i] = samples.x(knots[i]);
      ys[i] = samples.y(knots[i]);
    }
    return SplineCurve.smooth(xs, ys);
  }

  /** The curve, with its error measured afterwards on the scale of the grid. */
  static MatchedCurve fit(Samples samples, AreaThresholds thresholds, double pageArea, Grid scale) {
    int[] knots = FlegalSelector.select(samples, thresholds, pageArea);
    SplineCurve curve = curve(samples, knots);
    TargetPolyline trace = new TargetPolyline(samples, scale);
    if (trace.size == 1) {
      return new MatchedCurve(curve, null, new double[samples.size()], 0);
    }
    KnotChain chain = new KnotChain(trace);
    chain.endPoint = trace.size;
    for (int i = 0; i < knots.length; i++) {
      int point = trace.pointOfSample[knots[i]];
      chain.add(
          trace.x[point],
          trace.y[point],
          i == 0 || i == knots.length - 1 ? point : KnotChain.SMOOTH);
    }
    chain.solve();
    Matcher matcher = new Matcher(trace);
    for (int span = 0; span + 1 < knots.length; span++) {
      int start = trace.pointOfSample[knots[span]];
      matcher.matchSpan(chain, span, start, trace.pointOfSample[knots[span + 1]], 0);
    }
    for (int step = 0; step < MATCHING_STEPS; step++) {
      matcher.slide(chain, 0, trace.size);
    }
    return new MatchedCurve(
        curve, null, chain.samplePositions(), matcher.measure(chain) * scale.step());
  }
}
