package inkspline.format.knots;

/** Coarsens what has been coded into the small numbers by which the next value is predicted. */
final class Contexts {
  private Contexts() {}

  /** The value's length in bits, with its sign: one class an octave. */
  static int octave(long value) {
    return Long.signum(value) * (Long.SIZE - Long.numberOfLeadingZeros(Math.abs(value)));
  }

  /** Two classes an octave. */
  static int halfOctave(long value) {
    long size = Math.min(Math.abs(value), 1L << 30);
    return Long.signum(value) * octave(size * size);
  }

  /** One class for two octaves. */
  static int twoOctaves(long value) {
    return Long.signum(value) * (Math.abs(octave(value)) / 2);
  }

  /** One of sixteen compass sectors, or 0 for no movement. */
  static int direction(long dx, long dy) {
    long across = Math.abs(dx);
    long down = Math.abs(dy);
    int sector = down * 2 < across ? 0 : down < across ? 1 : down < across * 2 ? 2 : 3;
    return across + down == 0 ? 0 : 1 + sector + (dx < 0 ? 4 : 0) + (dy < 0 ? 8 : 0);
  }

  /** Joins classes into one context. */
  static int joined(int... classes) {
    int context = 0;
    for (int value : classes) {
      context = context * 131 + value;
    }
    return context;
  }
}
