package inkspline.brush.kai;

import inkspline.geometry.Point;
import inkspline.geometry.numeric.Easing;
import java.util.List;

/**
 * How one end of a stroke meets the rest of its character. The numbers are rounded.
 *
 * @param contact 1 if it lies on another stroke, 0 if well clear of all
 * @param buried whether it ends inside another stroke
 * @param overshoot if so, how many widths it passes the middle of that stroke; it may be negative
 */
record Junction(double contact, boolean buried, double overshoot) {
  // An end is in full contact within the first distance, and clear beyond the second, in widths.
  private static final double TOUCHING = 0.45;
  private static final double CLEAR = 1;

  /** An end that passes another stroke's centre line by more widths than this is meant to cross. */
  private static final double MAX_OVERSHOOT = 0.65;

  /** One that stops this many widths short of that centre line is still inside its ink. */
  private static final double MAX_SHORTFALL = 0.3;

  /** A buried end is put this many widths before that centre line, as its ink goes on. */
  private static final double SETBACK = 0.08;

  /** Within this many widths of another stroke's end, the two make a corner. */
  private static final double CORNER_ZONE = 0.9;

  private static final double STEPS = 16;

  /**
   * Measures an end among other strokes' polylines.
   *
   * @param inwards has its origin at the end, and points back along the stroke
   */
  static Junction at(Chord inwards, List<Point[]> others, double width) {
    double clearance = Double.POSITIVE_INFINITY;
    double overshoot = -MAX_SHORTFALL;
    // At the corner of a box the vertical stands out, and the horizontal does not.
    boolean level = Math.abs(inwards.dx()) > 2 * Math.abs(inwards.dy());
    for (Point[] other : others) {
      clearance = Math.min(clearance, CentreLine.distance(inwards.origin(), other, 0) / width);
      for (int i = 1; i < other.length; i++) {
        double from = inwards.across(other[i - 1]);
        double to = inwards.across(other[i]);
        if ((from < 0) != (to < 0)) {
          double start = inwards.along(other[i - 1]);
          double along = start + (inwards.along(other[i]) - start) * from / (from - to);
          Point crossing = inwards.point(along, 0);
          double toEnd =
              Math.min(crossing.distanceTo(other[0]), crossing.distanceTo(other[other.length - 1]));
          if (along < MAX_OVERSHOOT * width && (level || toEnd > CORNER_ZONE * width)) {
            overshoot = Math.max(overshoot, along / width);
          }
        }
      }
    }
    return overshoot > -MAX_SHORTFALL
        ? new Junction(1, true, rounded(overshoot + SETBACK))
        : new Junction(rounded(Easing.between(CLEAR, TOUCHING, clearance)), false, 0);
  }

  static double rounded(double value) {
    return Math.rint(STEPS * value) / STEPS;
  }
}
