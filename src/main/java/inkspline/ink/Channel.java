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
      new Grid(2, -3));

  /** Every channel in order, without the copy that {@link #values()} makes. */
  public static final List<Channel> ALL = List.of(values());

  /** The channels that a device reports, and so all that {@link Samples} can have. */
  public static final List<Channel> RECORDED =
      ALL.stream().filter(channel -> channel != WIDTH_FACTOR).toList();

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
    return Sample.linear(from, to, fraction);
  }

  /** Checks a sample's value; {@code previous} is NaN for a stroke's first. */
  void requireSample(double value, double previous) {
    require(value, previous, 1);
  }

  /** Checks a key's value. Rounding may put a time a little beyond the samples' range. */
  void requireKey(double value, double previous) {
    require(value, previous, this == TIME ? 2 : 1);
  }

  private void require(double value, double previous, double rangeScale) {
    Ranges.require(noun, value, rangeScale * min, rangeScale * max);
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
