package inkspline.format.font;

import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Fits an open polyline with TrueType's curve: a quadratic B-spline between the polyline's ends,
 * whose pieces join midway between control points. A piece thus costs one point.
 *
 * <p>Least squares across the line, with points nearly free to slide along it, alternates with
 * projection (tangent distance minimisation). Where the curve strays too far, the pieces are made
 * shorter and the fit begins again.
 */
final class QuadraticFit {
  /** The weight of a residual along the line, where one across it has 1. */
  private static final double SLIDING = 0.01;

  /** Holds a control that no point pulls on where it is. */
  private static final double DAMPING = 1e-4;

  private static final int ROUNDS = 5;

  /** At first there is a piece for each so much length, and for each so much turning. */
  private static final double FIRST_LENGTH = 300;

  private static final double FIRST_RADIANS = 2;

  /** A vertex's turn is taken to be spread over at least this length. */
  private static final double SHORTEST_BEND = 4;

  /** How fast pieces may lengthen along the line: joins lie midway, so neighbours must be alike. */
  private static final double GRADING = 1;

  /** Where the curve strays, the next attempt has this many times the pieces. */
  private static final double GROWTH = 1.25;

  /** Bounds a projection's step in the parameter, within which the curve is nearly straight. */
  private static final double LONGEST_STEP = 0.25;

  /** Three controls, of two coordinates each, share a point. */
  private static final int BAND = 6;

  /** The longest step in the parameter over which the curve goes unchecked. */
  private static final double CHECK_STEP = 0.15;

  private final double[] xs;
  private final double[] ys;

  /** The length of the edge before each point, and that which a piece should have there. */
  private final double[] edges;

  private final double[] lengths;

  /** Each point's parameter: piece j runs from j to j + 1. */
  private final double[] positions;

  /** x and y in turn: the start, a control for each piece, and the end. */
  private double[] controls = {};

  private int pieces;

  /** The weights of three controls from {@link #piece}, as {@link #evaluate} left them. */
  private final double[] basis = new double[3];

  private int piece;
  private double x;
  private double y;
  private double slopeX;
  private double slopeY;

  private QuadraticFit(List<Point> line) {
    xs = line.stream().mapToDouble(Point::x).toArray();
    ys = line.stream().mapToDouble(Point::y).toArray();
    positions = new double[xs.length];
    edges = new double[xs.length];
    lengths = new double[xs.length];
    Arrays.setAll(edges, i -> i == 0 ? 0 : line.get(i).distanceTo(line.get(i - 1)));
    Arrays.fill(lengths, FIRST_LENGTH);
    for (int i = 1; i + 1 < xs.length; i++) {
      double around = Math.max(SHORTEST_BEND, (edges[i] + edges[i + 1]) / 2);
      double radius = around / turn(line.get(i - 1), line.get(i), line.get(i + 1));
      lengths[i] = Math.min(FIRST_LENGTH, FIRST_RADIANS * radius);
    }
  }

  /**
   * The controls of a curve within {@code accuracy} of a line of closely spaced points, both ways.
   * Empty if that takes more than {@code most}.
   */
  static Optional<List<Point>> controls(List<Point> line, double accuracy, int most) {
    QuadraticFit fit = new QuadraticFit(line);
    for (fit.divide(); fit.pieces <= most; fit.divide()) {
      for (int round = 0; round < ROUNDS; round++) {
        fit.solve(round == 0 ? 1 : SLIDING);
        fit.project();
      }
      double[] errors = fit.errors();
      if (Arrays.stream(errors).allMatch(error -> error <= accuracy)) {
        return Optional.of(
            IntStream.rangeClosed(1, fit.pieces)
                .mapToObj(i -> new Point(fit.controls[2 * i], fit.controls[2 * i + 1]))
                .toList());
      }
      // Every piece lies under some edge, so the pieces grow in number and the loop ends.
      for (int i = 1; i < line.size(); i++) {
        int from = Math.min(fit.pieces - 1, (int) fit.positions[i - 1]);
        int to = Math.min(fit.pieces - 1, (int) fit.positions[i]);
        boolean fits = Arrays.stream(errors, from, to + 1).allMatch(error -> error <= accuracy);
        fit.lengths[i] /= fits ? 1 : GROWTH;
      }
    }
    return Optional.empty();
  }

  /** The angle between two edges. */
  static double turn(Point before, Point at, Point after) {
    double inX = at.x() - before.x();
    double inY = at.y() - before.y();
    double outX = after.x() - at.x();
    double outY = after.y() - at.y();
    return Math.abs(StrictMath.atan2(inX * outY - inY * outX, inX * outX + inY * outY));
  }

