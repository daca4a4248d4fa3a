package inkspline.brush;

import inkspline.geometry.numeric.Easing;
import inkspline.ink.Style;

/**
 * The angle of a broad edge along a stroke, finished or still growing.
 *
 * <p>It is the set angle until the pen's lean is added. Then the edge lies square to the lean, as a
 * real nib's does, smoothed over a width either way. A pen that is nearly upright leans no way in
 * particular, and gets the set angle. An edge is the same after half a turn, so what is averaged is
 * the unit vector of twice the angle.
 */
final class NibAngles {
  private static final int CELLS_PER_WIDTH = 4;

  /** Between these tilts, in degrees, the pen's own angle takes over. */
  private static final double UPRIGHT = 4;

  private static final double LEANING = 12;

  private final double setRadians;
  private final double step;
  private final CellValues cosines;
  private final CellValues sines;

  /** The cells are no shorter than {@code leastStep}, which bounds the work. */
  NibAngles(Style style, double leastStep) {
    setRadians = Math.toRadians(style.nib().angleDegrees());
    step = Math.max(style.width() / CELLS_PER_WIDTH, leastStep);
    cosines = new CellValues(step);
    sines = new CellValues(step);
  }

  /** Adds the pen's lean, in degrees as the channels have it. The tilt may be NaN for unknown. */
  void add(double distance, double azimuth, double tilt) {
    double own = Double.isNaN(tilt) ? 1 : Easing.between(UPRIGHT, LEANING, tilt);
    double twice = Math.PI - 2 * Math.toRadians(azimuth);
    cosines.add(distance, own * StrictMath.cos(twice) + (1 - own) * StrictMath.cos(2 * setRadians));
    sines.add(distance, own * StrictMath.sin(twice) + (1 - own) * StrictMath.sin(2 * setRadians));
  }

  /** Whether any lean was added. */
  boolean varies() {
    return cosines.count() > 0;
  }

  /** Anticlockwise from the line of writing, and known only up to half a turn. */
  double radiansAt(double distance) {
    if (!varies()) {
      return setRadians;
    }
    double place = distance / step;
    double cos = 0;
    double sin = 0;
    for (int cell = (int) place - CELLS_PER_WIDTH + 1;
        cell <= (int) place + CELLS_PER_WIDTH;
        cell++) {
      double weight = CELLS_PER_WIDTH - Math.abs(cell - place);
      cos += weight * cosines.get(cell);
      sin += weight * sines.get(cell);
    }
    return StrictMath.atan2(sin, cos) / 2;
  }
}
