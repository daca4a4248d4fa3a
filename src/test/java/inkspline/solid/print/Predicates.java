package inkspline.solid.print;

import java.math.BigDecimal;

/** Exact tests of side on float coordinates: in doubles where that is certain, else in decimals. */
final class Predicates {
  private static final double ROUNDING = 1e-14;

  private final float[] xyz;

  Predicates(float[] xyz) {
    this.xyz = xyz;
  }

  /** The sign of the area of a, b, c as seen along an axis. */
  int turn(int a, int b, int c, int axis) {
    int u = (axis + 1) % 3;
    int v = (axis + 2) % 3;
    double left = delta(b, a, u) * delta(c, a, v);
    double right = delta(b, a, v) * delta(c, a, u);
    double size = Math.abs(left) + Math.abs(right);
    if (size == 0 || Math.abs(left - right) > ROUNDING * size) {
      return (int) Math.signum(left - right);
    }
    return coincide(b, c, u, v) ? 0 : exactMinor(a, b, c, axis).signum();
  }

  /** Positive if d is on the side from which a, b, c run anticlockwise. */
  int side(int a, int b, int c, int d) {
    double sum = 0;
    double size = 0;
    for (int axis = 0; axis < 3; axis++) {
      int u = (axis + 1) % 3;
      int v = (axis + 2) % 3;
      double left = delta(b, a, u) * delta(c, a, v);
      double right = delta(b, a, v) * delta(c, a, u);
      double height = delta(d, a, axis);
      sum += (left - right) * height;
      size += (Math.abs(left) + Math.abs(right)) * Math.abs(height);
    }
    if (size == 0 || Math.abs(sum) > ROUNDING * size) {
      return (int) Math.signum(sum);
    }
    if (turn(a, b, c, 2) == 0 && turn(a, b, d, 2) == 0 && turn(a, c, d, 2) == 0) {
      return 0;
    }
    BigDecimal exact = BigDecimal.ZERO;
    for (int axis = 0; axis < 3; axis++) {
      exact = exact.add(exactMinor(a, b, c, axis).multiply(exactDelta(d, a, axis)));
    }
    return exact.signum();
  }

  /** An axis along which a triangle is seen with some area, or -1 if it has none. */
  int clearAxis(int a, int b, int c) {
    for (int axis = 2; axis >= 0; axis--) {
      if (turn(a, b, c, axis) != 0) {
        return axis;
      }
    }
    return -1;
  }

  /** Whether the segment pq and the triangle abc have any point in common. */
  boolean meets(int p, int q, int a, int b, int c) {
    int start = side(a, b, c, p);
    int end = side(a, b, c, q);
    if (start * end > 0) {
      return false;
    }
    if (start == 0 && end == 0) {
      return meetsInPlane(p, q, a, b, c);
    }
    int first = side(p, q, a, b);
    int second = side(p, q, b, c);
    int third = side(p, q, c, a);
    return first * second >= 0 && second * third >= 0 && third * first >= 0;
  }

  /** They are apart just if the line through the segment, or through an edge, parts them. */
  private boolean meetsInPlane(int p, int q, int a, int b, int c) {
    int axis = clearAxis(a, b, c);
    int inward = turn(a, b, c, axis);
    int[] ring = {a, b, c, a};
    for (int i = 0; i < 3; i++) {
      if (turn(ring[i], ring[i + 1], p, axis) == -inward
          && turn(ring[i], ring[i + 1], q, axis) == -inward) {
        return false;
      }
    }
    return Math.abs(turn(p, q, a, axis) + turn(p, q, b, axis) + turn(p, q, c, axis)) < 3;
  }

  private boolean coincide(int a, int b, int u, int v) {
    return delta(a, b, u) == 0 && delta(a, b, v) == 0;
  }

  private double delta(int to, int from, int axis) {
    return (double) xyz[3 * to + axis] - xyz[3 * from + axis];
  }

  private BigDecimal exactMinor(int a, int b, int c, int axis) {
    int u = (axis + 1) % 3;
    int v = (axis + 2) % 3;
    return exactDelta(b, a, u)
        .multiply(exactDelta(c, a, v))
        .subtract(exactDelta(b, a, v).multiply(exactDelta(c, a, u)));
  }

  private BigDecimal exactDelta(int to, int from, int axis) {
    return new BigDecimal(xyz[3 * to + axis]).subtract(new BigDecimal(xyz[3 * from + axis]));
  }
}
