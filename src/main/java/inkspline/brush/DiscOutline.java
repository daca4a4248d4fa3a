package inkspline.brush;

import inkspline.geometry.Distances;

/**
 * Traces one polygon whose non-zero fill is the union of a chain of discs and the tangents between
 * them, to a given accuracy. Linear time, with no search for crossings.
 *
 * <p>The union is made of a trapezoid on each side of each link, and at each disc the sectors that
 * those leave open. All of them turn the same way, so the sum of their borders winds around every
 * point of the ink and no other; hairpins, retraced lines and loops need no special case. Where the
 * sides of two links overlap, the border goes through the disc's centre, or takes the short cut
 * through their crossing if that leaves the overlap covered.
 */
final class DiscOutline {
  private static final double TURN = 2 * Math.PI;
  private static final int MIN_SEGMENTS_PER_TURN = 6;
  private static final int MAX_SEGMENTS_PER_TURN = 1024;

  private final DiscChain discs;
  private final double accuracy;
  private final Outline.Builder outline;

  /** For each link: its direction, its tangents' angle from that, and their length. */
  private final double[] headings;

  private final double[] spreads;
  private final double[] sides;

  private DiscOutline(DiscChain discs, double accuracy, Outline.Builder outline) {
    this.discs = discs;
    this.accuracy = accuracy;
    this.outline = outline;
    int links = discs.size() - 1;
    headings = new double[links];
    spreads = new double[links];
    sides = new double[links];
    for (int i = 0; i < links; i++) {
      double dx = discs.x(i + 1) - discs.x(i);
      double dy = discs.y(i + 1) - discs.y(i);
      double shrink = discs.radius(i) - discs.radius(i + 1);
      double length = Distances.length(dx, dy);
      headings[i] = length == 0 && i > 0 ? headings[i - 1] : StrictMath.atan2(dy, dx);
      sides[i] = Math.sqrt(Math.max(0, length * length - shrink * shrink));
      spreads[i] = length == 0 && shrink == 0 ? Math.PI / 2 : StrictMath.atan2(sides[i], shrink);
    }
  }

  /** Adds the polygon of at least one disc to an outline. */
  static void trace(DiscChain discs, double accuracy, Outline.Builder outline) {
    new DiscOutline(discs, accuracy, outline).trace();
    outline.close();
  }

  private void trace() {
    int last = discs.size() - 1;
    if (last == 0) {
      arc(0, 0, TURN);
      return;
    }
    arc(0, headings[0] + spreads[0], TURN - 2 * spreads[0]);
    for (int i = 1; i < last; i++) {
      double sweep = turnAt(i) - spreads[i] + spreads[i - 1];
      join(i, headings[i - 1] - spreads[i - 1], sweep);
    }
    arc(last, headings[last - 1] - spreads[last - 1], 2 * spreads[last - 1]);
    for (int i = last - 1; i > 0; i--) {
      double sweep = -turnAt(i) + spreads[i - 1] - spreads[i];
      join(i, headings[i] + spreads[i], sweep);
    }
  }

  private double turnAt(int disc) {
    double turn = headings[disc] - headings[disc - 1];
    return turn - TURN * Math.rint(turn / TURN);
  }

  private void join(int disc, double from, double sweep) {
    double radius = discs.radius(disc);
    double overlap = radius * Math.abs(sweep);
    boolean smallAngle = Math.abs(sweep) < 1;
    boolean fitsSides = overlap <= Math.min(sides[disc - 1], sides[disc]);
    if (smallAngle
        && (sweep < 0 ? fitsSides && holdsOverlap(disc, sweep) : overlap * sweep < 8 * accuracy)) {
      point(disc, from + sweep / 2, radius / StrictMath.cos(sweep / 2));
    } else if (sweep > 0) {
      arc(disc, from, sweep);
    } else {
      point(disc, from, radius);
      outline.add(discs.x(disc), discs.y(disc));
      point(disc, from + sweep, radius);
    }
  }

  /** Whether both trapezoids are wide enough at the centre to hold the corner that is cut off. */
  private boolean holdsOverlap(int disc, double sweep) {
    return -sweep <= Math.min(spreads[disc], Math.PI - spreads[disc - 1])
        && -sweep <= Math.min(spreads[disc - 1], Math.PI - spreads[disc]);
  }

  private void arc(int disc, double from, double sweep) {
    double radius = discs.radius(disc);
    double perTurn = Math.min(MAX_SEGMENTS_PER_TURN, Math.PI * Math.sqrt(radius / (2 * accuracy)));
    int segments =
        (int) Math.max(1, Math.ceil(Math.max(MIN_SEGMENTS_PER_TURN, perTurn) * sweep / TURN));
    for (int i = 0; i <= segments; i++) {
      point(disc, from + sweep * i / segments, radius);
    }
  }

  private void point(int disc, double angle, double distance) {
    outline.add(
        discs.x(disc) + distance * StrictMath.cos(angle),
        discs.y(disc) + distance * StrictMath.sin(angle));
  }
}
