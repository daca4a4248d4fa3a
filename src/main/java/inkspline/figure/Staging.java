package inkspline.figure;

/**
 * How the figure moves, and how much of it is shown.
 *
 * @param lift how high the brush rises between strokes, from 0 (it skims the paper) to 1
 * @param easing how gently it sets off and arrives: curve F's bend, from 0 (evenly) to 1
 */
public record Staging(Shown shown, boolean leftHanded, double lift, double easing) {
  public static final Staging DEFAULT = new Staging(Shown.FIGURE, false, 0.5, 0.6);

  /** Each shows what the one before it does, and more. */
  public enum Shown {
    BRUSH,
    HAND,
    FIGURE
  }

  public Staging {
    if (!(lift >= 0 && lift <= 1 && easing >= 0 && easing <= 1)) {
      throw new IllegalArgumentException("the lift and the easing must be from 0 to 1");
    }
  }

  public Staging withShown(Shown chosen) {
    return new Staging(chosen, leftHanded, lift, easing);
  }

  public Staging withLeftHanded(boolean chosen) {
    return new Staging(shown, chosen, lift, easing);
  }

  public Staging withLift(double chosen) {
    return new Staging(shown, leftHanded, chosen, easing);
  }

  public Staging withEasing(double chosen) {
    return new Staging(shown, leftHanded, lift, chosen);
  }
}
