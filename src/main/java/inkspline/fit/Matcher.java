package inkspline.fit;

import inkspline.geometry.Distances;

/**
 * Matches the target's points to positions on a chain, in order, and bounds the distance between
 * the two.
 *
 * <p>The bound is a proof, not a sampling. If each point is within e of its position, and the curve
 * between two neighbouring positions is within e of the segment between their points, then the
 * two-sided Hausdorff distance is at most e.
 */
final class Matcher {
  /** The longest Newton step, in spans. A longer one could jump to the far branch of a hairpin. */
  private static final double LONGEST_STEP = 0.75;

  /**
   * The accuracy, in grid steps, to which the curve is flattened for a check. The bound includes
   * it.
   */
  private static final double CHORD_SLACK = 0.004;

  /** The shortest piece of the curve that a check looks at, in spans. */
  private static final double MIN_PIECE = 1.0 / 4096;

  /** The most Newton steps taken to match a new span's points. */
  private static final int SPAN_PROJECTIONS = 3;

  /** They stop early once every squared residual is under this fraction of the allowed one. */
  private static final double CLOSE_ENOUGH = 0.8;

  /** They also stop when a step leaves more than this fraction of the largest squared residual. */
  private static final double STALLED = 0.9;

  /** Or when the first leaves about this multiple of the allowed square. */
  private static final double HOPELESS = 4;

  /** For each point, the vector from it to its position on the curve. */
  final double[] residualX;

  final double[] residualY;

  /** For each point, the curve's velocity there, or zero where the point cannot slide along it. */
  final double[] velocityX;

  final double[] velocityY;

  /** The point at which, or just after which, the last call of {@link #bound} found its maximum. */
  int worstPoint;

  final TargetPolyline target;

  Matcher(TargetPolyline target) {
    this.target = target;
    residualX = new double[target.size];
    residualY = new double[target.size];
    velocityX = new double[target.size];
    velocityY = new double[target.size];
  }

  /**
   * Moves the points from {@code from} up to {@code to} by one Newton step each towards their
   * nearest positions on the curve, never past a neighbour or a pinned knot.
   *
   * @return the greatest squared residual among them
   */
  double project(KnotChain chain, int from, int to) {
    double minPosition = from > chain.firstPoint ? chain.position[from - 1] : 0;
    double maxPosition = to < chain.endPoint ? chain.position[to] : chain.count - 1;
    double worst = 0;
    int start = from;
    for (int knot = (int) minPosition; knot <= maxPosition; knot++) {
      int pinned = chain.pin[knot];
      if (pinned >= from && pinned < to) {
        worst = Math.max(worst, projectBetween(chain, start, pinned, minPosition, knot));
        worst = Math.max(worst, matchAt(chain, pinned, knot));
        start = pinned + 1;
        minPosition = knot;
      }
    }
    return Math.max(worst, projectBetween(chain, start, to, minPosition, maxPosition));
  }

  private double projectBetween(
      KnotChain chain, int from, int to, double minPosition, double maxPosition) {
    double[] position = chain.position;
    int lastSpan = Math.max(0, (int) Math.ceil(maxPosition) - 1);
    // Squares are ordered as their bits are, with NaN last, and comparing those needs no branch.
    long worstBits = 0;
    int point = from;
    while (point < to) {
      int span = Math.min((int) position[point], lastSpan);
      double spanEnd = span == lastSpan ? Double.POSITIVE_INFINITY : span + 1;
      double x0 = chain.x[span];
      double y0 = chain.y[span];
      double x2 = chain.ddx[span] / 2;
      double y2 = chain.ddy[span] / 2;
      double x3 = (chain.ddx[span + 1] - chain.ddx[span]) * (1.0 / 6);
      double y3 = (chain.ddy[span + 1] - chain.ddy[span]) * (1.0 / 6);
      double x1 = chain.x[span + 1] - x0 - x2 - x3;
      double y1 = chain.y[span + 1] - y0 - y2 - y3;
      do {
        double t = position[point] - span;
        double offsetX = x0 - target.x[point];
        double offsetY = y0 - target.y[point];
        double dx = offsetX + t * (x1 + t * (x2 + t * x3));
        double dy = offsetY + t * (y1 + t * (y2 + t * y3));
        double halfDdx = x2 + 3 * t * x3;
        double halfDdy = y2 + 3 * t * y3;
        double vx = x1 + t * (x2 + halfDdx);
        double vy = y1 + t * (y2 + halfDdy);
        double hessian = vx * vx + vy * vy + Math.abs(dx * halfDdx + dy * halfDdy) + 1e-9;
        double step = (dx * vx + dy * vy) / hessian;
        step = step > LONGEST_STEP ? LONGEST_STEP : step < -LONGEST_STEP ? -LONGEST_STEP : step;
        double wanted = position[point] - step;
        double at =
            wanted < minPosition ? minPosition : wanted > maxPosition ? maxPosition : wanted;
        t = at - span;
        if (t >= 0 && t <= 1) {
          dx = offsetX + t * (x1 + t * (x2 + t * x3));
          dy = offsetY + t * (y1 + t * (y2 + t * y3));
        } else {
          dx = chain.xAt(at) - target.x[point];
          dy = chain.yAt(at) - target.y[point];
        }
        position[point] = at;
        minPosition = at;
        residualX[point] = dx;
        residualY[point] = dy;
        velocityX[point] = at == wanted ? vx - 2 * step * halfDdx : 0;
        velocityY[point] = at == wanted ? vy - 2 * step * halfDdy : 0;
        worstBits = Math.max(worstBits, Double.doubleToLongBits(dx * dx + dy * dy));
        point++;
      } while (point < to && position[point] < spanEnd);
    }
    return Double.longBitsToDouble(worstBits);
  }

