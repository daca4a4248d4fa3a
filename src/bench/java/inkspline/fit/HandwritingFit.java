package inkspline.fit;

import inkspline.ink.Fit;
import inkspline.ink.FitSettings;
import inkspline.ink.Stroke;

/** The bounded fit for ink that is known to be handwriting, however sparse its samples are. */
public final class HandwritingFit {
  private HandwritingFit() {}

  /** As {@link StrokeFitter#fit}, which would keep a sparse stroke's samples as corners. */
  public static Stroke fit(Stroke stroke, FitSettings settings) {
    MatchedCurve matched = BoundedFitter.fit(stroke.samples(), settings);
    return stroke.fitted(
        ChannelFitter.fit(stroke.samples(), matched, settings), new Fit(settings, matched.error()));
  }
}
