package inkspline.fit;

import inkspline.geometry.Distances;

/**
 * Matches a trace's points to positions on a chain, in order, and bounds the distance between the
 * two.
 *
 * <p>The bound is a proof, not a sampling. If each point is within e of its position, and the curve
 * between two neighbouring positions is within e of the segment between their points, then the
 * two-sided Hausdorff distance is at most e.
 */
final class Matcher {
  /** A longer step could jump to the far branch of a hairpin. */
  private static final double LONGEST_STEP = 0.75;

  /** How far a checked chord may stray from the curve; the bound counts it against the curve. */
  private static final double CHORD_SLACK = 0.004;

  private static final int MAX_CHORDS = 1 << 12;

  /** By point: from it to its place on the curve. */
  final double[] missX;

  final double[] missY;

  /** By point: the curve's velocity there, or zero where the point cannot slide along it. */
  final double[] velocityX;

  final double[] velocityY;

  /** The point at, or just before, which the last bound was reached. */
  int worstPoint;

  final TargetPolyline trace;

  Matcher(TargetPolyline trace) {
    this.trace = trace;
    missX = new double[trace.size];
    missY = new double[trace.size];
    velocityX = new double[trace.size];
    velocityY = new double[trace.size];
  }

  /**
   * Moves the points from {@code from} up to {@code to} by one Newton step each towards their
   * nearest places, never past a neighbour or a pin.
   *
   * @return the greatest squared miss among them
   */
  double slide(KnotChain chain, int from, int to) {
    double floor = from > chain.firstPoint ? chain.position[from - 1] : 0;
    double ceiling = to < chain.endPoint ? chain.position[to] : chain.count - 1;
    double worst = 0;
    int start = from;
    for (int knot = (int) floor; knot <= ceiling; knot++) {
      int pinned = chain.pin[knot];
      if (pinned >= from && pinned < to) {
        worst = Math.max(worst, slideBetween(chain, start, pinned, floor, knot));
        worst = Math.max(worst, place(chain, pinned, knot));
        start = pinned + 1;
        floor = knot;
      }
    }
    return Math.max(worst, slideBetween(chain, start, to, floor, ceiling));
  }

  private double slideBetween(KnotChain chain, int from, int to, double floor, double ceiling) {
    double[] position = chain.position;
    int lastSpan = Math.max(0, (int) Math.ceil(ceiling) - 1);
    double worst = 0;
    int point = from;
    while (point < to) {
      int span = Math.min((int) position[point], lastSpan);
      double spanEnd = span == lastSpan ? Double.POSITIVE_INFINITY : span + 1;
      double x0 = chain.x[span];
      double y0 = chain.y[span];
      double x2 = chain.bendX[span] / 2;
      double y2 = chain.bendY[span] / 2;
      double x3 = (chain.bendX[span + 1] - chain.bendX[span]) * (1.0 / 6);
      double y3 = (chain.bendY[span + 1] - chain.bendY[span]) * (1.0 / 6);
      double x1 = chain.x[span + 1] - x0 - x2 - x3;
      double y1 = chain.y[span + 1] - y0 - y2 - y3;
      do {
        double t = position[point] - span;
        double offsetX = x0 - trace.x[point];
        double offsetY = y0 - trace.y[point];
        double dx = offsetX + t * (x1 + t * (x2 + t * x3));
        double dy = offsetY + t * (y1 + t * (y2 + t * y3));
        double halfBendX = x2 + 3 * t * x3;
        double halfBendY = y2 + 3 * t * y3;
        double vx = x1 + t * (x2 + halfBendX);
        double vy = y1 + t * (y2 + halfBendY);
        double stiffness = vx * vx + vy * vy + Math.abs(dx * halfBendX + dy * halfBendY) + 1e-9;
        double step = (dx * vx + dy * vy) / stiffness;
        step = step > LONGEST_STEP ? LONGEST_STEP : step < -LONGEST_STEP ? -LONGEST_STEP : step;
        double wanted = position[point] - step;
        double at = wanted < floor ? floor : wanted > ceiling ? ceiling : wanted;
        t = at - span;
        if (t >= 0 && t <= 1) {
          dx = offsetX + t * (x1 + t * (x2 + t * x3));
          dy = offsetY + t * (y1 + t * (y2 + t * y3));
        } else {
          dx = chain.xAt(at) - trace.x[point];
          dy = chain.yAt(at) - trace.y[point];
        }
        position[point] = at;
        floor = at;
        missX[point] = dx;
        missY[point] = dy;
        velocityX[point] = at == wanted ? vx - 2 * step * halfBendX : 0;
        velocityY[point] = at == wanted ? vy - 2 * step * halfBendY : 0;
        double squared = dx * dx + dy * dy;
        if (!(squared <= worst)) {
          worst = squared;
        }
        point++;
      } while (point < to && position[point] < spanEnd);
    }
    return worst;
  }

