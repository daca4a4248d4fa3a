package inkspline.fit;

import inkspline.ink.FitSettings.Effort;

/**
 * How much work an effort spends on each removal of a knot.
 *
 * @param reach how many knots on each side may move to make up for it
 * @param rounds the most least-squares steps
 * @param greatestOffset knots further than this, in grid steps, from the line between their
 *     neighbours are not tried, since they seldom go
 * @param movesCorners whether it also tries smoothing a neighbouring corner, or making one
 * @param profileBeam how many candidate keys of a profile are followed up
 */
record SearchPlan(
    int reach, int rounds, double greatestOffset, boolean movesCorners, int profileBeam) {
  private static final SearchPlan FAST = new SearchPlan(1, 4, 1.3, false, 1);
  private static final SearchPlan BEST = new SearchPlan(3, 20, Double.POSITIVE_INFINITY, true, 8);

  static SearchPlan of(Effort effort) {
    return effort == Effort.FAST ? FAST : BEST;
  }
}
