package inkspline.practice.match;

import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import inkspline.practice.model.StrokePath;
import java.awt.geom.AffineTransform;
import java.util.Arrays;

/**
 * A stroke as a few evenly spaced points about their centre, and the distances between two such.
 * Lengths are in radii: the root-mean-square distance of a character's ink from its centre.
 */
public final class StrokeShape {
  static final int POINTS = 16;

  /** The quick distance looks at every third point, both ends among them. */
  private static final int QUICK_STEP = 3;

  /** How many points the elastic distance may run ahead on either stroke. */
  private static final int BAND = 4;

  // Tuned on the first writer of the labelled kanji.
  private static final double HEADING_WEIGHT = 0.25;
  private static final double FULL_HEADING_LENGTH = 0.8;
  private static final double ENDS_WEIGHT = 0.3;

  final double[] xs = new double[POINTS];
  final double[] ys = new double[POINTS];
  final double centreX;
  final double centreY;
  private final double[] headingXs = new double[POINTS];
  private final double[] headingYs = new double[POINTS];
  private final double length;

  private StrokeShape(double[] xy) {
    double sumX = 0;
    double sumY = 0;
    for (int i = 0; i < POINTS; i++) {
      sumX += xy[2 * i];
      sumY += xy[2 * i + 1];
    }
    centreX = sumX / POINTS;
    centreY = sumY / POINTS;
    double sum = 0;
    for (int i = 0; i < POINTS; i++) {
      xs[i] = xy[2 * i] - centreX;
      ys[i] = xy[2 * i + 1] - centreY;
      int before = 2 * Math.max(0, i - 1);
      int after = 2 * Math.min(POINTS - 1, i + 1);
      double dx = xy[after] - xy[before];
      double dy = xy[after + 1] - xy[before + 1];
      double chord = Distances.length(dx, dy);
      headingXs[i] = chord > 0 ? dx / chord : 0;
      headingYs[i] = chord > 0 ? dy / chord : 0;
      sum += chord / 2;
    }
    length = sum;
  }

  public static StrokeShape of(StrokePath path) {
    return new StrokeShape(path.resample(POINTS));
  }

  public StrokeShape transformed(AffineTransform transform) {
    double[] xy = new double[2 * POINTS];
    for (int i = 0; i < POINTS; i++) {
      xy[2 * i] = centreX + xs[i];
      xy[2 * i + 1] = centreY + ys[i];
    }
    transform.transform(xy, 0, xy, 0, POINTS);
    return new StrokeShape(xy);
  }

  StrokeShape centred() {
    return transformed(AffineTransform.getTranslateInstance(-centreX, -centreY));
  }

  public double length() {
    return length;
  }

  public Point centre() {
    return new Point(centreX, centreY);
  }

  /** From the first point to the last. */
  public Point chord() {
    return new Point(xs[POINTS - 1] - xs[0], ys[POINTS - 1] - ys[0]);
  }

  /** The distance between the two centres. */
  public double offsetFrom(StrokeShape other) {
    return Distances.length(centreX - other.centreX, centreY - other.centreY);
  }

  /** Whether this lies closer to the other, by least squares, when it is read from its end. */
  public boolean runsAgainst(StrokeShape other) {
    double agreement = 0;
    for (int i = 0; i < POINTS; i += QUICK_STEP) {
      int back = POINTS - 1 - i;
      agreement += (xs[i] - xs[back]) * other.xs[i] + (ys[i] - ys[back]) * other.ys[i];
    }
    return agreement < 0;
  }

  /** The mean distance between points of the same number; place and direction do not count. */
  double quickDistance(StrokeShape other) {
    boolean against = runsAgainst(other);
    double sum = 0;
    for (int i = 0; i < POINTS; i += QUICK_STEP) {
      sum += gap(against ? POINTS - 1 - i : i, other, i);
    }
    return sum / ((POINTS - 1.0) / QUICK_STEP + 1);
  }

  /**
   * The mean difference of place and heading after dynamic time warping, so that a corner may come
   * early or late. The strokes' own places and directions do not count.
   */
  public double elasticDistance(StrokeShape other) {
    boolean against = runsAgainst(other);
    int last = POINTS - 1;
    double ends = gap(against ? last : 0, other, 0) + gap(against ? 0 : last, other, last);
    return warp(other, against)[cell(last, last)] / (2 * POINTS) + ENDS_WEIGHT * ends / 2;
  }

  /** For evenly spaced points of this stroke, the fractions of the other that answer to them. */
  public double[] correspondence(StrokeShape other) {
    boolean against = runsAgainst(other);
    double[] total = warp(other, against);
    double[] sums = new double[POINTS];
    int[] counts = new int[POINTS];
    for (int i = POINTS - 1, j = POINTS - 1; i >= 0 && j >= 0; ) {
      sums[i] += j;
      counts[i]++;
      double both = total[cell(i - 1, j - 1)];
      double own = total[cell(i - 1, j)];
      double others = total[cell(i, j - 1)];
      boolean diagonal = both <= own && both <= others;
      i -= diagonal || own <= others ? 1 : 0;
      j -= diagonal || own > others ? 1 : 0;
    }
    double[] fractions = new double[POINTS];
    for (int i = 0; i < POINTS; i++) {
      double point = i == 0 || i == POINTS - 1 ? i : sums[i] / counts[i];
      fractions[against ? POINTS - 1 - i : i] = point / (POINTS - 1);
    }
    return fractions;
  }

  /** The least total cost of reaching each pair of points, by {@link #cell}. */
  private double[] warp(StrokeShape other, boolean against) {
    // A dot's heading says little.
    double weight =
        HEADING_WEIGHT * Math.min(1, Math.max(length, other.length) / FULL_HEADING_LENGTH);
    double[] total = new double[(POINTS + 1) * (POINTS + 1)];
    Arrays.fill(total, Double.POSITIVE_INFINITY);
    total[cell(-1, -1)] = 0;
    for (int i = 0; i < POINTS; i++) {
      int own = against ? POINTS - 1 - i : i;
      for (int j = Math.max(0, i - BAND); j <= Math.min(POINTS - 1, i + BAND); j++) {
        double cosine = headingXs[own] * other.headingXs[j] + headingYs[own] * other.headingYs[j];
        double cost = gap(own, other, j) + weight * (1 - (against ? -cosine : cosine));
        double single = Math.min(total[cell(i - 1, j)], total[cell(i, j - 1)]);
        total[cell(i, j)] = cost + Math.min(single, total[cell(i - 1, j - 1)] + cost);
      }
    }
    return total;
  }

  private static int cell(int own, int others) {
    return (own + 1) * (POINTS + 1) + others + 1;
  }

  private double gap(int own, StrokeShape other, int others) {
    return Distances.length(xs[own] - other.xs[others], ys[own] - other.ys[others]);
  }
}
