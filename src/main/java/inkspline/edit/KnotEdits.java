package inkspline.edit;

import inkspline.geometry.Point;
import inkspline.geometry.SplineCurve;
import inkspline.geometry.numeric.Easing;
import inkspline.ink.Profile;
import inkspline.ink.Profiles;
import inkspline.ink.Skeleton;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Flegal's editing of a curve by its knots. Every knot that an edit does not name keeps its place,
 * its time, its pressure and its width.
 */
public final class KnotEdits {
  /** Keeps a thinned knot visible, so that it can be widened again. */
  private static final double MIN_WIDTH_FACTOR = 0.05;

  private static final int WIDTH_KEYS_PER_SPAN = 8;

  private KnotEdits() {}

  public static Skeleton move(Skeleton skeleton, int knot, Point to) {
    SplineCurve curve = skeleton.curve();
    double[] xs = curve.knotXs();
    double[] ys = curve.knotYs();
    xs[knot] = to.x();
    ys[knot] = to.y();
    return skeleton.withCurve(new SplineCurve(xs, ys, curve.corners()));
  }

  /**
   * Adds a knot on the curve, strictly between two others. Its number is the position's ceiling.
   */
  public static Skeleton insert(Skeleton skeleton, double position) {
    int end = skeleton.curve().end();
    if (!(position > 0 && position < end) || position == Math.rint(position)) {
      throw new IllegalArgumentException("a new knot must lie between two others");
    }
    DoubleStream knots = IntStream.rangeClosed(0, end).asDoubleStream();
    return through(
        skeleton, DoubleStream.concat(knots, DoubleStream.of(position)).sorted().toArray());
  }

  /** Removes one of at least two knots. Removing an end knot shortens the stroke by its span. */
  public static Skeleton delete(Skeleton skeleton, int knot) {
    int count = skeleton.curve().knotCount();
    Objects.checkIndex(knot, count);
    if (count == 1) {
      throw new IllegalArgumentException("a stroke needs at least one knot");
    }
    return through(
        skeleton, IntStream.range(0, count).filter(i -> i != knot).asDoubleStream().toArray());
  }

  /** Makes a smooth knot a corner, or a corner smooth. An end knot is neither, and stays. */
  public static Skeleton toggleCorner(Skeleton skeleton, int knot) {
    SplineCurve curve = skeleton.curve();
    boolean[] corners = curve.corners();
    corners[knot] = !corners[knot];
    return new Skeleton(
        new SplineCurve(curve.knotXs(), curve.knotYs(), corners),
        skeleton.grid(),
        skeleton.profiles(),
        skeleton.bristles());
  }

  /**
   * Multiplies the width at a knot, within limits. The change eases out towards the knots on either
   * side, which keep their widths.
   */
  public static Skeleton scaleWidth(Skeleton skeleton, int knot, double scale) {
    int end = skeleton.curve().end();
    Profile old = Objects.requireNonNullElse(skeleton.widthFactor(), Profile.constant(1));
    double[] keyPositions =
        IntStream.rangeClosed(-WIDTH_KEYS_PER_SPAN, WIDTH_KEYS_PER_SPAN)
            .mapToDouble(step -> knot + (double) step / WIDTH_KEYS_PER_SPAN)
            .filter(position -> position >= 0 && position <= end)
            .toArray();
    Profile keyed = Profiles.between(old, 0, end, keyPositions);
    double before = Math.max(old.at(knot), MIN_WIDTH_FACTOR);
    double gain =
        Math.max(MIN_WIDTH_FACTOR, Math.min(Skeleton.MAX_WIDTH_FACTOR, before * scale)) / before;
    double[] positions = new double[keyed.size()];
    double[] values = new double[keyed.size()];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = keyed.position(i);
      double near = Math.max(0, 1 - Math.abs(positions[i] - knot));
      double eased = Easing.between(0, 1, near);
      double value = near == 0 ? keyed.value(i) : Math.max(keyed.value(i), MIN_WIDTH_FACTOR);
      values[i] = Math.min(Skeleton.MAX_WIDTH_FACTOR, value * Math.pow(gain, eased));
    }
    return skeleton.withWidthFactor(new Profile(positions, values));
  }

  /** The skeleton whose knots are the old curve's points at these rising positions. */
  private static Skeleton through(Skeleton skeleton, double[] positions) {
    SplineCurve curve = curveThrough(skeleton.curve(), positions);
    double[] knots = IntStream.range(0, positions.length).asDoubleStream().toArray();
    return Profiles.carry(skeleton, curve, Profiles.thinned(new Profile(positions, knots), 0));
  }

  private static SplineCurve curveThrough(SplineCurve old, double[] positions) {
    boolean[] corners = new boolean[positions.length];
    for (int i = 0; i < corners.length; i++) {
      corners[i] = positions[i] == Math.rint(positions[i]) && old.isCorner((int) positions[i]);
    }
    return new SplineCurve(
        Arrays.stream(positions).map(old::x).toArray(),
        Arrays.stream(positions).map(old::y).toArray(),
        corners);
  }
}
