package inkspline.fit;

import java.util.Arrays;

/**
 * Moves a few neighbouring knots to grid points at which a window of the chain meets the bound.
 *
 * <p>Each round is a Gauss-Newton step of weighted least squares. As in Lawson's algorithm, points
 * with larger residuals gain weight, so the solution tends to the minimax one. The weighted mean
 * square is a lower bound on the largest squared residual, so a hopeless search ends early.
 */
final class KnotMover {
  /** Steps are rounded to the grid once no residual exceeds this multiple of the allowed error. */
  private static final double SNAP_WITHIN = 4;

  /**
   * Each round multiplies a weight by this plus its squared residual over the allowed one. A larger
   * number changes the weights more slowly.
   */
  private static final double WEIGHT_INERTIA = 1.5;

  /** Caps that ratio, so that one outlier does not take all the weight. */
  private static final double MAX_RESIDUAL_RATIO = 2;

  /**
   * The search gives up when the predicted mean square exceeds the allowed square times
   * GIVE_UP_RATIO + EARLY_LEEWAY / (1 + round²). The prediction is linear, and poor in the first
   * rounds. Both values are empirical.
   */
  private static final double GIVE_UP_RATIO = 0.9;

  private static final double EARLY_LEEWAY = 3;

  /** The weight added, of a total of 1, to a point that is matched to a bulge. */
  private static final double BULGE_WEIGHT = 0.1;

  /** Regularises the equations, so that a knot that affects no point stays where it is. */
  private static final double RIDGE = 1e-4;

  private final Matcher matcher;
  private final double maxError;
  private final int rounds;
  private final double[] weights;
  private final NormalEquations equations;
  private final LatticeLeastSquares system;
  private final double[] coordinates;

  /** The points in the least-squares problem are those from {@code from} up to {@code to}. */
  private int from;

  private int to;

  KnotMover(Matcher matcher, double maxError, SearchPlan plan) {
    this.matcher = matcher;
    this.maxError = maxError;
    rounds = plan.rounds();
    weights = new double[matcher.target.size];
    int maxFree = 2 * plan.freeRadius() + 1;
    equations = new NormalEquations(matcher, maxFree, ChainEdit.maxKnots(plan.freeRadius()));
    system = new LatticeLeastSquares(2 * maxFree);
    coordinates = new double[2 * maxFree];
  }

  /** Moves the knots first to last; true if the bound then holds. If not, discard the chain. */
  boolean optimise(KnotChain chain, int first, int last) {
    from = chain.firstPointFrom(chain.runEnd(first, -1, 1));
    to = chain.firstPointAfter(chain.runEnd(last, 1, 1));
    chain.solve();
    equations.setFreeKnots(chain, first, last);
    Arrays.fill(weights, from, to, 1);
    double allowed = maxError * maxError;
    double worst = matcher.project(chain, from, to);
    boolean snapping = false;
    for (int round = 0; round < rounds && from < to; round++) {
      double meanSquare = reweigh(round > 0);
      equations.write(chain, from, to, weights, system);
      double giveUpRatio = GIVE_UP_RATIO + EARLY_LEEWAY / (1 + round * round);
      if (!(meanSquare - system.solve(RIDGE) < allowed * giveUpRatio)) {
        return false;
      }
      snapping |= worst < SNAP_WITHIN * SNAP_WITHIN * allowed || round == rounds - 1;
      move(chain, first, last, snapping);
      worst = matcher.project(chain, from, to);
      if (snapping && worst <= allowed) {
        matcher.project(chain, chain.firstPoint, chain.endPoint);
        if (matcher.bound(chain, chain.firstPoint, chain.endPoint, maxError) <= maxError) {
          return true;
        }
        includeViolation(chain, matcher.worstPoint);
      }
    }
    return false;
  }

  /** Adds to the least-squares problem a violation that lies outside its points, or between two. */
  private void includeViolation(KnotChain chain, int worstPoint) {
    if (worstPoint < from || worstPoint + 1 >= to) {
      from = Math.min(from, worstPoint);
      to = Math.max(to, Math.min(chain.endPoint, worstPoint + 2));
      Arrays.fill(weights, from, to, 1);
      return;
    }
    // The curve bulges between two points: match one of them to the bulge, to pull it in.
    int point = chain.isPinnedPoint(worstPoint) ? worstPoint + 1 : worstPoint;
    if (!chain.isPinnedPoint(point)) {
      matcher.matchAt(
          chain, point, (chain.position[worstPoint] + chain.position[worstPoint + 1]) / 2);
      weights[point] += BULGE_WEIGHT;
    }
  }

  /** Scales the weights to a sum of 1, and returns the weighted mean of the squared residuals. */
  private double reweigh(boolean byResidual) {
    double total = 0;
    double squares = 0;
    double perSquare = byResidual ? 1 / (maxError * maxError) : 0;
    for (int point = from; point < to; point++) {
      double squared = matcher.squaredResidual(point);
      double ratio = squared * perSquare;
      weights[point] *= WEIGHT_INERTIA + (ratio < MAX_RESIDUAL_RATIO ? ratio : MAX_RESIDUAL_RATIO);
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
      coordinates[2 * (knot - first)] = chain.x[knot];
      coordinates[2 * (knot - first) + 1] = chain.y[knot];
    }
    if (snapping) {
      system.stepToWholeNumbers(coordinates);
    } else {
      system.step(coordinates);
    }
    for (int knot = first; knot <= last; knot++) {
      chain.x[knot] = coordinates[2 * (knot - first)];
      chain.y[knot] = coordinates[2 * (knot - first) + 1];
    }
    chain.solve();
  }
}
