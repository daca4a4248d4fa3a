package inkspline.brush;

import inkspline.geometry.numeric.Easing;

/** Repeatable noise from −1 to 1, the same on every machine. */
final class Noise {
  private Noise() {}

  /** White noise on the integer lattice: three odd multipliers, then MurmurHash3's mixing. */
  static double at(int seed, int x, int y) {
    int hash = (x * 0x2c1b3c6d) ^ (y * 0x297a2d39) ^ (seed * 0x632be5ab);
    hash = (hash ^ (hash >>> 15)) * 0x85ebca6b;
    hash = (hash ^ (hash >>> 13)) * 0xc2b2ae35;
    return (hash ^ (hash >>> 16)) / (double) Integer.MAX_VALUE;
  }

  /** Smooth, with about one bump per unit in x and in y. */
  static double smooth(int seed, double x, double y) {
    int left = (int) Math.floor(x);
    int top = (int) Math.floor(y);
    double across = Easing.between(0, 1, x - left);
    double upper = (1 - across) * at(seed, left, top) + across * at(seed, left + 1, top);
    double lower = (1 - across) * at(seed, left, top + 1) + across * at(seed, left + 1, top + 1);
    return upper + Easing.between(0, 1, y - top) * (lower - upper);
  }

  /** Adds to each of evenly spaced values a smooth noise with about {@code waves} bumps in all. */
  static void add(double[] values, int seed, double waves, double y, double amplitude) {
    int row = (int) Math.floor(y);
    double down = Easing.between(0, 1, y - row);
    double[] bumps = new double[(int) waves + 2];
    for (int i = 0; i < bumps.length; i++) {
      double above = at(seed, i, row);
      bumps[i] = above + down * (at(seed, i, row + 1) - above);
    }
    for (int i = 0; i < values.length; i++) {
      double x = waves * i / values.length;
      int left = (int) x;
      double across = Easing.between(0, 1, x - left);
      values[i] += amplitude * (bumps[left] + across * (bumps[left + 1] - bumps[left]));
    }
  }
}
