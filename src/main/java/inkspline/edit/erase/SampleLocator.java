package inkspline.edit.erase;

import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import inkspline.ink.Samples;

/** Finds the recorded samples that belong to a part of a skeleton. */
final class SampleLocator {
  /** Where a stroke crosses itself, the arc length tells the branches apart. */
  private static final double ARC_LENGTH_WEIGHT = 0.05;

  private final Samples samples;
  private final double[] arcLengths;

  SampleLocator(Samples samples) {
    this.samples = samples;
    arcLengths = new double[samples.size()];
    for (int i = 1; i < arcLengths.length; i++) {
      arcLengths[i] = arcLengths[i - 1] + samples.distance(i - 1, i);
    }
  }

  /** The fractional index for a point that lies at a fraction of the skeleton's length. */
  double indexOf(Point point, double lengthFraction) {
    int last = arcLengths.length - 1;
    if (lengthFraction <= 0 || lengthFraction >= 1) {
      return lengthFraction <= 0 ? 0 : last;
    }
    double best = Double.POSITIVE_INFINITY;
    double index = 0;
    for (int i = 0; i < last; i++) {
      double t =
          Distances.nearestFraction(
              point.x(), point.y(), samples.x(i), samples.y(i), samples.x(i + 1), samples.y(i + 1));
      Point near =
          new Point(
              between(samples.x(i), samples.x(i + 1), t),
              between(samples.y(i), samples.y(i + 1), t));
      double arcLengthError =
          between(arcLengths[i], arcLengths[i + 1], t) - lengthFraction * arcLengths[last];
      double cost = near.distanceTo(point) + ARC_LENGTH_WEIGHT * Math.abs(arcLengthError);
      if (cost < best) {
        best = cost;
        index = i + t;
      }
    }
    return index;
  }

  private static double between(double from, double to, double t) {
    return from + t * (to - from);
  }
}
