package inkspline.brush;

/**
 * A broad edge's footprint: a thin rectangle whose diagonal is the ink's width, so that it lies
 * within the disc that a round tip would leave.
 */
public final class NibShape {
  /** The rectangle's half thickness over its half diagonal: a hairline of a seventh. By eye. */
  public static final double THICKNESS = 1.0 / 7;

  /** Its half length over its half diagonal. */
  public static final double LENGTH = Math.sqrt(1 - THICKNESS * THICKNESS);

  private NibShape() {}

  /** The breadth of its line, as a fraction of the width, when it moves at an angle to its edge. */
  public static double breadth(double radians) {
    return LENGTH * Math.abs(StrictMath.sin(radians))
        + THICKNESS * Math.abs(StrictMath.cos(radians));
  }
}
