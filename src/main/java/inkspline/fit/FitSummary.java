package inkspline.fit;

import inkspline.ink.Fit;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import java.util.List;

/**
 * What the fit made of some strokes.
 *
 * @param samples 0 for strokes from a knot file
 * @param largestError in page units, over the strokes that are fitted; drawn ones have none
 */
public record FitSummary(int strokes, long samples, long knots, double largestError) {
  public static FitSummary of(List<Stroke> strokes) {
    long sampleCount = 0;
    long knots = 0;
    double largestError = 0;
    for (Stroke stroke : strokes) {
      Samples samples = stroke.samples();
      int recorded = samples == null ? 0 : samples.size();
      sampleCount += recorded;
      knots += stroke.isRecordedOnly() ? recorded : stroke.skeleton().curve().knotCount();
      Fit fit = stroke.fit();
      largestError = Math.max(largestError, fit == null ? 0 : fit.error());
    }
    return new FitSummary(strokes.size(), sampleCount, knots, largestError);
  }
}
