package inkspline.ink;

import inkspline.geometry.Grid;
import java.util.List;

/**
 * A quantity that varies along a stroke. {@link Samples} hold a value of it for each sample, and a
 * {@link Skeleton} holds a {@link Profile} of it.
 */
@SuppressWarnings("ImmutableEnumChecker") // A grid is a record of two ints.
public enum Channel {
  /** When the pen passed, in milliseconds on the page's clock. It never decreases in a stroke. */
  TIME("time", "t", -Limits.TIME_MS, Limits.TIME_MS, 24.99, new Grid(2, 1), new Grid(1, 0)),
  /** From 0 to 1. */
  PRESSURE("pressure", "pressure", 0, 1, 0.04999, new Grid(4, -2), new Grid(2, -3)),
  /** Multiplies the style's width. An edit or a file that knows its widths sets it; no pen does. */
  WIDTH_FACTOR(
      "width factor",
      "width",
      0,
      Skeleton.MAX_WIDTH_FACTOR,
      0.02,
      new Grid(2, -2),
      new Grid(2, -3)),
  /** How far the pen leans, in degrees from upright: 0 to 90. */
  TILT("tilt", "tilt", 0, 90, 3, new Grid(2, 0), new Grid(1, -1)),
  /**
   * Where the pen's top leans, in degrees clockwise on the page from +x. A sample's is 0 to 360. A
   * profile's runs on past those ends, so that it can be interpolated.
   */
  AZIMUTH("azimuth", "azimuth", 0, 360, 3, new Grid(2, 0), new Grid(1, -1));

  /** Every channel in order, without the copy that {@link #values()} makes. */
  public static final List<Channel> ALL = List.of(values());

  /** The channels that a device reports. */
  public static final List<Channel> RECORDED =
      ALL.stream().filter(channel -> channel != WIDTH_FACTOR).toList();

  private static final double FULL_TURN = 360;

  private final String noun;
  private final String shortName;
  private final double min;
  private final double max;
  private final double tolerance;
  private final Grid coarse;
  private final Grid fine;

  Channel(
      String noun,
      String shortName,
      double min,
      double max,
      double tolerance,
      Grid coarse,
      Grid fine) {
    this.noun = noun;
    this.shortName = shortName;
    this.min = min;
    this.max = max;
    this.tolerance = tolerance;
    this.coarse = coarse;
    this.fine = fine;
  }

  /** Its place in {@link #ALL}, for arrays in memory. No file stores it. */
  @SuppressWarnings("EnumOrdinal")
  public int index() {
    return ordinal();
  }

  /** How far a fitted profile may be from a recorded value. */
  public double tolerance() {
    return tolerance;
  }

  /** The values that the fit gives to keys. */
  public Grid coarse() {
    return coarse;
  }

  /** The values to which a knot file rounds any other profile; they include the coarse ones. */
  public Grid fine() {
    return fine;
  }

  /** The value at a fraction, from 0 to 1, of the step between two samples. */
  public double between(double from, double to, double fraction) {
    return fraction == 1 ? to : wrapped(Sample.linear(from, nearestTo(from, to), fraction));
  }

  /** A profile's value as a sample holds it. Only an azimuth changes. */
  public double wrapped(double value) {
    return this != AZIMUTH || (value >= min && value <= max)
        ? value
        : value - FULL_TURN * Math.floor(value / FULL_TURN);
  }

  /** The value, or for an azimuth the equal angle that is nearest to the value before. */
  double nearestTo(double previous, double value) {
    return this == AZIMUTH ? value - FULL_TURN * Math.rint((value - previous) / FULL_TURN) : value;
  }

  /** Checks a sample's value; {@code previous} is NaN for a stroke's first. */
  void requireSample(double value, double previous) {
    require(value, previous, min, max);
  }

  /**
   * Checks a key's value. Rounding may put a time a little beyond the samples' range, and an
   * azimuth is not wrapped.
   */
  void requireKey(double value, double previous) {
    boolean unbounded = this == TIME || this == AZIMUTH;
    require(
        value,
        previous,
        unbounded ? -2 * Limits.TIME_MS : min,
        unbounded ? 2 * Limits.TIME_MS : max);
  }

  private void require(double value, double previous, double least, double most) {
    Ranges.require(noun, value, least, most);
    if (this == TIME && value < previous) {
      throw new IllegalArgumentException("time runs backwards within a stroke");
    }
  }

  /** Its heading in a CSV file, and its name in the output of {@code info}. */
  public String shortName() {
    return shortName;
  }

  /** The channel as messages name it. */
  public String noun() {
    return noun;
  }
}
