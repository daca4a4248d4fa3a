package inkspline.ink;

import inkspline.geometry.Grid;
import inkspline.geometry.Similarity;
import inkspline.geometry.SplineCurve;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A stroke's centre line, and what varies along it. Everything is drawn and modelled from this.
 *
 * @param curve the centre line
 * @param grid the lattice on which the fit put every knot, or null once a knot has left it
 * @param profiles how each channel that the stroke has varies along the curve
 * @param bristles the ink that was lifted from a picture, which a hairy style draws
 */
public record Skeleton(
    SplineCurve curve,
    @Nullable Grid grid,
    Map<Channel, Profile> profiles,
    @Nullable Bristles bristles) {
  /** The greatest value of {@link Channel#WIDTH_FACTOR}. */
  public static final double MAX_WIDTH_FACTOR = 100;

  /** Checks that every knot and key is in range, and that time never decreases. */
  public Skeleton {
    profiles = Map.copyOf(profiles);
    for (int i = 0; i < curve.knotCount(); i++) {
      // Twice the samples' limit: a knot may lie a little beyond the outermost sample.
      Ranges.require("a knot's x", curve.x(i), -2 * Limits.COORDINATE, 2 * Limits.COORDINATE);
      Ranges.require("a knot's y", curve.y(i), -2 * Limits.COORDINATE, 2 * Limits.COORDINATE);
    }
    for (Channel channel : Channel.ALL) {
      Profile profile = profiles.get(channel);
      for (int i = 0; profile != null && i < profile.size(); i++) {
        channel.requireKey(profile.value(i), i == 0 ? Double.NaN : profile.value(i - 1));
        Ranges.require("a key's position", profile.position(i), 0, curve.end());
      }
    }
    for (int i = 0; bristles != null && i < bristles.anchors().size(); i++) {
      Ranges.require("a scan line's anchor", bristles.anchors().value(i), 0, Double.MAX_VALUE);
      Ranges.require("a key's position", bristles.anchors().position(i), 0, curve.end());
    }
  }

  /** A skeleton with any of time, pressure and a width factor; null stands for none. */
  public Skeleton(
      SplineCurve curve,
      @Nullable Grid grid,
      @Nullable Profile timeMs,
      @Nullable Profile pressure,
      @Nullable Profile widthFactor,
      @Nullable Bristles bristles) {
    this(curve, grid, named(timeMs, pressure, widthFactor), bristles);
  }

  /** The same, without bristles. */
  public Skeleton(
      SplineCurve curve,
      @Nullable Grid grid,
      @Nullable Profile timeMs,
      @Nullable Profile pressure,
      @Nullable Profile widthFactor) {
    this(curve, grid, timeMs, pressure, widthFactor, null);
  }

  /** A skeleton that is a shape and nothing more. */
  public static Skeleton of(SplineCurve curve) {
    return new Skeleton(curve, null, Map.of(), null);
  }

  /** A curve with the samples' channels, each sample a key at its position on the curve. */
  public static Skeleton of(SplineCurve curve, Samples samples, double[] positions) {
    Map<Channel, Profile> profiles = new EnumMap<>(Channel.class);
    for (Channel channel : samples.channels()) {
      profiles.put(channel, new Profile(positions, samples.continuous(channel)));
    }
    return new Skeleton(curve, null, profiles, null);
  }

  /** The recorded polyline itself: a corner knot at every sample where the pen had moved. */
  public static Skeleton through(Samples samples) {
    int count = 0;
    double[] xs = new double[samples.size()];
    double[] ys = new double[samples.size()];
    double[] positions = new double[samples.size()];
    for (int i = 0; i < samples.size(); i++) {
      if (count == 0 || samples.x(i) != xs[count - 1] || samples.y(i) != ys[count - 1]) {
        xs[count] = samples.x(i);
        ys[count++] = samples.y(i);
      }
      positions[i] = count - 1;
    }
    boolean[] corners = new boolean[count];
    Arrays.fill(corners, true);
    return of(
        new SplineCurve(Arrays.copyOf(xs, count), Arrays.copyOf(ys, count), corners),
        samples,
        positions);
  }

  /** A channel's profile, or null if the stroke lacks it. */
  public @Nullable Profile profile(Channel channel) {
    return profiles.get(channel);
  }

  /** The profile of {@link Channel#TIME}, or null. */
  public @Nullable Profile timeMs() {
    return profile(Channel.TIME);
  }

  /** The profile of {@link Channel#PRESSURE}, or null. */
  public @Nullable Profile pressure() {
    return profile(Channel.PRESSURE);
  }

  /** The profile of {@link Channel#WIDTH_FACTOR}, or null. */
  public @Nullable Profile widthFactor() {
    return profile(Channel.WIDTH_FACTOR);
  }

  /** Another curve with as many knots; the profiles keep their positions. */
  public Skeleton withCurve(SplineCurve moved) {
    return withCurve(moved, position -> position);
  }

  /** Another curve; {@code oldToNew}, which must keep order, carries the profiles over to it. */
  public Skeleton withCurve(SplineCurve changed, DoubleUnaryOperator oldToNew) {
    DoubleUnaryOperator map =
        position -> Math.max(0, Math.min(changed.end(), oldToNew.applyAsDouble(position)));
    return mapProfiles(changed, profile -> profile.withPositions(map));
  }

  /** Another curve, off the grid, with every profile changed alike, the bristles' included. */
  Skeleton mapProfiles(SplineCurve newCurve, UnaryOperator<Profile> change) {
    Map<Channel, Profile> changed = new EnumMap<>(Channel.class);
    profiles.forEach((channel, profile) -> changed.put(channel, change.apply(profile)));
    return new Skeleton(
        newCurve, null, changed, bristles == null ? null : bristles.withProfiles(change));
  }

  /** The same skeleton, whose knots are known to lie on a grid. */
  public Skeleton onGrid(@Nullable Grid lattice) {
    return new Skeleton(curve, lattice, profiles, bristles);
  }

  /** The same skeleton with another profile of a channel; null removes the channel. */
  public Skeleton with(Channel channel, @Nullable Profile profile) {
    if (Objects.equals(profile, profile(channel))) {
      return this;
    }
    Map<Channel, Profile> changed = new EnumMap<>(Channel.class);
    changed.putAll(profiles);
    changed.compute(channel, (key, old) -> profile);
    return new Skeleton(curve, grid, changed, bristles);
  }

  /** The same skeleton with each value of a channel changed; itself if it lacks the channel. */
  public Skeleton map(Channel channel, DoubleUnaryOperator change) {
    Profile profile = profile(channel);
    return profile == null ? this : with(channel, profile.withValues(change));
  }

  /** {@link #with} for {@link Channel#TIME}. */
  public Skeleton withTimeMs(@Nullable Profile profile) {
    return with(Channel.TIME, profile);
  }

  /** {@link #with} for {@link Channel#PRESSURE}. */
  public Skeleton withPressure(@Nullable Profile profile) {
    return with(Channel.PRESSURE, profile);
  }

  /** {@link #with} for {@link Channel#WIDTH_FACTOR}. */
  public Skeleton withWidthFactor(@Nullable Profile profile) {
    return with(Channel.WIDTH_FACTOR, profile);
  }

  /** The same skeleton with other lifted ink; null removes it. */
  public Skeleton withBristles(@Nullable Bristles lifted) {
    return new Skeleton(curve, grid, profiles, lifted);
  }

  /** The curve and its grid, without channels or bristles. */
  public Skeleton shapeOnly() {
    return new Skeleton(curve, grid, Map.of(), null);
  }

  /** The skeleton moved, turned and scaled, and so off its grid. */
  public Skeleton transformed(Similarity transform) {
    double turn = Samples.turnDegrees(transform);
    return withCurve(curve.transformed(transform)).map(Channel.AZIMUTH, azimuth -> azimuth + turn);
  }

  private static Map<Channel, Profile> named(
      @Nullable Profile timeMs, @Nullable Profile pressure, @Nullable Profile widthFactor) {
    Map<Channel, Profile> profiles = new EnumMap<>(Channel.class);
    profiles.compute(Channel.TIME, (key, old) -> timeMs);
    profiles.compute(Channel.PRESSURE, (key, old) -> pressure);
    profiles.compute(Channel.WIDTH_FACTOR, (key, old) -> widthFactor);
    return profiles;
  }
}
