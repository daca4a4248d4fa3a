package inkspline.ink;

import inkspline.geometry.Grid;
import org.jspecify.annotations.Nullable;

/** The quantities that vary along a skeleton, and the steps to which a knot file rounds them. */
public enum Channel {
  TIME(new Grid(2, 1), new Grid(1, 0)),
  PRESSURE(new Grid(4, -2), new Grid(2, -3)),
  WIDTH_FACTOR(new Grid(2, -2), new Grid(2, -3));

  @SuppressWarnings("ImmutableEnumChecker") // A record of two ints.
  private final Grid coarse;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Grid fine;

  Channel(Grid coarse, Grid fine) {
    this.coarse = coarse;
    this.fine = fine;
  }

  /** The values that the fit gives to keys. */
  public Grid coarse() {
    return coarse;
  }

  /** The values to which any other profile is rounded; they include the coarse ones. */
  public Grid fine() {
    return fine;
  }

  public @Nullable Profile of(Skeleton skeleton) {
    return switch (this) {
      case TIME -> skeleton.timeMs();
      case PRESSURE -> skeleton.pressure();
      case WIDTH_FACTOR -> skeleton.widthFactor();
    };
  }

  public Skeleton with(Skeleton skeleton, Profile profile) {
    return switch (this) {
      case TIME -> skeleton.withTimeMs(profile);
      case PRESSURE -> skeleton.withPressure(profile);
      case WIDTH_FACTOR -> skeleton.withWidthFactor(profile);
    };
  }
}
