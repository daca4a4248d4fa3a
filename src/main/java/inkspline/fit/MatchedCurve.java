package inkspline.fit;

import inkspline.geometry.Grid;
import inkspline.geometry.SplineCurve;
import org.jspecify.annotations.Nullable;

/**
 * A curve fitted to samples.
 *
 * @param grid the grid on which every knot lies, or null if there is none
 * @param positions for each sample, the position on the curve that it is matched to; never
 *     decreasing
 * @param error an upper bound on the distance between the samples' polyline and the curve
 */
record MatchedCurve(SplineCurve curve, @Nullable Grid grid, double[] positions, double error) {}
