package inkspline.solid;

import inkspline.geometry.ControlNet;
import inkspline.ink.SolidStyle;
import java.util.ArrayList;
import java.util.Collections;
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
  /** One net would cut a sharper turn by more than a tenth of the radius. */
  static final double SHARPEST_TURN = Math.toRadians(35);

  /** The height of the crest over the half-width, at a thickness of 1. */
  private static final double RELIEF = 0.9;

  /** A turn may take this fraction of a leg from the leg's inner edge, at each of its ends. */
  private static final double MITRE_FRACTION = 0.44;

  /** The greatest change of radius per length that a column leans to follow. */
  private static final double STEEPEST_FLARE = 0.7;

  /** A column this many radii from each end keeps a long leg from flattening the cap. */
  private static final double SHOULDER = 0.6;

  private FlowingNets() {}

  /** The balls come from {@link ColumnChooser}; one alone gives a dome. */
  static List<ControlNet> over(List<Ball> balls, SolidStyle style) {
    // This much of the gap between a spline and its net is closed by the tension.
    double tuck = style.beta2() / (style.beta2() + 12);
    double relief = reliefOf(style);
    List<ControlNet> nets = new ArrayList<>();
    int first = 0;
    for (int i = 1; i + 1 < balls.size(); i++) {
      if (wouldFold(balls.get(i - 1), balls.get(i), balls.get(i + 1))) {
        nets.add(net(balls.subList(first, i + 1), relief, tuck, first > 0, true));
        first = i;
      }
    }
    nets.add(net(balls.subList(first, balls.size()), relief, tuck, first > 0, false));
    return nets;
  }

  /** The height of the crest over the half-width. */
  static double reliefOf(SolidStyle style) {
    return RELIEF * style.thickness();
  }

  private static boolean wouldFold(Ball before, Ball ball, Ball after) {
    double turn = Math.abs(ball.turn(before, after));
    double legs = ball.distanceTo(before) + ball.distanceTo(after);
    return turn > SHARPEST_TURN || ball.radius() * turn > MITRE_FRACTION * legs;
  }

  private static ControlNet net(
      List<Ball> balls, double relief, double tuck, boolean backJoins, boolean frontJoins) {
    List<NetColumn> body = columns(withShoulders(balls));
    List<NetColumn> columns = new ArrayList<>(body.get(0).cap(-1, backJoins, tuck));
    Collections.reverse(columns);
    columns.addAll(body);
    columns.addAll(body.get(body.size() - 1).cap(1, frontJoins, tuck));
    double[] vertices = new double[3 * NetColumn.ROWS * columns.size()];
    for (int column = 0; column < columns.size(); column++) {
      columns.get(column).store(relief, vertices, 3 * NetColumn.ROWS * column);
    }
    return new ControlNet(NetColumn.ROWS, vertices);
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

  private static List<NetColumn> columns(List<Ball> balls) {
    List<NetColumn> columns = new ArrayList<>();
    for (int i = 0; i < balls.size(); i++) {
      Ball before = balls.get(Math.max(0, i - 1));
      Ball ball = balls.get(i);
      Ball after = balls.get(Math.min(balls.size() - 1, i + 1));
      double legs = before.distanceTo(ball) + ball.distanceTo(after);
      // As on a circle through the three, each leg takes a fraction of the turn by its length.
      double heading =
          i == 0 || i == balls.size() - 1
              ? before.headingTo(after)
              : before.headingTo(ball) + ball.turn(before, after) * before.distanceTo(ball) / legs;
      double narrowing = legs == 0 ? 0 : (before.radius() - after.radius()) / legs;
      double lean = Math.asin(Math.max(-STEEPEST_FLARE, Math.min(STEEPEST_FLARE, narrowing)));
      columns.add(NetColumn.of(ball, heading, lean));
    }
    uncross(columns);
    return columns;
  }

  /** Reduces the lean of columns until none crosses the next; without lean, none does. */
  private static void uncross(List<NetColumn> columns) {
    int i = 1;
    while (i < columns.size()) {
      NetColumn behind = columns.get(i - 1);
      NetColumn ahead = columns.get(i);
      if ((behind.lean() != 0 || ahead.lean() != 0) && !behind.staysBehind(ahead)) {
        columns.set(i - 1, behind.straighter());
        columns.set(i, ahead.straighter());
        i = Math.max(1, i - 1);
      } else {
        i++;
      }
    }
  }
}
