package inkspline.ink.edit;

import inkspline.geometry.SplineCurve;
import inkspline.ink.Profile;
import inkspline.ink.Skeleton;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Carries what varies along a skeleton over to a curve whose knots are numbered otherwise. */
final class Profiles {
  private Profiles() {}

  /**
   * The skeleton with another curve. {@code oldToNew} gives the new position at each old one; what
   * lies outside its keys is cut off.
   */
  static Skeleton carry(Skeleton skeleton, SplineCurve curve, Profile oldToNew) {
    double from = oldToNew.position(0);
    double to = oldToNew.position(oldToNew.size() - 1);
    double[] bends = new double[oldToNew.size()];
    Arrays.setAll(bends, oldToNew::position);
    return skeleton
        .withTimeMs(between(skeleton.timeMs(), from, to, bends))
        .withPressure(between(skeleton.pressure(), from, to, bends))
        .withWidthFactor(between(skeleton.widthFactor(), from, to, bends))
        .withCurve(curve, oldToNew::at);
  }

  /** The same function from {@code from} to {@code to}, with a key at each of the sorted places. */
  static @Nullable Profile between(
      @Nullable Profile profile, double from, double to, double[] places) {
    if (profile == null) {
      return null;
    }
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

  /** A profile of rising positions, less the keys in its level stretches. */
  static Profile thinned(double[] positions, double[] values, double error) {
    DoubleStream.Builder keptPositions = DoubleStream.builder();
    DoubleStream.Builder keptValues = DoubleStream.builder();
    double level = Double.NaN;
    for (int i = 0; i < values.length; i++) {
      boolean isLevel =
          i + 1 < values.length
              && Math.abs(values[i] - level) <= error
              && Math.abs(values[i + 1] - level) <= error;
      if (!isLevel) {
        keptPositions.add(positions[i]);
        keptValues.add(values[i]);
        level = values[i];
      }
    }
    return new Profile(keptPositions.build().toArray(), keptValues.build().toArray());
  }
}
