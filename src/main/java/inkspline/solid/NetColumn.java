package inkspline.solid;

import inkspline.geometry.Distances;
import java.util.ArrayList;
import java.util.List;

/**
 * One column of a flowing net: a slice of a ball, square to the heading.
 *
 * @param lean the slice's latitude: π/2 is the ball's front. A narrowing stroke touches its balls
 *     ahead of their centres.
 * @param swell its size over the slice's
 * @param tuck how far, 0 to 1, its vertices are drawn under the section's polygon turned about the
 *     ball's axis. A taut surface reaches its vertices, and those of a cap inside a join would
 *     stick out of the next net as spikes.
 */
record NetColumn(Ball ball, double heading, double lean, double swell, double tuck) {
  static final int ROWS = 5;

  /** A section's control polygon. Its B-spline is a half circle to within 2%. */
  private static final double[] SIDEWAYS = {1, 0.92, 0, -0.92, -1};

  private static final double[] UPWARDS = {0, 0.66, 1.17, 0.66, 0};

  /** Where a cap has columns, as shares of the angle from its rim to its tip. */
  private static final double[] CAP_SHARES = {0.39, 0.755};

  /** They stand this much outside the ball, because the spline passes inside them. */
  private static final double CAP_SWELL = 0.06;

  static NetColumn of(Ball ball, double heading, double lean) {
    return new NetColumn(ball, heading, lean, 1, 0);
  }

  /** The ribs from this one on to the ball's front (1) or back (-1), where the last is a point. */
  List<NetColumn> cap(int side, double capTuck) {
    double rightAngles = 1 - side * lean / (Math.PI / 2);
    double capSwell = 1 + CAP_SWELL * rightAngles * rightAngles * (1 - capTuck);
    List<NetColumn> ribs = new ArrayList<>();
    for (double share : CAP_SHARES) {
      double latitude = lean + side * share * rightAngles * Math.PI / 2;
      ribs.add(new NetColumn(ball, heading, latitude, capSwell, capTuck));
    }
    ribs.add(of(ball, heading, side * Math.PI / 2));
    return ribs;
  }

  NetColumn straighter() {
    return of(ball, heading, Math.abs(lean) < 0.02 ? 0 : 0.6 * lean);
  }

  /** Whether both its ends lie well behind those of the next rib. */
  boolean staysBehind(NetColumn next) {
    double leg = ball.headingTo(next.ball);
    double length = ball.distanceTo(next.ball);
    for (int side = -1; side <= 1; side += 2) {
      if (length + next.reach(leg, side) - reach(leg, side) < 0.15 * length) {
        return false;
      }
    }
    return true;
  }

  /** Writes x, y and z of its vertices; the relief scales z. */
  void store(double relief, double[] vertices, int at) {
    double forward = swell * Math.sin(lean);
    double half = Math.abs(lean) == Math.PI / 2 ? 0 : swell * Math.cos(lean);
    double alongX = ball.radius() * Math.cos(heading);
    double alongY = ball.radius() * Math.sin(heading);
    for (int row = 0; row < ROWS; row++) {
      double left = half * SIDEWAYS[row];
      double height = half * UPWARDS[row];
      double proud = Math.max(0, height - roofAt(Distances.length(forward, left)));
      vertices[at + 3 * row] = ball.x() + forward * alongX - left * alongY;
      vertices[at + 3 * row + 1] = ball.y() + forward * alongY + left * alongX;
      vertices[at + 3 * row + 2] = ball.radius() * relief * (height - tuck * proud);
    }
  }

  /** How far the left (1) or right (-1) end lies beyond the ball's centre in a direction. */
  private double reach(double direction, int side) {
    return ball.radius() * Math.sin(lean + side * (direction - heading));
  }

  /** The height of the section's polygon at a distance from its middle. */
  private static double roofAt(double distance) {
    double slope = UPWARDS[2] + distance * (UPWARDS[1] - UPWARDS[2]) / SIDEWAYS[1];
    double wall = UPWARDS[1] * (1 - distance) / (1 - SIDEWAYS[1]);
    return Math.max(0, Math.min(slope, wall));
  }
}
