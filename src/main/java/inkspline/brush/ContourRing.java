package inkspline.brush;

import inkspline.geometry.Distances;
import java.util.Arrays;

/**
 * One contour's crossings of a lattice, drawn as the closed quadratic B-spline that has them for
 * control points, so that the cells do not show at any zoom.
 */
final class ContourRing {
  /** The most straight pieces that one span of the spline is flattened to. */
  private static final int MAX_PIECES = 16;

  /** The most control points that one straight edge replaces, which keeps the test linear. */
  private static final int MAX_SKIPPED = 12;

  private final double accuracy;
  private double[] xs = new double[64];
  private double[] ys = new double[64];
  private int size;

  ContourRing(double accuracy) {
    this.accuracy = accuracy;
  }

  void add(double x, double y) {
    if (size == xs.length) {
      xs = Arrays.copyOf(xs, 2 * size);
      ys = Arrays.copyOf(ys, 2 * size);
    }
    xs[size] = x;
    ys[size++] = y;
  }

  /** Adds the polygon to an outline, and is then empty for the next contour. */
  void flushTo(Outline.Builder outline) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      int before = (i + size - 1) % size;
      int after = (i + 1) % size;
      double bendX = xs[before] - 2 * xs[i] + xs[after];
      double bendY = ys[before] - 2 * ys[i] + ys[after];
      double bend = Distances.length(bendX, bendY);
      int pieces = (int) Math.min(MAX_PIECES, Math.ceil(Math.sqrt(bend / (8 * accuracy))));
      if (pieces <= 1 && i > 0 && i + 1 < size && isStraight(kept, after)) {
        continue;
      }
      kept = i;
      for (int piece = 0; piece < Math.max(1, pieces); piece++) {
        double t = (piece + 0.5) / Math.max(1, pieces);
        double behind = (1 - t) * (1 - t) / 2;
        double ahead = t * t / 2;
        outline.add(
            xs[i] + behind * (xs[before] - xs[i]) + ahead * (xs[after] - xs[i]),
            ys[i] + behind * (ys[before] - ys[i]) + ahead * (ys[after] - ys[i]));
      }
    }
    outline.close();
    size = 0;
  }

  private boolean isStraight(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      double squared = Distances.squaredToSegment(xs[i], ys[i], xs[from], ys[from], xs[to], ys[to]);
      if (4 * squared > accuracy * accuracy) {
        return false;
      }
    }
    return to - from <= MAX_SKIPPED;
  }
}
