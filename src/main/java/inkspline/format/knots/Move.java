package inkspline.format.knots;

/**
 * The step from one knot to the next, in cells, with the classes by which later ones are predicted.
 *
 * @param direction one of 32 sectors, clockwise from +x; 32 for no movement
 * @param size its length in half octaves
 */
record Move(long dx, long dy, Kind kind, int direction, int size) {
  static final int DIRECTIONS = 32;
  static final Move NONE = of(0, 0, Kind.START);

  /** The knot that a move arrives at. */
  enum Kind {
    START(0),
    SMOOTH(1),
    CORNER(2),
    END(3);

    final int code;

    Kind(int code) {
      this.code = code;
    }
  }

  static Move of(long dx, long dy, Kind kind) {
    long major = Math.max(Math.abs(dx), Math.abs(dy));
    long minor = Math.min(Math.abs(dx), Math.abs(dy));
    return new Move(dx, dy, kind, direction(dx, dy), Contexts.halfOctave(major + minor / 3));
  }

  /** The radius of the square ring on which it ends. */
  long radius() {
    return Math.max(Math.abs(dx), Math.abs(dy));
  }

  /**
   * Where its direction meets another ring: how far clockwise from the middle of one side, from
   * {@code before} radii before that middle and less than a whole turn further.
   */
  long placeOnRing(long ringRadius, int fromSide, int before) {
    int side = side(dx, dy);
    long angle = 256L * (side - fromSide) + 128 * lateral(dx, dy, side) / Math.max(1, radius());
    return ((((angle + 128L * before) & 1023) - 128L * before) * ringRadius) >> 7;
  }

  /** One of 16 sectors; 16 for no movement. */
  int coarseDirection() {
    return direction / 2;
  }

  /** One of 8 sectors, centred on the axes and diagonals. */
  int octant() {
    return (direction + 2) / 4 % 8;
  }

  /** The change of direction from an earlier move, from 0 to 31. */
  int turnFrom(Move earlier) {
    return (direction - earlier.direction) & (DIRECTIONS - 1);
  }

  /** Which side of its square ring a move ends on: 0 right, 1 below, 2 left, 3 above. */
  static int side(long dx, long dy) {
    return dy > -dx ? (dy <= dx ? 0 : 1) : dy < -dx ? (dy >= dx ? 2 : 3) : dx > 0 ? 3 : 1;
  }

  /** How far along that side, clockwise from its middle: above −radius, up to the radius. */
  static long lateral(long dx, long dy, int side) {
    return switch (side) {
      case 0 -> dy;
      case 1 -> -dx;
      case 2 -> -dy;
      default -> dx;
    };
  }

  private static int direction(long dx, long dy) {
    long radius = Math.max(Math.abs(dx), Math.abs(dy));
    if (radius == 0) {
      return DIRECTIONS;
    }
    int side = side(dx, dy);
    long eighths = Math.floorDiv(8 * lateral(dx, dy, side) + radius, 2 * radius);
    return (8 * side + (int) eighths) & (DIRECTIONS - 1);
  }
}
