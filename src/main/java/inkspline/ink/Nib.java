package inkspline.ink;

/**
 * How a broad edge is held.
 *
 * @param angleDegrees of the edge, anticlockwise from the line of writing as a calligrapher
 *     measures it: 0 to 180
 * @param followsPen whether a stroke that has an {@link Channel#AZIMUTH} takes the angle from that
 *     instead
 */
public record Nib(double angleDegrees, boolean followsPen) {
  /** The usual angle of italic. */
  public static final Nib DEFAULT = new Nib(45, true);

  /** Checks the angle's range. */
  public Nib {
    Ranges.require("the nib's angle", angleDegrees, 0, 180);
  }

  /** The same nib at another set angle. */
  public Nib withAngleDegrees(double degrees) {
    return new Nib(degrees, followsPen);
  }

  /** The same nib, following the pen or not. */
  public Nib withFollowsPen(boolean follows) {
    return new Nib(angleDegrees, follows);
  }
}
