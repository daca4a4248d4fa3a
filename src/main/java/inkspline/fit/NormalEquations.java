package inkspline.fit;

import java.util.Arrays;

/**
 * Writes the least-squares problem for moving some neighbouring knots towards the target. The
 * unknowns are their x and y in turn.
 *
 * <p>Only a residual's component normal to the curve counts in full (tangent distance
 * minimisation), because the points are projected again after each step. So one step can also slide
 * knots along the stroke. A point that slides leaves its tangent the sooner the more the curve
 * bends, so the tangential component has a weight in proportion to the bend.
 */
final class NormalEquations {
  /** The spans on each side, beyond its own two, in which a knot's influence is counted. */
  private static final int SUPPORT_SPANS = 2;

  private final Matcher matcher;

  /**
   * For each free knot, the spline that is 1 there and 0 at the others: four coefficients a span.
   */
  private final double[][] cardinals;

  private final double[] unit;
  private final double[] unitSecondDerivatives;

  /**
   * One span's sums of tⁿ times the weight matrix's xx, xy, yy, and times the weighted residual.
   */
  private final double[] xx = new double[7];

  private final double[] xy = new double[7];
  private final double[] yy = new double[7];
  private final double[] gradientX = new double[4];
  private final double[] gradientY = new double[4];
  private int firstFree;
  private int freeCount;
  private double slideWeight;

  /** Sums of values times t⁰ to t⁶. Unlike an array's, these the compiler keeps in registers. */
  private static final class Moments {
    private double sum0;
    private double sum1;
    private double sum2;
    private double sum3;
    private double sum4;
    private double sum5;
    private double sum6;

    void add(double value, double t) {
      double square = t * t;
      double cube = square * t;
      sum0 += value;
      sum1 += value * t;
      sum2 += value * square;
      sum3 += value * cube;
      sum4 += value * (square * square);
      sum5 += value * (square * cube);
      sum6 += value * (cube * cube);
    }

    void copyCubicTo(double[] sums) {
      sums[0] = sum0;
      sums[1] = sum1;
      sums[2] = sum2;
      sums[3] = sum3;
    }

    void copyTo(double[] sums) {
      copyCubicTo(sums);
      sums[4] = sum4;
      sums[5] = sum5;
      sums[6] = sum6;
    }
  }

  NormalEquations(Matcher matcher, int maxFree, int maxKnots) {
    this.matcher = matcher;
    cardinals = new double[maxFree][4 * maxKnots];
    unit = new double[maxKnots];
    unitSecondDerivatives = new double[maxKnots];
  }

  /**
   * Sets the knots that will move, and computes their cardinal splines.
   *
   * @param newSlideWeight the weight of a residual's tangential component, over the curvature; the
   *     greater, the less knots slide in a step, and the better the linearisation holds
   */
  void setFreeKnots(KnotChain chain, int first, int last, double newSlideWeight) {
    slideWeight = newSlideWeight;
    firstFree = first;
    freeCount = last - first + 1;
    for (int i = 0; i < freeCount; i++) {
      Arrays.fill(unitSecondDerivatives, 0);
      unit[first + i] = 1;
      chain.solve(unit, unitSecondDerivatives);
      double[] cubics = cardinals[i];
      for (int span = 0; span + 1 < chain.count; span++) {
        double square = unitSecondDerivatives[span] / 2;
        double cube = (unitSecondDerivatives[span + 1] - unitSecondDerivatives[span]) * (1.0 / 6);
        cubics[4 * span] = unit[span];
        cubics[4 * span + 1] = unit[span + 1] - unit[span] - square - cube;
        cubics[4 * span + 2] = square;
        cubics[4 * span + 3] = cube;
      }
      unit[first + i] = 0;
    }
  }

  /** Fills the system from the matcher's present residuals at the points from {@code from} on. */
  void write(KnotChain chain, int from, int to, double[] weights, LatticeLeastSquares system) {
    system.clear(2 * freeCount);
    int point = from;
    while (point < to) {
      int span = chain.spanAt(chain.position[point]);
      point = sumSpan(chain, span, point, to, weights);
      addSpan(span, system);
    }
  }

