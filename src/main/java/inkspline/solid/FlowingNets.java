package inkspline.solid;

import inkspline.geometry.ControlNet;
import java.util.ArrayList;
import java.util.List;

/**
 * Lays five-row control nets over a chain of balls, so that their surfaces are the shape that the
 * balls sweep, flattened to a relief.
 *
 * <p>Where the chain turns more tightly than it is wide, the inner rows of a single net would run
 * backwards and fold the surface. There one net ends and the next begins, both in the same round
 * cap, and their union is a round join.
 */
final class FlowingNets {
  static final double SHARPEST_TURN = Math.toRadians(40);

  /** A section's control polygon. Its B-spline is a half circle to within 2%. */
  private static final double[] SIDEWAYS = {1, 0.92, 0, -0.92, -1};

  private static final double[] UPWARDS = {0, 0.66, 1.17, 0.66, 0};

  /** The height of the crest over the half-width, at a thickness of 1. */
  private static final double RELIEF = 0.9;

  /** A turn may take this share of a leg from the leg's inner edge, at each of its ends. */
  private static final double MITRE_SHARE = 0.44;

  private static final double STEEPEST_FLARE = 0.7;

  /** Where a cap has columns, as shares of the angle from its rim to its tip. */
  private static final double[] CAP_SHARES = {0.39, 0.755};

  /** They stand this much outside the ball, because the spline passes inside them. */
  private static final double CAP_SWELL = 0.06;

  /** A column this many radii from each end keeps a long leg from drawing the cap in. */
  private static final double SHOULDER = 0.6;

  private FlowingNets() {}

  /** The balls come from {@link ColumnChooser}; one alone gives a dome. */
  static List<ControlNet> over(List<Ball> balls, double thickness) {
    List<ControlNet> nets = new ArrayList<>();
    int first = 0;
    for (int i = 1; i + 1 < balls.size(); i++) {
      if (wouldFold(balls.get(i - 1), balls.get(i), balls.get(i + 1))) {
        nets.add(net(balls.subList(first, i + 1), thickness));
        first = i;
      }
    }
    nets.add(net(balls.subList(first, balls.size()), thickness));
    return nets;
  }

  private static boolean wouldFold(Ball before, Ball ball, Ball after) {
    double turn = Math.abs(ball.turn(before, after));
    double legs = ball.distanceTo(before) + ball.distanceTo(after);
    return turn > SHARPEST_TURN || ball.radius() * turn > MITRE_SHARE * legs;
  }

  private static ControlNet net(List<Ball> balls, double thickness) {
    List<Rib> body = ribs(withShoulders(balls));
    List<Rib> ribs = new ArrayList<>();
    Rib first = body.get(0);
    Rib last = body.get(body.size() - 1);
    ribs.add(first.inCap(-1, 1));
    for (int i = CAP_SHARES.length - 1; i >= 0; i--) {
      ribs.add(first.inCap(-1, CAP_SHARES[i]));
    }
    ribs.addAll(body);
    for (double share : CAP_SHARES) {
      ribs.add(last.inCap(1, share));
    }
    ribs.add(last.inCap(1, 1));
    double[] vertices = new double[3 * SIDEWAYS.length * ribs.size()];
    for (int column = 0; column < ribs.size(); column++) {
      ribs.get(column).store(RELIEF * thickness, vertices, 3 * SIDEWAYS.length * column);
    }
    return new ControlNet(SIDEWAYS.length, vertices);
  }

  private static List<Ball> withShoulders(List<Ball> balls) {
    List<Ball> all = new ArrayList<>(balls);
    if (all.size() > 1) {
      addShoulder(all, 0, 1);
      addShoulder(all, all.size() - 1, all.size() - 2);
    }
    return all;
  }

