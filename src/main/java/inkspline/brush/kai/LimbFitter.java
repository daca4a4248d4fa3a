package inkspline.brush.kai;

import inkspline.brush.kai.StrokeParser.Parse;
import inkspline.geometry.Point;
import inkspline.geometry.numeric.Easing;
import java.util.ArrayList;
import java.util.List;

/**
 * Replaces a parsed centre line by smooth limbs that meet in sharp corners.
 *
 * <p>Each limb is a weighted least-squares cubic. Points near its ends count for little, so that a
 * stroke gives the same limbs whether its writer made the brush's entry and rounded its corners or
 * not.
 */
final class LimbFitter {
  private static final int SEGMENTS = 24;

  /** The weights rise over this distance from an end, in character sizes, or this fraction. */
  private static final double END_ZONE = 0.07;

  private static final double MAX_END_FRACTION = 0.3;
  private static final double END_WEIGHT = 0.03;

  /**
   * At these lengths, in character sizes, the bow and the skew meet the stiffness below. It grows
   * steeply on shorter limbs, whose curves are mostly wobble.
   */
  private static final double BOW_LENGTH = 0.1;

  private static final double SKEW_LENGTH = 0.25;
  private static final double STIFFNESS = 0.03;

  /** Keeps the equations solvable where pinned ends leave their two terms out. */
  private static final double PINNED_DIAGONAL = 1e-9;

  /** Holds a corner near the written one where two limbs are almost parallel. */
  private static final double CORNER_ANCHOR = 0.08;

  /** The shortest stroke, in widths; a shorter one would be a blob. */
  private static final double MIN_LENGTH = 1.45;

  private LimbFitter() {}

  static List<Limb> fit(CentreLine line, Parse parse, Surroundings around) {
    double minLength = MIN_LENGTH * around.width();
    if (line.length() < StrokeParser.TAP_LENGTH * around.size()) {
      Chord diagonal = new Chord(line.bounds().centre(), Math.sqrt(0.5), Math.sqrt(0.5), 0);
      Chord dot =
          Chord.between(diagonal.point(-minLength / 2, 0), diagonal.point(minLength / 2, 0));
      return List.of(new Limb(dot, 0, 0));
    }
    int count = parse.kind().limbs.size();
    List<Point[]> parts = new ArrayList<>();
    List<Limb> free = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      parts.add(line.points(parse.breaks()[i], parse.breaks()[i + 1], SEGMENTS));
      Point[] part = parts.get(i);
      free.add(fitted(part, Chord.between(part[0], part[SEGMENTS]), around.size(), false));
    }
    List<Limb> limbs = new ArrayList<>();
    Chord entry = free.get(0).tangent(0);
    Point from =
        entry.point(
            Math.min(0, entry.along(line.point(0)))
                + around.start().overshoot() * trimUnit(free.get(0), around),
            0);
    for (int i = 0; i < count; i++) {
      Chord exit = free.get(i).tangent(1);
      Point to =
          i + 1 < count
              ? corner(exit, free.get(i + 1).tangent(0), parts.get(i)[SEGMENTS])
              : exit.point(
                  Math.max(0, exit.along(line.point(1)))
                      - around.end().overshoot() * trimUnit(free.get(i), around),
                  0);
      Limb limb = fitted(parts.get(i), Chord.between(from, to), around.size(), true);

      limbs.add(count == 1 ? lengthened(limb, minLength) : limb);
      from = to;
    }
    return limbs;
  }

  /** What an overshoot is multiplied by: the width, or less where that would use up the limb. */
  private static double trimUnit(Limb limb, Surroundings around) {
    return Math.min(around.width(), limb.chord().length() / 3);
  }

  /** At least this long, about its middle. */
  private static Limb lengthened(Limb limb, double minLength) {
    Chord chord = limb.chord();
    double extra = Math.max(0, minLength - chord.length());
    return new Limb(
        new Chord(chord.point(-extra / 2, 0), chord.dx(), chord.dy(), chord.length() + extra),
        limb.bow(),
        limb.skew());
  }

  /** The point nearest to both tangents, and lightly to the written corner. */
  private static Point corner(Chord in, Chord out, Point written) {
    double[][] equations = {{CORNER_ANCHOR, 0, 0}, {0, CORNER_ANCHOR, 0}};
    for (Chord tangent : List.of(in, out)) {
      accumulate(equations, 1, -tangent.dy(), tangent.dx(), -tangent.across(written));
    }
    double[] shift = solve(equations);
    return new Point(written.x() + shift[0], written.y() + shift[1]);
  }

  /** The limb nearest to points. Unless pinned, its ends may move across the chord. */
  private static Limb fitted(Point[] points, Chord chord, double size, boolean pinned) {
    double length = Math.max(chord.length(), StrokeParser.TAP_LENGTH * size);
    double zone = Math.min(MAX_END_FRACTION, END_ZONE * size / length);
    double[][] equations = new double[4][5];
    for (Point point : points) {
      double t = Math.max(0, Math.min(1, chord.along(point) / length));
      double weight = END_WEIGHT + Easing.between(0, zone, Math.min(t, 1 - t));
      double across = chord.across(point) / length;
      double free = pinned ? 0 : 1;
      accumulate(
          equations,
          weight / SEGMENTS,
          free * (1 - t),
          free * t,
          Limb.arch(t),
          Limb.wave(t),
          across);
    }
    equations[0][0] += PINNED_DIAGONAL;
    equations[1][1] += PINNED_DIAGONAL;
    equations[2][2] += stiffness(BOW_LENGTH * size / length);
    equations[3][3] += stiffness(SKEW_LENGTH * size / length) / 4;
    double[] terms = solve(equations);
    Point from = chord.point(0, terms[0] * length);
    Point to = chord.point(length, terms[1] * length);
    return new Limb(pinned ? chord : Chord.between(from, to), terms[2], terms[3]);
  }

  private static double stiffness(double shortness) {
    return STIFFNESS * shortness * shortness * shortness;
  }

  /** Adds an observation, its terms and then its value, to augmented normal equations. */
  private static void accumulate(double[][] equations, double weight, double... observation) {
    for (int row = 0; row < equations.length; row++) {
      for (int column = 0; column < observation.length; column++) {
        equations[row][column] += weight * observation[row] * observation[column];
      }
    }
  }

  /** Gauss-Jordan elimination; a positive definite system needs no pivoting. */
  private static double[] solve(double[][] equations) {
    int size = equations.length;
    for (int pivot = 0; pivot < size; pivot++) {
      for (int row = 0; row < size; row++) {
        double factor = row == pivot ? 0 : equations[row][pivot] / equations[pivot][pivot];
        for (int column = pivot; column <= size; column++) {
          equations[row][column] -= factor * equations[pivot][column];
        }
      }
    }
    double[] solution = new double[size];
    for (int row = 0; row < size; row++) {
      solution[row] = equations[row][size] / equations[row][row];
    }
    return solution;
  }
}
