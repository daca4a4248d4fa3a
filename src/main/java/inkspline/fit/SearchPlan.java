package inkspline.fit;

import inkspline.ink.FitSettings.Effort;

/**
 * How much work an effort spends on each removal of a knot.
 *
 * @param freeRadius how many knots on each side may move to compensate
 * @param rounds the most least-squares steps
 * @param maxOffset knots further than this, in grid steps, from the line between their neighbours
 *     are not tried, since they can seldom be removed
 * @param movesCorners whether it also tries smoothing a neighbouring corner, or making one
 * @param profileBeam the width of the beam search for a profile's keys
 */
record SearchPlan(
    int freeRadius, int rounds, double maxOffset, boolean movesCorners, int profileBeam) {
  private static final SearchPlan FAST = new SearchPlan(1, 4, 1.3, false, 1);
  private static final SearchPlan BEST = new SearchPlan(3, 20, Double.POSITIVE_INFINITY, true, 8);

  static SearchPlan of(Effort effort) {
    return effort == Effort.FAST ? FAST : BEST;
  }
}