  /** Matches a point to a given position, and returns its squared residual. */
  double matchAt(KnotChain chain, int point, double at) {
    chain.position[point] = at;
    residualX[point] = chain.xAt(at) - target.x[point];
    residualY[point] = chain.yAt(at) - target.y[point];
    velocityX[point] = 0;
    velocityY[point] = 0;
    return squaredResidual(point);
  }

  double squaredResidual(int point) {
    return residualX[point] * residualX[point] + residualY[point] * residualY[point];
  }

  /** An upper bound on the error of the whole chain, with the points matched as they are. */
  double errorBound(KnotChain chain) {
    double worst = 0;
    for (int point = 0; point < target.size; point++) {
      worst = Math.max(worst, matchAt(chain, point, chain.position[point]));
    }
    return boundBetweenPoints(chain, 0, target.size, Math.sqrt(worst));
  }

  /**
   * An upper bound on the error over a range of points whose residuals are up to date.
   *
   * @return the bound, or {@code threshold} if that is greater; smaller errors are not measured
   *     exactly
   */
  double bound(KnotChain chain, int from, int to, double threshold) {
    return boundBetweenPoints(chain, from, to, boundAtPoints(from, to, threshold));
  }

  private double boundAtPoints(int from, int to, double threshold) {
    double worstSquare = threshold * threshold;
    double worst = threshold;
    for (int point = from; point < to; point++) {
      if (!(squaredResidual(point) <= worstSquare)) {
        worstSquare = squaredResidual(point);
        worst = Math.max(threshold, Math.sqrt(worstSquare));
        worstPoint = point;
      }
    }
    return worst;
  }

  /** Raises a bound that holds at the points until it also holds between them. */
  private double boundBetweenPoints(KnotChain chain, int from, int to, double atPoints) {
    double[] position = chain.position;
    double worst = atPoints;
    double cachedUpTo = -1;
    double secondDerivative = 0;
    for (int point = from + 1; point < to; point++) {
      double start = position[point - 1];
      if (position[point] > cachedUpTo) {
        int lastKnot = chain.spanAt(position[point]) + 1;
        secondDerivative = maxSecondDerivative(chain, chain.spanAt(start), lastKnot);
        cachedUpTo = lastKnot;
      }
      // A chord over a parameter step h deviates by at most h²/8 times the largest second
      // derivative.
      double gap = position[point] - start;
      double sag = gap * gap * secondDerivative / 8;
      double allowed = (worst - sag) * Math.abs(worst - sag);
      if (squaredResidual(point) > allowed || squaredResidual(point - 1) > allowed) {
        double atStart = Math.sqrt(squaredResidual(point - 1));
        double atEnd = Math.sqrt(squaredResidual(point));
        double deviation =
            deviation(chain, point, start, atStart, position[point], atEnd, sag, worst);
        if (deviation > worst) {
          worst = deviation;
          worstPoint = point - 1;
        }
      }
    }
    return worst;
  }

  /**
   * An upper bound on the distance from a piece of the curve to the segment that ends at a point.
   * The piece is halved until the bound is within the threshold, or accurate.
   *
   * @param atStart bounds the distance at the start of the piece, as {@code atEnd} does at its end
   * @param sag bounds how far the piece is from its chord
   */
  private double deviation(
      KnotChain chain,
      int point,
      double start,
      double atStart,
      double end,
      double atEnd,
      double sag,
      double threshold) {
    double atEnds = atStart > atEnd ? atStart : atEnd;
    if (!(atEnds + sag > threshold && sag > CHORD_SLACK && end - start > MIN_PIECE)) {
      return atEnds + sag;
    }
    double middle = (start + end) / 2;
    double atMiddle =
        Math.sqrt(
            Distances.squaredToSegment(
                chain.xAt(middle),
                chain.yAt(middle),
                target.x[point - 1],
                target.y[point - 1],
                target.x[point],
                target.y[point]));
    double known = Math.max(threshold, atMiddle);
    double first = deviation(chain, point, start, atStart, middle, atMiddle, sag / 4, known);
    return Math.max(
        first,
        deviation(chain, point, middle, atMiddle, end, atEnd, sag / 4, Math.max(known, first)));
  }

  private static double maxSecondDerivative(KnotChain chain, int firstKnot, int lastKnot) {
    double greatest = 0;
    for (int knot = firstKnot; knot <= lastKnot; knot++) {
      double squared = chain.ddx[knot] * chain.ddx[knot] + chain.ddy[knot] * chain.ddy[knot];
      greatest = Math.max(greatest, squared);
    }
    return Math.sqrt(greatest);
  }

  /**
   * Matches the points of a span whose knots are at given points, and returns its {@link #bound}
   * or, if a point is beyond the threshold, only the largest residual.
   */
  double matchSpan(KnotChain chain, int span, int startPoint, int endPoint, double threshold) {
    double start = target.arcLength[startPoint];
    double perLength = 1 / (target.arcLength[endPoint] - start + 1e-12);
    for (int point = startPoint + 1; point < endPoint; point++) {
      chain.position[point] = span + (target.arcLength[point] - start) * perLength;
    }
    matchAt(chain, startPoint, span);
    matchAt(chain, endPoint, span + 1);
    double previous = HOPELESS * threshold * threshold;
    for (int step = 0; step < SPAN_PROJECTIONS; step++) {
      double worst = projectBetween(chain, startPoint + 1, endPoint, span, span + 1);
      if (worst < CLOSE_ENOUGH * threshold * threshold || worst > previous * STALLED) {
        break;
      }
      previous = worst;
    }
    double atPoints = boundAtPoints(startPoint, endPoint + 1, threshold);
    return atPoints > threshold
        ? atPoints
        : boundBetweenPoints(chain, startPoint, endPoint + 1, atPoints);
  }
}
