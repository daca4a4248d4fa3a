package inkspline.edit.erase;

import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import inkspline.ink.Samples;

/** Finds the recorded samples that belong to a part of a skeleton. */
final class SampleLocator {
  /** Where a stroke crosses itself, the way along it tells the branches apart. */
  private static final double WEIGHT_OF_THE_WAY = 0.05;

  private final Samples samples;
  private final double[] ways;

  SampleLocator(Samples samples) {
    this.samples = samples;
    ways = new double[samples.size()];
    for (int i = 1; i < ways.length; i++) {
      double dx = samples.x(i) - samples.x(i - 1);
      ways[i] = ways[i - 1] + Distances.length(dx, samples.y(i) - samples.y(i - 1));
    }
  }

  /** The fractional index for a point that lies a share of the way along the skeleton. */
  double indexOf(Point point, double shareOfWay) {
    int last = ways.length - 1;
    if (shareOfWay <= 0 || shareOfWay >= 1) {
      return shareOfWay <= 0 ? 0 : last;
    }
    double best = Double.POSITIVE_INFINITY;
    double index = 0;
    for (int i = 0; i < last; i++) {
      double share =
          Distances.nearestShare(
              point.x(), point.y(), samples.x(i), samples.y(i), samples.x(i + 1), samples.y(i + 1));
      Point near =
          new Point(
              between(samples.x(i), samples.x(i + 1), share),
              between(samples.y(i), samples.y(i + 1), share));
      double detour = between(ways[i], ways[i + 1], share) - shareOfWay * ways[last];
      double cost = near.distanceTo(point) + WEIGHT_OF_THE_WAY * Math.abs(detour);
      if (cost < best) {
        best = cost;
        index = i + share;
      }
    }
    return index;
  }

  private static double between(double from, double to, double share) {
    return from + share * (to - from);
  }
}
