package inkspline.fit;

import inkspline.geometry.Grid;
import inkspline.geometry.SplineCurve;
import org.jspecify.annotations.Nullable;

/**
 * A curve fitted to samples.
 *
 * @param positions by sample, where on the curve it belongs; never decreasing
 * @param error an upper bound on the distance between the samples' polyline and the curve
 */
record MatchedCurve(SplineCurve curve, @Nullable Grid grid, double[] positions, double error) {}
