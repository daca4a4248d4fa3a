package inkspline.fit;

import inkspline.geometry.Distances;
import java.util.BitSet;

/**
 * Sweeps along a chain that meets the bound, and removes each knot whose neighbours can move to
 * compensate. It also smooths a corner where that saves a knot, and smooths kinks.
 *
 * <p>The new chain grows just ahead of the knot being tried, so a removal shifts only a few others
 * and a sweep takes linear time.
 */
final class KnotRemover {
  private static final int NONE = ChainEdit.NONE;

  private final TargetPolyline target;
  private final SearchPlan plan;
  private final KnotMover mover;
  private final ChainEdit trial;

  /** Points around which nothing has changed since a removal failed there. */
  private final BitSet failed = new BitSet();

  KnotRemover(Matcher matcher, double maxError, SearchPlan plan) {
    this.target = matcher.target;
    this.plan = plan;
    mover = new KnotMover(matcher, maxError, plan.freeRadius(), plan.rounds());
    trial = new ChainEdit(target, plan.freeRadius());
  }

  /** One sweep; the source is left as it is. */
  KnotChain sweep(KnotChain source) {
    KnotChain chain = new KnotChain(target);
    chain.takeFrom(source, 1 + trial.lookAhead());
    for (int knot = 1; knot < chain.count - 1; knot++) {
      int point = chain.firstPointFrom(knot);
      if (!failed.get(point) && !simplify(chain, knot)) {
        failed.set(point);
      }
      chain.takeFrom(source, knot + 1 + trial.lookAhead());
    }
    chain.solve();
    return chain;
  }

  private boolean simplify(KnotChain chain, int knot) {
    int smoothed = chain.isCorner(knot) ? knot : NONE;
    if (isPromising(chain, knot) && attempt(chain, knot, smoothed, 1)) {
      return true;
    }
    if (chain.isCorner(knot)) {
      return chain.isKink(knot) && attempt(chain, knot, knot, 0);
    }
    return plan.smoothsCorners()
        && ((chain.isCorner(knot - 1) && attempt(chain, knot, knot - 1, 1))
            || (chain.isCorner(knot + 1) && attempt(chain, knot, knot + 1, 1)));
  }

  private boolean isPromising(KnotChain chain, int knot) {
    double[] x = chain.x;
    double[] y = chain.y;
    return Distances.squaredToSegment(
            x[knot], y[knot], x[knot - 1], y[knot - 1], x[knot + 1], y[knot + 1])
        < plan.maxOffset() * plan.maxOffset();
  }

  private boolean attempt(KnotChain chain, int knot, int smoothed, int removed) {
    trial.propose(chain, knot, smoothed, removed);
    if (!mover.meetBound(trial.window, trial.firstFree, trial.lastFree, plan.giveUpRatio())
        || trial.addsKink(chain)) {
      return false;
    }
    failed.clear(
        trial.window.firstPointFrom(trial.firstFree), trial.window.firstPointAfter(trial.lastFree));
    trial.applyTo(chain);
    return true;
  }
}
