package inkspline.fit;

import inkspline.ink.FitSettings.Effort;

/**
 * How an effort searches for knots. The values are empirical.
 *
 * @param gridStep in tolerances. A coarser grid takes fewer bits a knot but more knots and more
 *     time; above √2 some points would be further than the tolerance from every grid point
 * @param tabletSide of the square, in tolerances, to whose area Flegal's thresholds are scaled for
 *     the first knots. A large one gives too few, and inserting is cheaper than removing
 * @param freeRadius how many knots on each side may move to compensate for a removed one
 * @param rounds the most least-squares steps
 * @param giveUpRatio a try ends when the predicted mean square exceeds this fraction of the allowed
 *     square
 * @param maxOffset knots further than this, in grid steps, from the line between their neighbours
 *     are not tried, since they can seldom be removed
 * @param smoothsCorners whether it also tries smoothing a neighbouring corner
 * @param minRemoved another sweep follows one that removed at least this many knots
 * @param profileBeam the width of the beam search for a profile's keys
 */
record SearchPlan(
    double gridStep,
    double tabletSide,
    int freeRadius,
    int rounds,
    double giveUpRatio,
    double maxOffset,
    boolean smoothsCorners,
    int minRemoved,
    int profileBeam) {
  static final SearchPlan FAST = new SearchPlan(0.85, 1200, 1, 2, 0.55, 1.5, false, 3, 6);
  private static final SearchPlan BEST =
      new SearchPlan(1.4, 300, 2, 32, 0.85, Double.POSITIVE_INFINITY, true, 1, 16);

  static SearchPlan of(Effort effort) {
    return effort == Effort.FAST ? FAST : BEST;
  }
}
