package inkspline.ink;

import inkspline.geometry.SplineCurve;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Carries what varies along a skeleton over to a curve whose knots are numbered otherwise. */
public final class Profiles {
  private Profiles() {}

  /**
   * The skeleton with another curve. {@code oldToNew} gives the new position at each old one; what
   * lies outside its keys is cut off.
   */
  public static Skeleton carry(Skeleton skeleton, SplineCurve curve, Profile oldToNew) {
    double from = oldToNew.position(0);
    double to = oldToNew.position(oldToNew.size() - 1);
    double[] bends = new double[oldToNew.size()];
    Arrays.setAll(bends, oldToNew::position);
    return skeleton
        .mapProfiles(skeleton.curve(), profile -> between(profile, from, to, bends))
        .withCurve(curve, oldToNew::at);
  }

  /** The same function from {@code from} to {@code to}, with a key at each of the sorted places. */
  public static Profile between(Profile profile, double from, double to, double[] places) {

    DoubleStream.Builder positions = DoubleStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    int place = 0;
    for (int key = 0; key <= profile.size(); key++) {
      double position = key < profile.size() ? profile.position(key) : Double.POSITIVE_INFINITY;
      for (; place < places.length && places[place] <= position; place++) {
        if (places[place] < position) {
          positions.add(places[place]);
          values.add(profile.at(places[place]));
        }
      }
      if (from <= position && position <= to) {
        positions.add(position);
        values.add(profile.value(key));
      }
    }
    return new Profile(positions.build().toArray(), values.build().toArray());
  }

  /** A profile with distinct positions, less the keys that it can lose within an error. */
  public static Profile thinned(Profile profile, double error) {
    IntStream.Builder kept = IntStream.builder().add(0);
    int from = 0;
    double lowest = Double.NEGATIVE_INFINITY;
    double highest = Double.POSITIVE_INFINITY;
    for (int key = 1; key < profile.size(); key++) {
      double slope = slope(profile, from, key, 0);
      // A line from the last kept key must pass within the error of every key that it skips.
      if (slope < lowest || slope > highest) {
        from = key - 1;
        kept.add(from);
        lowest = Double.NEGATIVE_INFINITY;
        highest = Double.POSITIVE_INFINITY;
      }
      lowest = Math.max(lowest, slope(profile, from, key, -error));
      highest = Math.min(highest, slope(profile, from, key, error));
    }
    int[] keys = kept.add(profile.size() - 1).build().distinct().toArray();
    return new Profile(
        Arrays.stream(keys).mapToDouble(profile::position).toArray(),
        Arrays.stream(keys).mapToDouble(profile::value).toArray());
  }

  private static double slope(Profile profile, int from, int to, double offset) {
    return (profile.value(to) + offset - profile.value(from))
        / (profile.position(to) - profile.position(from));
  }
}
