package inkspline.fit;

/**
 * Moves the knots of a chain that meets the bound to grid points that cost less, and keeps the
 * bound. The cost is the mean squared distance plus a price for each odd knot.
 *
 * <p>A knot can slide along its stroke with little effect on the curve, so most can be put on even
 * grid points, those whose two cell numbers have an even sum. A file stores such a knot in up to a
 * bit less.
 */
final class KnotPolisher {
  /**
   * In square grid steps over one span. A higher price gives smaller files and a curve further from
   * the pen; at this one the root-mean-square distance is about 0.41 tolerances.
   */
  private static final double ODD_PRICE = 0.1;

  /** How many knots on each side move with the one being tried. */
  private static final int FREE_RADIUS = 2;

  private static final int ROUNDS = 8;

  private final KnotMover mover;
  private final ChainEdit trial;

  KnotPolisher(Matcher matcher, double maxError) {
    mover = new KnotMover(matcher, maxError, FREE_RADIUS, ROUNDS);
    trial = new ChainEdit(matcher.target, FREE_RADIUS);
  }

  /** One sweep; the source is left as it is. */
  KnotChain sweep(KnotChain source) {
    KnotChain chain = new KnotChain(source.target);
    // Nearer to an end, a try would free only knots that the next one frees too.
    int last = Math.max(0, source.count - 1 - FREE_RADIUS / 2);
    for (int knot = Math.min(FREE_RADIUS / 2, last); knot <= last; knot++) {
      chain.takeFrom(source, knot + trial.lookAhead());
      trial.open(chain, knot);
      if (mover.lowerCost(trial.window, trial.firstFree, trial.lastFree, ODD_PRICE)
          && !trial.addsKink(chain)
          && !trial.tiltsLine(chain)) {
        trial.applyTo(chain);
      }
    }
    chain.solve();
    return chain;
  }
}
