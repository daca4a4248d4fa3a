package inkspline.edit.lift;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The convex hull of a small mask. Its cost is at worst cubic in the number of rows. */
final class ConvexHull {
  private ConvexHull() {}

  /** Empty for an empty mask. */
  static Plane of(Plane mask) {
    int width = mask.width;
    double[] lefts = new double[mask.height];
    double[] rights = new double[mask.height];
    Arrays.fill(lefts, Double.NEGATIVE_INFINITY);
    Arrays.fill(rights, Double.NEGATIVE_INFINITY);
    for (int i = 0; i < mask.size(); i++) {
      if (mask.at(i) > 0) {
        // Negated, so that both sides are maxima.
        lefts[i / width] = Math.max(lefts[i / width], -(i % width));
        rights[i / width] = i % width;
      }
    }
    double[] left = concaveCover(lefts);
    double[] right = concaveCover(rights);
    return mask.mask(
        i -> -(i % width) <= left[i / width] + 0.5 && i % width <= right[i / width] + 0.5);
  }

  /** The least concave function that is nowhere below the values. */
  private static double[] concaveCover(double[] values) {
    double[] cover = values.clone();
    int[] corners = IntStream.range(0, values.length).filter(i -> isCorner(values, i)).toArray();
    for (int from : corners) {
      for (int to : corners) {
        for (int i = from + 1; i < to; i++) {
          cover[i] =
              Math.max(
                  cover[i], values[from] + (values[to] - values[from]) * (i - from) / (to - from));
        }
      }
    }
    return cover;
  }

  /** Whether a value lies above the line between its neighbours. No other can bear the cover. */
  private static boolean isCorner(double[] values, int i) {
    return Double.isFinite(values[i])
        && (i == 0 || i == values.length - 1 || 2 * values[i] > values[i - 1] + values[i + 1]);
  }
}