  private static void addShoulder(List<Ball> balls, int endIndex, int nextIndex) {
    Ball end = balls.get(endIndex);
    Ball next = balls.get(nextIndex);
    double length = end.distanceTo(next);
    if (length > SHOULDER * end.radius() + Math.max(end.radius(), next.radius())) {
      balls.add(Math.max(endIndex, nextIndex), end.towards(next, SHOULDER * end.radius() / length));
    }
  }

  private static List<Rib> ribs(List<Ball> balls) {
    List<Rib> ribs = new ArrayList<>();
    for (int i = 0; i < balls.size(); i++) {
      Ball before = balls.get(Math.max(0, i - 1));
      Ball ball = balls.get(i);
      Ball after = balls.get(Math.min(balls.size() - 1, i + 1));
      double way = before.distanceTo(ball) + ball.distanceTo(after);
      // As on a circle through the three, each leg takes a share of the turn by its length.
      double heading =
          i == 0 || i == balls.size() - 1
              ? before.headingTo(after)
              : before.headingTo(ball) + ball.turn(before, after) * before.distanceTo(ball) / way;
      double narrowing = way == 0 ? 0 : (before.radius() - after.radius()) / way;
      double lean = Math.asin(Math.max(-STEEPEST_FLARE, Math.min(STEEPEST_FLARE, narrowing)));
      ribs.add(new Rib(ball, heading, lean, 1));
    }
    uncross(ribs);
    return ribs;
  }

  /** Stands leaning ribs up until none overtakes the next; upright ones never do. */
  private static void uncross(List<Rib> ribs) {
    int i = 1;
    while (i < ribs.size()) {
      Rib behind = ribs.get(i - 1);
      Rib ahead = ribs.get(i);
      if ((behind.lean != 0 || ahead.lean != 0) && !behind.staysBehind(ahead)) {
        ribs.set(i - 1, behind.straighter());
        ribs.set(i, ahead.straighter());
        i = Math.max(1, i - 1);
      } else {
        i++;
      }
    }
  }

  /**
   * One column: a slice of a ball, square to the heading.
   *
   * @param lean the slice's latitude: π/2 is the ball's front. A narrowing stroke touches its balls
   *     ahead of their centres.
   */
  private record Rib(Ball ball, double heading, double lean, double swell) {
    /** The rib a share of the way from this one to the ball's front (1) or back (-1). */
    Rib inCap(int side, double share) {
      double rightAngles = 1 - side * lean / (Math.PI / 2);
      return share == 1
          ? new Rib(ball, heading, side * Math.PI / 2, 1)
          : new Rib(
              ball,
              heading,
              lean + side * share * rightAngles * Math.PI / 2,
              1 + CAP_SWELL * rightAngles * rightAngles);
    }

    Rib straighter() {
      return new Rib(ball, heading, Math.abs(lean) < 0.02 ? 0 : 0.6 * lean, 1);
    }

    boolean staysBehind(Rib next) {
      double leg = ball.headingTo(next.ball);
      double length = ball.distanceTo(next.ball);
      for (int side = -1; side <= 1; side += 2) {
        if (length + next.reach(leg, side) - reach(leg, side) < 0.15 * length) {
          return false;
        }
      }
      return true;
    }

    /** How far the left (1) or right (-1) end lies beyond the ball's centre in a direction. */
    private double reach(double direction, int side) {
      return ball.radius() * Math.sin(lean + side * (direction - heading));
    }

    void store(double relief, double[] vertices, int at) {
      double forward = swell * ball.radius() * Math.sin(lean);
      double half = Math.abs(lean) == Math.PI / 2 ? 0 : swell * ball.radius() * Math.cos(lean);
      double cos = Math.cos(heading);
      double sin = Math.sin(heading);
      for (int row = 0; row < SIDEWAYS.length; row++) {
        double left = half * SIDEWAYS[row];
        vertices[at + 3 * row] = ball.x() + forward * cos - left * sin;
        vertices[at + 3 * row + 1] = ball.y() + forward * sin + left * cos;
        vertices[at + 3 * row + 2] = half * relief * UPWARDS[row];
      }
    }
  }
}