  /**
   * Divides the line into pieces of about the lengths wanted, and puts a control on the middle of
   * each.
   */
  private void divide() {
    for (int i = 1; i < xs.length; i++) {
      lengths[i] = Math.min(lengths[i], lengths[i - 1] + GRADING * edges[i]);
    }
    for (int i = xs.length - 1; i > 0; i--) {
      lengths[i - 1] = Math.min(lengths[i - 1], lengths[i] + GRADING * edges[i]);
    }
    double[] density = new double[xs.length];
    Arrays.setAll(density, i -> edges[i] / lengths[i]);
    double total = Arrays.stream(density).sum();
    pieces = (int) Math.ceil(total);
    controls = new double[2 * (pieces + 2)];
    int next = 0;
    for (int i = 0; i < xs.length; i++) {
      positions[i] = i == 0 ? 0 : positions[i - 1] + density[i] * pieces / total;
      for (; next < pieces + 2 && (i == xs.length - 1 || next - 0.5 <= positions[i]); next++) {
        controls[2 * next] = xs[i];
        controls[2 * next + 1] = ys[i];
      }
    }
    positions[xs.length - 1] = pieces;
  }

  private void evaluate(double position) {
    piece = Math.min(pieces - 1, (int) position);
    double t = position - piece;
    double before = piece == 0 ? 1 : 0.5;
    double after = piece == pieces - 1 ? 1 : 0.5;
    basis[0] = before * (1 - t) * (1 - t);
    basis[2] = after * t * t;
    basis[1] = 1 - basis[0] - basis[2];
    double[] c = controls;
    int at = 2 * piece;
    x = basis[0] * c[at] + basis[1] * c[at + 2] + basis[2] * c[at + 4];
    y = basis[0] * c[at + 1] + basis[1] * c[at + 3] + basis[2] * c[at + 5];
    slopeX = 2 * (before * (1 - t) * (c[at + 2] - c[at]) + after * t * (c[at + 4] - c[at + 2]));
    slopeY = 2 * (before * (1 - t) * (c[at + 3] - c[at + 1]) + after * t * (c[at + 5] - c[at + 3]));
  }

  /** Moves the controls by the solution of the normal equations, a symmetric band matrix. */
  private void solve(double sliding) {
    double[][] band = new double[controls.length][BAND];
    double[] steps = new double[controls.length];
    for (int i = 1; i + 1 < xs.length; i++) {
      evaluate(positions[i]);
      double dx = xs[i + 1] - xs[i - 1];
      double dy = ys[i + 1] - ys[i - 1];
      double free = (1 - sliding) / Math.max(Double.MIN_NORMAL, dx * dx + dy * dy);
      // The metric's xx, xy and yy.
      double[] metric = {1 - free * dx * dx, -free * dx * dy, 1 - free * dy * dy};
      for (int row = 0; row < BAND; row++) {
        double pull = metric[row % 2] * (xs[i] - x) + metric[row % 2 + 1] * (ys[i] - y);
        steps[2 * piece + row] += basis[row / 2] * pull;
        for (int column = row; column < BAND; column++) {
          band[2 * piece + row][column - row] +=
              basis[row / 2] * basis[column / 2] * metric[row % 2 + column % 2];
        }
      }
    }
    // Gaussian elimination, without the two ends.
    int end = controls.length - 2;
    for (int row = 2; row < end; row++) {
      band[row][0] += DAMPING;
      for (int k = 1; k < BAND && row + k < end; k++) {
        double factor = band[row][k] / band[row][0];
        for (int column = k; column < BAND; column++) {
          band[row + k][column - k] -= factor * band[row][column];
        }
        steps[row + k] -= factor * steps[row];
      }
    }
    for (int row = end - 1; row >= 2; row--) {
      for (int k = 1; k < BAND && row + k < end; k++) {
        steps[row] -= band[row][k] * steps[row + k];
      }
      steps[row] /= band[row][0];
      controls[row] += steps[row];
    }
  }

  /** Moves each point's parameter towards its foot on the curve, keeping their order. */
  private void project() {
    for (int i = 1; i + 1 < xs.length; i++) {
      evaluate(positions[i]);
      double step =
          ((xs[i] - x) * slopeX + (ys[i] - y) * slopeY) / (slopeX * slopeX + slopeY * slopeY);
      double moved =
          positions[i]
              + (Double.isFinite(step) ? Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step)) : 0);
      positions[i] = Math.max(positions[i - 1], Math.min(pieces, moved));
    }
  }

  /** For each piece, the farthest that it and its points are from each other. */
  private double[] errors() {
    double[] errors = new double[pieces];
    for (int i = 1; i < xs.length; i++) {
      evaluate(positions[i]);
      errors[piece] = Math.max(errors[piece], Distances.length(xs[i] - x, ys[i] - y));
      for (double at = positions[i - 1] + CHECK_STEP; at < positions[i]; at += CHECK_STEP) {
        evaluate(at);
        double distance =
            Math.sqrt(Distances.squaredToSegment(x, y, xs[i - 1], ys[i - 1], xs[i], ys[i]));
        errors[piece] = Math.max(errors[piece], distance);
      }
    }
    return errors;
  }
}