  /** Matches a point to a given position, and returns its squared miss. */
  double place(KnotChain chain, int point, double at) {
    chain.position[point] = at;
    missX[point] = chain.xAt(at) - trace.x[point];
    missY[point] = chain.yAt(at) - trace.y[point];
    velocityX[point] = 0;
    velocityY[point] = 0;
    return squaredMiss(point);
  }

  double squaredMiss(int point) {
    return missX[point] * missX[point] + missY[point] * missY[point];
  }

  /** Bounds the whole chain as it is matched, moving nothing. */
  double measure(KnotChain chain) {
    double worst = 0;
    for (int point = 0; point < trace.size; point++) {
      worst = Math.max(worst, place(chain, point, chain.position[point]));
    }
    return bound(chain, 0, trace.size, Math.sqrt(worst));
  }

  /**
   * Bounds the distance over points that have just been slid or placed.
   *
   * @return the bound, or {@code enough} if it is less, which spares most of the work
   */
  double bound(KnotChain chain, int from, int to, double enough) {
    double[] position = chain.position;
    double worst = enough;
    double previousMiss = 0;
    int bendKnown = -1;
    double bend = 0;
    for (int point = from; point < to; point++) {
      double miss = Math.sqrt(squaredMiss(point));
      if (!(miss <= worst)) {
        worst = miss;
        worstPoint = point;
      }
      if (point > from) {
        double start = position[point - 1];
        double gap = position[point] - start;
        int span = chain.spanAt(start);
        if (span != bendKnown || position[point] > span + 1) {
          bend = greatestBend(chain, span, chain.spanAt(position[point]) + 1);
          bendKnown = span;
        }
        // A chord over a parameter step h strays at most h²/8 times the largest second derivative.
        double sag = gap * gap * bend / 8;
        if (miss + sag > worst || previousMiss + sag > worst) {
          double stray = strayBefore(chain, point, sag);
          if (stray > worst) {
            worst = stray;
            worstPoint = point - 1;
          }
        }
      }
      previousMiss = miss;
    }
    return worst;
  }

  /** Bounds how far the curve strays from the segment that ends at a point. */
  private double strayBefore(KnotChain chain, int point, double sag) {
    int chords = (int) Math.min(MAX_CHORDS, Math.sqrt(sag / CHORD_SLACK) + 1);
    double start = chain.position[point - 1];
    double step = (chain.position[point] - start) / chords;
    double worst = 0;
    for (int i = 0; i <= chords; i++) {
      double at = start + i * step;
      double squared =
          Distances.squaredToSegment(
              chain.xAt(at),
              chain.yAt(at),
              trace.x[point - 1],
              trace.y[point - 1],
              trace.x[point],
              trace.y[point]);
      worst = Math.max(worst, squared);
    }
    return Math.sqrt(worst) + sag / ((double) chords * chords);
  }

  private static double greatestBend(KnotChain chain, int firstKnot, int lastKnot) {
    double greatest = 0;
    for (int knot = firstKnot; knot <= lastKnot; knot++) {
      double squared =
          chain.bendX[knot] * chain.bendX[knot] + chain.bendY[knot] * chain.bendY[knot];
      greatest = Math.max(greatest, squared);
    }
    return Math.sqrt(greatest);
  }

  /** Matches the points between two knots that stand on points, and bounds that span. */
  double matchSpan(KnotChain chain, int span, int startPoint, int endPoint, double enough) {
    double start = trace.along[startPoint];
    double perLength = 1 / (trace.along[endPoint] - start + 1e-12);
    for (int point = startPoint + 1; point < endPoint; point++) {
      chain.position[point] = span + (trace.along[point] - start) * perLength;
    }
    place(chain, startPoint, span);
    place(chain, endPoint, span + 1);
    for (int step = 0; step < 3; step++) {
      if (slideBetween(chain, startPoint + 1, endPoint, span, span + 1) < 0.8 * enough * enough) {
        break;
      }
    }
    return bound(chain, startPoint, endPoint + 1, enough);
  }
}
