package inkspline.fit;

import java.util.Arrays;

/**
 * Moves a few neighbouring knots to grid points at which a window of the chain meets the bound.
 *
 * <p>Each round is a Gauss-Newton step of weighted least squares. As in Lawson's algorithm, points
 * with larger residuals gain weight, so the solution tends to the minimax one. The weighted mean
 * square is a lower bound on the largest squared residual, so a hopeless search ends early. So does
 * one whose grid points come no nearer to the bound.
 */
final class KnotMover {
  /** Steps are rounded to the grid once no residual exceeds this multiple of the allowed error. */
  private static final double SNAP_WITHIN = 1.15;

  /**
   * Each round multiplies a weight by this plus its squared residual over the allowed one. A larger
   * number changes the weights more slowly.
   */
  private static final double WEIGHT_INERTIA = 2.5;

  /** Caps that ratio, so that one outlier does not take all the weight. */
  private static final double MAX_RESIDUAL_RATIO = 2;

  /**
   * The prediction on which a search gives up is linear, and poor in the first rounds. So its limit
   * is multiplied by 1 + EARLY_LEEWAY / (1 + round²).
   */
  private static final double EARLY_LEEWAY = 1.5;

  /**
   * A search has stalled, and seldom succeeds, once the best of its grid points leaves a squared
   * residual above the allowed one times STALLED + STALLED_LEEWAY / (1 + round²).
   */
  private static final double STALLED = 1.08;

  private static final double STALLED_LEEWAY = 7;

  /** The slide weights for {@link NormalEquations}. Knots that meet the bound can slide further. */
  private static final double SEARCH_SLIDE_WEIGHT = 0.08;

  private static final double POLISH_SLIDE_WEIGHT = 0.01;

  /** The weight added, of a total of 1, to a point that is matched to a bulge. */
  private static final double BULGE_WEIGHT = 0.1;

  /** Damps each step, as in Levenberg and Marquardt, and holds a knot that affects no point. */
  private static final double RIDGE = 2e-4;

  /** A smaller gain in cost is only the projection converging. In square grid steps. */
  private static final double MIN_GAIN = 1e-3;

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

  KnotMover(Matcher matcher, double maxError, int freeRadius, int rounds) {
    this.matcher = matcher;
    this.maxError = maxError;
    this.rounds = rounds;
    weights = new double[matcher.target.size];
    int maxFree = 2 * freeRadius + 1;
    equations = new NormalEquations(matcher, maxFree, ChainEdit.maxKnots(freeRadius));
    system = new LatticeLeastSquares(matcher.target, 2 * maxFree, rounds);
    coordinates = new double[2 * maxFree];
  }

  /**
   * Moves the knots first to last; true if the bound then holds. If not, discard the chain.
   *
   * @param giveUpRatio see {@link SearchPlan}
   */
  boolean meetBound(KnotChain chain, int first, int last, double giveUpRatio) {
    double allowed = maxError * maxError;
    double worst = prepare(chain, first, last, SEARCH_SLIDE_WEIGHT);
    double leastWorst = Double.POSITIVE_INFINITY;
    boolean snapping = false;
    for (int round = 0; round < rounds && from < to; round++) {
      double earliness = 1.0 / (1 + round * round);
      double slack = allowed * giveUpRatio * (1 + EARLY_LEEWAY * earliness) - solve(chain, round);
      snapping |= worst < SNAP_WITHIN * SNAP_WITHIN * allowed || round == rounds - 1;
      if (!(slack > 0 && move(chain, first, last, snapping, 0, slack))) {
        return false;
      }
      worst = matcher.project(chain, from, to);
      if (snapping) {
        if (worst <= allowed && holdsThroughout(chain)) {
          return true;
        }
        leastWorst = Math.min(leastWorst, worst);
        if (leastWorst > allowed * (STALLED + STALLED_LEEWAY * earliness)) {
          return false;
        }
      }
    }
    return false;
  }

  /**
   * Moves the knots first to last of a chain that meets the bound; true if it still does, at a
   * lower cost. If not, discard the chain.
   *
   * @param oddPrice what a knot on an odd grid point costs, as a mean squared residual over one
   *     span
   */
  boolean lowerCost(KnotChain chain, int first, int last, double oddPrice) {
    prepare(chain, first, last, POLISH_SLIDE_WEIGHT);
    int points = to - from;
    double price = oddPrice / (chain.runEnd(last, 1, 1) - chain.runEnd(first, -1, 1));
    double before = cost(chain, price);
    // If a violation adds points to the problem, the costs can no longer be compared.
    for (int round = 0; round < rounds && points > 0 && to - from == points; round++) {
      solve(chain, round);
      if (!move(chain, first, last, true, price, Double.POSITIVE_INFINITY)) {
        return false;
      }
      if (matcher.project(chain, from, to) <= maxError * maxError) {
        if (!(cost(chain, price) < before - MIN_GAIN)) {
          return false;
        }
        if (holdsThroughout(chain)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Sets up the problem for the free knots, and returns the largest squared residual. */
  private double prepare(KnotChain chain, int first, int last, double slideWeight) {
    from = chain.firstPointFrom(chain.runEnd(first, -1, 1));
    to = chain.firstPointAfter(chain.runEnd(last, 1, 1));
    chain.solve();
    equations.setFreeKnots(chain, first, last, slideWeight);
    system.forgetAnswers();
    Arrays.fill(weights, from, to, 1);
    return matcher.project(chain, from, to);
  }

  /** Finds the next step, and returns the weighted mean square that it is predicted to leave. */
  private double solve(KnotChain chain, int round) {
    double meanSquare = reweigh(round > 0);
    equations.write(chain, from, to, weights, system);
    return meanSquare - system.solve(RIDGE);
  }

  private double cost(KnotChain chain, double oddPrice) {
    double squares = 0;
    for (int point = from; point < to; point++) {
      squares += matcher.squaredResidual(point);
    }
    int odd = 0;
    for (int knot = 0; knot < chain.count; knot++) {
      odd += chain.isOdd(knot) ? 1 : 0;
    }
    return squares / (to - from) + odd * oddPrice;
  }

  /** Checks the whole window, and between the points too. A violation joins the problem. */
  private boolean holdsThroughout(KnotChain chain) {
    matcher.project(chain, chain.firstPoint, from);
    matcher.project(chain, to, chain.endPoint);
    if (matcher.bound(chain, chain.firstPoint, chain.endPoint, maxError) <= maxError) {
      return true;
    }
    includeViolation(chain, matcher.worstPoint);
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
      weights[point] *= WEIGHT_INERTIA + Math.min(ratio, MAX_RESIDUAL_RATIO);
      total += weights[point];
      squares += weights[point] * squared;
    }
    double scale = 1 / total;
    for (int point = from; point < to; point++) {
      weights[point] *= scale;
    }
    return squares * scale;
  }

  /** Takes the step; false if it is to end on the grid and no new point there is cheap enough. */
  private boolean move(
      KnotChain chain, int first, int last, boolean snapping, double oddPrice, double maxCost) {
    for (int knot = first; knot <= last; knot++) {
      coordinates[2 * (knot - first)] = chain.x[knot];
      coordinates[2 * (knot - first) + 1] = chain.y[knot];
    }
    if (!snapping) {
      system.step(coordinates);
    } else if (!system.stepToWholeNumbers(coordinates, oddPrice, maxCost)) {
      return false;
    }
    for (int knot = first; knot <= last; knot++) {
      chain.x[knot] = coordinates[2 * (knot - first)];
      chain.y[knot] = coordinates[2 * (knot - first) + 1];
    }
    chain.solve();
    return true;
  }
}
