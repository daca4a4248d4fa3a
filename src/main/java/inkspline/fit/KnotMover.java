package inkspline.fit;

import java.util.Arrays;

/**
 * Looks for lattice places for a few neighbouring knots at which a stretch meets the bound.
 *
 * <p>Each round is a Gauss-Newton step of weighted least squares. As in Lawson's algorithm, points
 * that miss by more gain weight, which turns least squares towards the least largest miss. The
 * weighted mean square is a floor under that largest miss, so a hopeless search ends early.
 */
final class KnotMover {
  /** Steps end on the lattice once the largest miss is within this many limits. */
  private static final double SNAP_WITHIN = 4;

  /** A weight is multiplied by this plus its squared miss; a larger number changes it slower. */
  private static final double WEIGHT_INERTIA = 1.5;

  /** Holds a knot that no point cares about where it is. */
  private static final double RIDGE = 1e-4;

  private final Matcher matcher;
  private final double limit;
  private final int rounds;
  private final double[] weights;
  private final NormalEquations equations;
  private final LatticeLeastSquares system;
  private final double[] places;

  /** The points that the least squares sees. */
  private int from;

  private int to;

  KnotMover(Matcher matcher, double limit, SearchPlan plan) {
    this.matcher = matcher;
    this.limit = limit;
    rounds = plan.rounds();
    weights = new double[matcher.trace.size];
    int mostFree = 2 * plan.reach() + 1;
    equations = new NormalEquations(matcher, mostFree, ChainEdit.mostKnots(plan.reach()));
    system = new LatticeLeastSquares(2 * mostFree);
    places = new double[2 * mostFree];
  }

  /** Moves the knots first to last. If it returns false, the chain is of no further use. */
  boolean settle(KnotChain chain, int first, int last) {
    from = chain.firstPointFrom(chain.runEnd(first, -1, 1));
    to = chain.firstPointAfter(chain.runEnd(last, 1, 1));
    chain.solve();
    equations.free(chain, first, last);
    Arrays.fill(weights, from, to, 1);
    double allowed = limit * limit;
    double worst = matcher.slide(chain, from, to);
    boolean snapping = false;
    for (int round = 0; round < rounds && from < to; round++) {
      double meanSquare = reweigh(round > 0);
      equations.write(chain, from, to, weights, system);
      // The floor is only as good as the linear model, so the first rounds get more leeway.
      if (!(meanSquare - system.solve(RIDGE) < allowed * (0.9 + 3.0 / (1 + round * round)))) {
        return false;
      }
      snapping |= worst < SNAP_WITHIN * SNAP_WITHIN * allowed || round == rounds - 1;
      move(chain, first, last, snapping);
      worst = matcher.slide(chain, from, to);
      if (snapping && worst <= allowed) {
        matcher.slide(chain, chain.firstPoint, chain.endPoint);
        if (matcher.bound(chain, chain.firstPoint, chain.endPoint, limit) <= limit) {
          return true;
        }
        attendTo(chain, matcher.worstPoint);
      }
    }
    return false;
  }

  /** Shows the least squares a fault that it could not see. */
  private void attendTo(KnotChain chain, int culprit) {
    if (culprit < from || culprit + 1 >= to) {
      from = Math.min(from, culprit);
      to = Math.max(to, Math.min(chain.endPoint, culprit + 2));
      Arrays.fill(weights, from, to, 1);
      return;
    }
    // The curve bulges between two points: match one of them to the bulge, to pull it in.
    int point = chain.isPinnedPoint(culprit) ? culprit + 1 : culprit;
    if (!chain.isPinnedPoint(point)) {
      matcher.place(chain, point, (chain.position[culprit] + chain.position[culprit + 1]) / 2);
      weights[point] += 0.1;
    }
  }

  /** Scales the weights to a sum of 1, and returns the weighted mean of the squared misses. */
  private double reweigh(boolean byMiss) {
    double total = 0;
    double squares = 0;
    double perSquare = byMiss ? 1 / (limit * limit) : 0;
    for (int point = from; point < to; point++) {
      double squared = matcher.squaredMiss(point);
      double share = squared * perSquare;
      weights[point] *= WEIGHT_INERTIA + (share < 2 ? share : 2);
      total += weights[point];
      squares += weights[point] * squared;
    }
    double scale = 1 / total;
    for (int point = from; point < to; point++) {
      weights[point] *= scale;
    }
    return squares * scale;
  }

  private void move(KnotChain chain, int first, int last, boolean snapping) {
    for (int knot = first; knot <= last; knot++) {
      places[2 * (knot - first)] = chain.x[knot];
      places[2 * (knot - first) + 1] = chain.y[knot];
    }
    if (snapping) {
      system.stepToWholeNumbers(places);
    } else {
      system.step(places);
    }
    for (int knot = first; knot <= last; knot++) {
      chain.x[knot] = places[2 * (knot - first)];
      chain.y[knot] = places[2 * (knot - first) + 1];
    }
    chain.solve();
  }
}
