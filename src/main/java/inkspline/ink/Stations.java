package inkspline.ink;

import inkspline.geometry.Grid;
import inkspline.geometry.SplineCurve;
import java.util.Arrays;

/**
 * The numbered positions along a curve at which a compact profile has its keys.
 *
 * <p>At level 0 a span has one station for each grid step of its chord; each further level halves
 * the gaps. They follow from the knots alone, so a file needs only their numbers.
 */
public final class Stations {
  public static final int MAX_LEVEL = 20;

  private static final long MAX_PER_SPAN = 1 << 20;

  /** By knot: the number of the station on it. */
  private final long[] atKnot;

  /** The stations of a curve whose knots lie on the grid. */
  public Stations(SplineCurve curve, Grid grid, int level) {
    atKnot = new long[curve.knotCount()];
    for (int knot = 1; knot < atKnot.length; knot++) {
      double dx = (double) (grid.cell(curve.x(knot)) - grid.cell(curve.x(knot - 1)));
      double dy = (double) (grid.cell(curve.y(knot)) - grid.cell(curve.y(knot - 1)));
      long chord = (long) Math.sqrt(dx * dx + dy * dy);
      atKnot[knot] = atKnot[knot - 1] + (Math.min(MAX_PER_SPAN, chord + 1) << level);
    }
  }

  /** The number of the station at the curve's end. */
  public long last() {
    return atKnot[atKnot.length - 1];
  }

  public long nearest(double position) {
    int span = (int) position;
    if (span >= atKnot.length - 1) {
      return last();
    }
    return atKnot[span] + Math.round((position - span) * (atKnot[span + 1] - atKnot[span]));
  }

  /** The position of a station from 0 to {@link #last()}. */
  public double position(long station) {
    int found = Arrays.binarySearch(atKnot, station);
    if (found >= 0) {
      return found;
    }
    int span = -found - 2;
    return span + (double) (station - atKnot[span]) / (atKnot[span + 1] - atKnot[span]);
  }
}
