package inkspline.solid;

import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts a written stroke into straight basic strokes: at its corners, and wherever a curve has bent
 * too far for one straight stroke to stand for it. A dot becomes one square Heng.
 */
final class BlockSplitter {
  private static final double CORNER_TURN = Math.toRadians(20);
  private static final double CURVE_TURN = Math.toRadians(42);

  /**
   * Shorter legs, in widest radii, are no stroke of their own. The first may be twice as long and
   * still be only the brush's entry.
   */
  private static final double SHORTEST_LEG = 1.6;

  /** A basic stroke ends flat at its centre point; this many radii more make up the ink's cap. */
  private static final double OVERHANG = 0.9;

  /** The longest run of balls that is searched as one, which bounds the time and the recursion. */
  private static final int CHUNK = 4096;

  /** An even taper may start this much wider than the ink ever is. */
  private static final double OVERSHOOT = 1.05;

  /** A leg is not cut while it strays less than this many widest radii from its chord. */
  private static final double LEAST_BULGE = 0.8;

  /** From this many on, a curve is cut at as small a turn as a corner is. */
  private static final double WIDE_BULGE = 6;

  /** How far the radius at a leg's end may differ from the mean, as a fraction of that. */
  private static final double MOST_TAPER = 0.8;

  private static final int WIDTH_SAMPLES = 9;
  private static final Point ORIGIN = new Point(0, 0);

  private final BallChain chain;
  private final double thickness;
  private final List<Ball> joints = new ArrayList<>();

  BlockSplitter(BallChain chain, double thickness) {
    this.chain = chain;
    this.thickness = thickness;
    List<Ball> balls = chain.balls();
    int last = balls.size() - 1;
    joints.add(balls.get(0));
    int first = 0;
    List<Integer> corners = chain.corners();
    for (int i = 0; i < corners.size(); i++) {
      int corner = corners.get(i);
      int next = i + 1 < corners.size() ? corners.get(i + 1) : last;
      if (isJoint(balls.get(first), balls.get(corner), balls.get(next), CORNER_TURN)) {
        split(first, corner);
        first = corner;
      }
    }
    split(first, last);
  }

  /** The basic strokes as far as a length along the centre line; the last may be cut short. */
  List<BasicStroke> upTo(double arcLength) {
    List<BasicStroke> strokes = new ArrayList<>();
    for (int i = 1;
        i < joints.size() && (i == 1 || joints.get(i - 1).arcLength() < arcLength);
        i++) {
      Ball from = joints.get(i - 1);
      Ball to = joints.get(i);
      double fraction =
          arcLength >= to.arcLength()
              ? 1
              : (arcLength - from.arcLength()) / (to.arcLength() - from.arcLength());
      strokes.add(between(from, to, fraction));
    }
    return strokes;
  }

  private void split(int first, int last) {
    Ball from = chain.balls().get(first);
    Ball to = chain.balls().get(last);
    int cut = first;
    double furthest = 0;
    for (int i = first + 1; i < last; i++) {
      Ball ball = chain.balls().get(i);
      double squared =
          Distances.squaredToSegment(ball.x(), ball.y(), from.x(), from.y(), to.x(), to.y());
      if (squared > furthest) {
        furthest = squared;
        cut = i;
      }
    }
    double radii = Math.sqrt(furthest) / chain.widestRadius();
    double turn = radii > WIDE_BULGE ? CORNER_TURN : CURVE_TURN;
    if (radii > LEAST_BULGE && (radii > 2 * SHORTEST_LEG || leavesLegs(from, cut, to))) {
      Ball ball = chain.balls().get(cut);
      if (Math.abs(ball.turn(from, to)) > turn) {
        int at = last - first > CHUNK ? (first + last) >>> 1 : cut;
        split(first, at);
        split(at, last);
        return;
      }
    }
    joints.add(to);
  }

  private boolean leavesLegs(Ball from, int cut, Ball to) {
    return isJoint(from, chain.balls().get(cut), to, 0);
  }

  private boolean isJoint(Ball before, Ball ball, Ball after, double leastTurn) {
    double shortest = SHORTEST_LEG * chain.widestRadius();
    return ball.distanceTo(before) > (before.arcLength() == 0 ? 2 * shortest : shortest)
        && ball.distanceTo(after) > shortest
        && Math.abs(ball.turn(before, after)) >= leastTurn;
  }

  private BasicStroke between(Ball from, Ball to, double writtenFraction) {
    double mean = 0;
    double trend = 0;
    double spread = 0;
    for (int i = 0; i < WIDTH_SAMPLES; i++) {
      double offset = (i + 0.5) / WIDTH_SAMPLES - 0.5;
      double radius =
          chain
              .at(from.arcLength() + (offset + 0.5) * (to.arcLength() - from.arcLength()))
              .radius();
      mean += radius / WIDTH_SAMPLES;
      trend += offset * radius;
      spread += offset * offset;
    }
    double heading = from.headingTo(to);
    BasicStroke.Kind kind = BasicStroke.kindOf(Math.cos(heading), Math.sin(heading));
    // As in the papers, only the slanting strokes change their width.
    boolean even = kind == BasicStroke.Kind.HENG || kind == BasicStroke.Kind.SHU;
    double maxSwing = Math.min(MOST_TAPER * mean, OVERSHOOT * chain.widestRadius() - mean);
    double swing = even ? 0 : Math.max(-maxSwing, Math.min(maxSwing, trend / spread / 2));
    double s = mean - swing;
    double s1 = s + 2 * swing * writtenFraction;
    double height = thickness * heightOf(kind);
    Point start = beyond(from, heading, -OVERHANG * s);
    Point end = beyond(from.towards(to, writtenFraction), heading, OVERHANG * s1);
    double w = start.distanceTo(end);
    return new BasicStroke(
        start,
        end,
        new BasicStroke.Parameters(ORIGIN, w, 1, height * s / w, 1 / height, s1, height * s1));
  }

  /** Each kind has its own height, so that crossing tops never share a plane and flicker. */
  private static double heightOf(BasicStroke.Kind kind) {
    return switch (kind) {
      case HENG -> 1;
      case SHU -> 1.04;
      case PIE -> 0.97;
      case NA -> 0.94;
    };
  }

  private static Point beyond(Ball ball, double heading, double distance) {
    return new Point(
        ball.x() + distance * Math.cos(heading), ball.y() + distance * Math.sin(heading));
  }
}
