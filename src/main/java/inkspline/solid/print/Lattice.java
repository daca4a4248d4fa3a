package inkspline.solid.print;

/**
 * The integer coordinates on which a print is built. They are small enough that a float holds each
 * one and a long holds each area, so no test of side is ever wrong and saving rounds nothing.
 */
final class Lattice {
  /** The most steps along a print's longer side. */
  static final int STEPS = 1 << 22;

  private Lattice() {}

  /** The length of a step: a power of two, so that its multiples are floats. */
  static double stepMm(double sizeMm) {
    return Math.scalb(2.0, Math.getExponent(sizeMm)) / STEPS;
  }

  static int round(double coordinate) {
    return (int) Math.rint(coordinate);
  }

  /** Twice the area of a triangle; positive if c is left of the line from a to b. */
  static long area(long ax, long ay, long bx, long by, long cx, long cy) {
    return (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
  }

  /** The next corner of a triangle, where triangle t has the corners 3t, 3t + 1 and 3t + 2. */
  static int next(int corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
  }

  static int previous(int corner) {
    return corner % 3 == 0 ? corner + 2 : corner - 1;
  }
}
