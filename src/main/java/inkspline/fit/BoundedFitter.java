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
 * <p>It starts from Flegal's knots and the pen's turns, inserts knots until the bound holds, then
 * removes each one that the others can make up for. Every chain that it keeps has been checked, so
 * the bound does not rest on the search succeeding. The knots are few, not provably fewest.
 */
final class BoundedFitter {
  /**
   * The grid's step in tolerances. A coarser grid takes fewer bits a knot but more knots; above √2
   * some points would be out of reach of every lattice point.
   */
  private static final double GRID_STEP = 1.2;

  /** The side of the memo's tablet, in tolerances: its knots are then too few rather than many. */
  private static final double TABLET_SIDE = 1200;

  /** The search keeps inside the bound by this, to leave room for changes beyond its window. */
  private static final double WORKING_SHARE = 0.995;

  /** The final check keeps inside the bound by this, to leave room for the doubles' rounding. */
  private static final double FINAL_SHARE = 0.999;

  /** Each sweep can halve the knots, so this many are enough. */
  private static final int MAX_SWEEPS = 8;

  private BoundedFitter() {}

  static MatchedCurve fit(Samples samples, FitSettings settings) {
    Grid grid = Grid.atMost(settings.tolerance() * GRID_STEP);
    if (samples.bounds().longerSide() <= 2 * settings.tolerance()) {
      MatchedCurve dot = dot(samples, grid);
      if (dot.error() <= settings.tolerance() * FINAL_SHARE) {
        return dot;
      }
    }
    double tolerance = settings.tolerance() / grid.step();
    double limit = tolerance * WORKING_SHARE;
    TargetPolyline trace = new TargetPolyline(samples, grid);
    Matcher matcher = new Matcher(trace);
    BitSet turns = TurnFinder.find(trace, tolerance);
    BitSet seeds = seeds(samples, trace, turns, settings.tolerance());
    KnotChain inserted = KnotInserter.insert(matcher, limit, seeds, (BitSet) turns.clone());
    KnotChain chain = inserted;
    if (inserted.count > 2) {
      chain =
          prune(inserted, new KnotRemover(matcher, turns, limit, SearchPlan.of(settings.effort())));
    }
    double error = matcher.measure(chain);
    if (!(error <= tolerance * FINAL_SHARE)) {
      chain = inserted;
      error = matcher.measure(chain);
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

  /** The ends, the turns, and those of Flegal's knots that do not crowd one of them. */
  private static BitSet seeds(
      Samples samples, TargetPolyline trace, BitSet turns, double tolerance) {
    double side = TABLET_SIDE * tolerance;
    int[] chosen = FlegalSelector.select(samples, AreaThresholds.MEMO, side * side);
    BitSet fixed = (BitSet) turns.clone();
    fixed.set(0);
    fixed.set(trace.size - 1);
    BitSet seeds = (BitSet) fixed.clone();
    int before = 0;
    int after = 0;
    for (int i = 1; i + 1 < chosen.length; i++) {
      int point = trace.pointOfSample[chosen[i]];
      while (after < point) {
        before = after;
        after = fixed.nextSetBit(after + 1);
      }
      double room =
          trace.way(trace.pointOfSample[chosen[i - 1]], trace.pointOfSample[chosen[i + 1]]) / 4;
      if (trace.way(before, point) > room && trace.way(point, after) > room) {
        seeds.set(point);
      }
    }
    return seeds;
  }

  private static KnotChain prune(KnotChain inserted, KnotRemover remover) {
    KnotChain chain = inserted;
    int before = Integer.MAX_VALUE;
    for (int sweep = 0; sweep < MAX_SWEEPS && chain.count < before; sweep++) {
      before = chain.count;
      chain = remover.sweep(chain);
    }
    return chain;
  }
}
