package inkspline.brush;

import inkspline.geometry.Distances;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A chain of discs, each blending into the next: the footprints of a round tip along a polyline.
 */
final class DiscChain {
  private double[] xs = new double[32];
  private double[] ys = new double[32];
  private double[] radii = new double[32];
  private double[] distances = new double[32];
  private int size;

  /** Adds a disc that is so far along the stroke. */
  void add(double x, double y, double radius, double distance) {
    if (size == xs.length) {
      xs = Arrays.copyOf(xs, 2 * size);
      ys = Arrays.copyOf(ys, 2 * size);
      radii = Arrays.copyOf(radii, 2 * size);
      distances = Arrays.copyOf(distances, 2 * size);
    }
    xs[size] = x;
    ys[size] = y;
    distances[size] = distance;
    radii[size++] = radius;
  }

  /**
   * Goes on in a straight line, with as few discs as keep the radius within {@code accuracy}.
   *
   * @param radiusAt the radius at a distance along the stroke
   * @param sampleStep the spacing at which the radius is sampled, in page units
   */
  void lineTo(
      double x,
      double y,
      double distance,
      DoubleUnaryOperator radiusAt,
      double sampleStep,
      double accuracy) {
    double fromX = xs[size - 1];
    double fromY = ys[size - 1];
    double start = distances[size - 1];
    int samples = (int) Math.max(1, Math.ceil(Distances.length(x - fromX, y - fromY) / sampleStep));
    int anchor = 0;
    double minSlope = Double.NEGATIVE_INFINITY;
    double maxSlope = Double.POSITIVE_INFINITY;
    double previous = radii[size - 1];
    for (int i = 1; i <= samples; i++) {
      double radius = radiusAt.applyAsDouble(start + (distance - start) * i / samples);
      double slope = (radius - radii[size - 1]) / (i - anchor);
      if (slope < minSlope || slope > maxSlope) {
        anchor = i - 1;
        double fraction = (double) anchor / samples;
        add(
            fromX + fraction * (x - fromX),
            fromY + fraction * (y - fromY),
            previous,
            start + fraction * (distance - start));
        slope = radius - previous;
        minSlope = Double.NEGATIVE_INFINITY;
        maxSlope = Double.POSITIVE_INFINITY;
      }
      minSlope = Math.max(minSlope, slope - accuracy / (i - anchor));
      maxSlope = Math.min(maxSlope, slope + accuracy / (i - anchor));
      previous = radius;
    }
    add(x, y, previous, distance);
  }

  int size() {
    return size;
  }

  double x(int disc) {
    return xs[disc];
  }

  double y(int disc) {
    return ys[disc];
  }

  double distance(int disc) {
    return distances[disc];
  }

  double radius(int disc) {
    return radii[disc];
  }
}
