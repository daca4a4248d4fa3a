package inkspline.solid;

import inkspline.geometry.Distances;
import java.util.ArrayList;
import java.util.List;

/**
 * One column of a flowing net: a slice of a ball, square to the heading.
 *
 * @param lean the slice's latitude: π/2 is the ball's front. A narrowing stroke touches its balls
 *     ahead of their centres.
 * @param scale its size relative to the slice
 * @param tuck how far, 0 to 1, its vertices are lowered to the surface of revolution of the
 *     section's polygon. A surface under tension reaches its vertices, and those of a cap inside a
 *     join would stick out of the next net as spikes.
 */
record NetColumn(Ball ball, double heading, double lean, double scale, double tuck) {
  static final int ROWS = 5;

  /** A section's control polygon. Its B-spline is a half circle to within 2%. */
  private static final double[] SIDEWAYS = {1, 0.92, 0, -0.92, -1};

  private static final double[] UPWARDS = {0, 0.66, 1.17, 0.66, 0};

  /** Where a cap has columns, as fractions of the angle from its rim to its tip. */
  private static final double[] CAP_FRACTIONS = {0.39, 0.755};

  /** They stand this much outside the ball, because the spline passes inside them. */
  private static final double CAP_OVERSIZE = 0.06;

  /** Less in a join, where a cap that poked through the other net would show as a knuckle. */
  private static final double JOIN_OVERSIZE = 0.02;

  /** Straightening multiplies the lean by this, and drops one below the least, in radians. */
  private static final double STRAIGHTENING = 0.6;

  private static final double LEAST_LEAN = 0.02;

  /** How far each rim must advance from one column to the next, as a fraction of their distance. */
  private static final double LEAST_ADVANCE = 0.15;

  static NetColumn of(Ball ball, double heading, double lean) {
    return new NetColumn(ball, heading, lean, 1, 0);
  }

  /**
   * The columns from this one on to the ball's front (1) or back (-1), where the last is a point.
   * In a join they are tucked by the tension, from 0 to 1.
   */
  List<NetColumn> cap(int side, boolean isJoin, double tension) {
    double capTuck = isJoin ? tension : 0;
    double oversize = isJoin ? JOIN_OVERSIZE : CAP_OVERSIZE;
    double rightAngles = 1 - side * lean / (Math.PI / 2);
    double capScale = 1 + oversize * rightAngles * rightAngles * (1 - capTuck);
    List<NetColumn> columns = new ArrayList<>();
    for (double fraction : CAP_FRACTIONS) {
      double latitude = lean + side * fraction * rightAngles * Math.PI / 2;
      columns.add(new NetColumn(ball, heading, latitude, capScale, capTuck));
    }
    columns.add(of(ball, heading, side * Math.PI / 2));
    return columns;
  }

  NetColumn straighter() {
    return of(ball, heading, Math.abs(lean) < LEAST_LEAN ? 0 : STRAIGHTENING * lean);
  }

  /** Whether both its ends lie well behind those of the next column. */
  boolean staysBehind(NetColumn next) {
    double leg = ball.headingTo(next.ball);
    double length = ball.distanceTo(next.ball);
    for (int side = -1; side <= 1; side += 2) {
      if (length + next.endOffset(leg, side) - endOffset(leg, side) < LEAST_ADVANCE * length) {
        return false;
      }
    }
    return true;
  }

  /** Writes x, y and z of its vertices; the relief scales z. */
  void store(double relief, double[] vertices, int at) {
    double forward = scale * Math.sin(lean);
    double half = Math.abs(lean) == Math.PI / 2 ? 0 : scale * Math.cos(lean);
    double alongX = ball.radius() * Math.cos(heading);
    double alongY = ball.radius() * Math.sin(heading);
    for (int row = 0; row < ROWS; row++) {
      double left = half * SIDEWAYS[row];
      double height = half * UPWARDS[row];
      double excess = Math.max(0, height - sectionHeightAt(Distances.length(forward, left)));
      vertices[at + 3 * row] = ball.x() + forward * alongX - left * alongY;
      vertices[at + 3 * row + 1] = ball.y() + forward * alongY + left * alongX;
      vertices[at + 3 * row + 2] = ball.radius() * relief * (height - tuck * excess);
    }
  }

  /** How far the left (1) or right (-1) end lies beyond the ball's centre in a direction. */
  private double endOffset(double direction, int side) {
    return ball.radius() * Math.sin(lean + side * (direction - heading));
  }

  /** The height of the section's polygon at a distance from its middle. */
  private static double sectionHeightAt(double distance) {
    double slope = UPWARDS[2] + distance * (UPWARDS[1] - UPWARDS[2]) / SIDEWAYS[1];
    double wall = UPWARDS[1] * (1 - distance) / (1 - SIDEWAYS[1]);
    return Math.max(0, Math.min(slope, wall));
  }
}
