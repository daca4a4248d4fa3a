package inkspline.fit;

import inkspline.geometry.Box;
import inkspline.geometry.Distances;
import inkspline.geometry.Grid;
import inkspline.geometry.SplineCurve;
import inkspline.ink.AreaThresholds;
import inkspline.ink.FitSettings;
import inkspline.ink.Samples;
import java.util.BitSet;

/**
 * Fits a curve of few knots, all on a grid, within the tolerance of the samples' polyline.
 *
 * <p>It starts from Flegal's knots and the pen's sharp turns, inserts knots until the bound holds,
 * then removes each knot whose neighbours can move to compensate, and at the best effort moves the
 * rest to grid points that take fewer bits. The error of every intermediate result is checked, so
 * the bound holds even where the search fails. The number of knots is small, but not provably
 * minimal.
 */
final class BoundedFitter {
  /**
   * The search uses this fraction of the tolerance, since an edit also moves the curve very
   * slightly outside the window that it checks.
   */
  private static final double SEARCH_FRACTION = 0.995;

  /** The final check allows this fraction of the tolerance; the rest covers rounding errors. */
  private static final double FINAL_FRACTION = 0.999;

  /** Each sweep can halve the knots, so this many are enough. */
  private static final int MAX_SWEEPS = 8;

  private BoundedFitter() {}

  static MatchedCurve fit(Samples samples, FitSettings settings) {
    SearchPlan plan = SearchPlan.of(settings.effort());
    Grid grid = Grid.atMost(settings.tolerance() * plan.gridStep());
    if (samples.bounds().longerSide() <= 2 * settings.tolerance()) {
      MatchedCurve dot = dot(samples, grid);
      if (dot.error() <= settings.tolerance() * FINAL_FRACTION) {
        return dot;
      }
    }
    double tolerance = settings.tolerance() / grid.step();
    double maxError = tolerance * SEARCH_FRACTION;
    TargetPolyline target = new TargetPolyline(samples, grid);
    Matcher matcher = new Matcher(target);
    BitSet turns = TurnFinder.find(target, tolerance);
    BitSet seeds = seeds(samples, target, turns, plan.tabletSide() * settings.tolerance());
    KnotChain inserted = KnotInserter.insert(matcher, maxError, seeds, turns);

    // The best effort starts so too: removing the plainly needless knots first ends with fewer.
    KnotChain chain = removeKnots(inserted, matcher, maxError, SearchPlan.FAST);
    if (settings.effort() == FitSettings.Effort.BEST && chain.count > 1) {
      chain = removeKnots(chain, matcher, maxError, plan);
      chain = new KnotPolisher(matcher, maxError).sweep(chain);
    }
    double error = matcher.errorBound(chain);
    if (!(error <= tolerance * FINAL_FRACTION)) {
      chain = inserted;
      error = matcher.errorBound(chain);
    }
    return new MatchedCurve(chain.toCurve(), grid, chain.samplePositions(), error * grid.step());
  }

  /** The stroke as a single knot. */
  private static MatchedCurve dot(Samples samples, Grid grid) {
    Box box = samples.bounds();
    double x = grid.round(box.centre().x());
    double y = grid.round(box.centre().y());
    double error = 0;
    for (int i = 0; i < samples.size(); i++) {
      error = Math.max(error, Distances.length(samples.x(i) - x, samples.y(i) - y));
    }
    SplineCurve knot = SplineCurve.smooth(new double[] {x}, new double[] {y});
    return new MatchedCurve(knot, grid, new double[samples.size()], error);
  }

  /**
   * The first knots: the ends, the turns, and those of Flegal's knots that are not close to one of
   * these. Close means within half the mean length of the knot's two spans.
   */
  private static BitSet seeds(
      Samples samples, TargetPolyline target, BitSet turns, double tabletSide) {
    int[] chosen = FlegalSelector.select(samples, AreaThresholds.MEMO, tabletSide * tabletSide);
    BitSet fixed = (BitSet) turns.clone();
    fixed.set(0);
    fixed.set(target.size - 1);
    BitSet seeds = (BitSet) fixed.clone();
    int before = 0;
    int after = 0;
    for (int i = 1; i + 1 < chosen.length; i++) {
      int point = target.pointOfSample[chosen[i]];
      while (after < point) {
        before = after;
        after = fixed.nextSetBit(after + 1);
      }
      double clearance =
          target.lengthBetween(
                  target.pointOfSample[chosen[i - 1]], target.pointOfSample[chosen[i + 1]])
              / 4;
      if (target.lengthBetween(before, point) > clearance
          && target.lengthBetween(point, after) > clearance) {
        seeds.set(point);
      }
    }
    return seeds;
  }

  private static KnotChain removeKnots(
      KnotChain source, Matcher matcher, double maxError, SearchPlan plan) {
    if (source.count <= 2) {
      return source;
    }
    KnotRemover remover = new KnotRemover(matcher, maxError, plan);
    KnotChain chain = source;
    int removed = plan.minRemoved();
    for (int sweep = 0; sweep < MAX_SWEEPS && removed >= plan.minRemoved(); sweep++) {
      int before = chain.count;
      chain = remover.sweep(chain);
      removed = before - chain.count;
    }
    return chain;
  }
}