  private int sumSpan(KnotChain chain, int span, int from, int to, double[] weights) {
    double spanEnd = span == chain.count - 2 ? Double.POSITIVE_INFINITY : span + 1;
    Moments ofXx = new Moments();
    Moments ofXy = new Moments();
    Moments ofYy = new Moments();
    Moments ofX = new Moments();
    Moments ofY = new Moments();
    double bend = slideWeight * chain.rmsSecondDerivative(span) + 1e-6;
    int point = from;
    for (; point < to && chain.position[point] < spanEnd; point++) {
      double weight = weights[point];
      double vx = matcher.velocityX[point];
      double vy = matcher.velocityY[point];
      double discount = weight / (vx * vx + vy * vy + bend);
      double weightXx = weight - discount * vx * vx;
      double weightXy = -discount * vx * vy;
      double weightYy = weight - discount * vy * vy;
      double weightedX = weightXx * matcher.residualX[point] + weightXy * matcher.residualY[point];
      double weightedY = weightXy * matcher.residualX[point] + weightYy * matcher.residualY[point];
      double t = chain.position[point] - span;
      ofXx.add(weightXx, t);
      ofXy.add(weightXy, t);
      ofYy.add(weightYy, t);
      ofX.add(weightedX, t);
      ofY.add(weightedY, t);
    }
    ofXx.copyTo(xx);
    ofXy.copyTo(xy);
    ofYy.copyTo(yy);
    ofX.copyCubicTo(gradientX);
    ofY.copyCubicTo(gradientY);
    return point;
  }

  private void addSpan(int span, LatticeLeastSquares system) {
    int first = Math.max(0, span - SUPPORT_SPANS - firstFree);
    int last = Math.min(freeCount - 1, span + 1 + SUPPORT_SPANS - firstFree);
    int at = 4 * span;
    for (int i = first; i <= last; i++) {
      double[] own = cardinals[i];
      system.gradient[2 * i] += dot(own, at, gradientX, 0);
      system.gradient[2 * i + 1] += dot(own, at, gradientY, 0);
      double[] rowX = system.matrix[2 * i];
      double[] rowY = system.matrix[2 * i + 1];
      double xx0 = dot(own, at, xx, 0);
      double xx1 = dot(own, at, xx, 1);
      double xx2 = dot(own, at, xx, 2);
      double xx3 = dot(own, at, xx, 3);
      double xy0 = dot(own, at, xy, 0);
      double xy1 = dot(own, at, xy, 1);
      double xy2 = dot(own, at, xy, 2);
      double xy3 = dot(own, at, xy, 3);
      double yy0 = dot(own, at, yy, 0);
      double yy1 = dot(own, at, yy, 1);
      double yy2 = dot(own, at, yy, 2);
      double yy3 = dot(own, at, yy, 3);
      for (int j = first; j <= i; j++) {
        double[] other = cardinals[j];
        double c0 = other[at];
        double c1 = other[at + 1];
        double c2 = other[at + 2];
        double c3 = other[at + 3];
        double mixed = c0 * xy0 + c1 * xy1 + c2 * xy2 + c3 * xy3;
        rowX[2 * j] += c0 * xx0 + c1 * xx1 + c2 * xx2 + c3 * xx3;
        rowX[2 * j + 1] += mixed;
        rowY[2 * j] += mixed;
        rowY[2 * j + 1] += c0 * yy0 + c1 * yy1 + c2 * yy2 + c3 * yy3;
      }
    }
  }

  private static double dot(double[] cubics, int at, double[] sums, int shift) {
    return cubics[at] * sums[shift]
        + cubics[at + 1] * sums[shift + 1]
        + cubics[at + 2] * sums[shift + 2]
        + cubics[at + 3] * sums[shift + 3];
  }
}
