package inkspline.solid;

import inkspline.geometry.Distances;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses the few balls of a chain at which a flowing net needs a column.
 *
 * <p>No two neighbours share a centre, and neither contains the other. A dot gives one ball.
 */
final class ColumnChooser {
  /** Douglas-Peucker is quadratic on a spiral, so it is given no more balls than this at once. */
  private static final int CHUNK = 1024;

  /** How many tolerances the spline may cut off a vertex before a leg is divided. */
  private static final double MOST_CUT = 1.2;

  /** In radii: a leg is divided only if it is longer than its bend needs, within these limits. */
  private static final double LEG_PER_RADIAN = 2.4;

  private static final double SHORTEST_LEG = 0.6;
  private static final double SAFE_LEG = 1.6;

  /** The longest that a half of a divided leg may be, as a fraction of the leg. */
  private static final double LONGEST_HALF = 0.7;

  private final BallChain chain;
  private final double accuracy;
  private final List<Ball> kept = new ArrayList<>();

  private ColumnChooser(BallChain chain, double accuracy) {
    this.chain = chain;
    this.accuracy = accuracy;
  }

  /** The accuracy is the fraction of the stroke's radius by which its edge may move. */
  static List<Ball> choose(BallChain chain, double accuracy) {
    ColumnChooser chooser = new ColumnChooser(chain, accuracy);
    int last = chain.balls().size() - 1;
    chooser.keep(chain.balls().get(0));
    for (int first = 0; first < last; first += CHUNK) {
      chooser.simplify(first, Math.min(last, first + CHUNK));
    }
    return chooser.refinedAtBends();
  }

  private void simplify(int first, int last) {
    Ball from = chain.balls().get(first);
    Ball to = chain.balls().get(last);
    int worst = -1;
    double worstExcess = 1;
    for (int i = first + 1; i < last; i++) {
      Ball ball = chain.balls().get(i);
      double fraction =
          Distances.nearestFraction(ball.x(), ball.y(), from.x(), from.y(), to.x(), to.y());
      Ball interpolated = from.towards(to, fraction);
      double error =
          ball.distanceTo(interpolated) + Math.abs(ball.radius() - interpolated.radius());
      if (error > worstExcess * tolerance(ball)) {
        worstExcess = error / tolerance(ball);
        worst = i;
      }
    }
    if (worst < 0) {
      keep(to);
    } else {
      simplify(first, worst);
      simplify(worst, last);
    }
  }

  private void keep(Ball ball) {
    while (!kept.isEmpty()) {
      Ball before = kept.get(kept.size() - 1);
      if (before.contains(ball, tolerance(ball))) {
        return;
      }
      if (!ball.contains(before, tolerance(before))) {
        break;
      }
      kept.remove(kept.size() - 1);
    }
    kept.add(ball);
  }

  /** A spline cuts a vertex by a fraction of the legs beside it, so long legs get more columns. */
  private List<Ball> refinedAtBends() {
    List<Ball> refined = new ArrayList<>(List.of(kept.get(0)));
    for (int i = 1; i < kept.size(); i++) {
      divide(kept.get(i - 1), bendAt(i - 1), kept.get(i), bendAt(i), refined);
    }
    return refined;
  }

  private void divide(Ball from, double fromBend, Ball to, double toBend, List<Ball> out) {
    double length = from.distanceTo(to);
    double cut = length / 6 * Math.max(fromBend / tolerance(from), toBend / tolerance(to));
    // Shorter legs could not take the bend without a fold, and would end the net.
    double radii =
        Math.max(SHORTEST_LEG, Math.min(SAFE_LEG, LEG_PER_RADIAN * Math.max(fromBend, toBend)));
    if (cut > MOST_CUT && length > radii * Math.max(from.radius(), to.radius())) {
      Ball middle = chain.at((from.arcLength() + to.arcLength()) / 2);
      // A retraced stretch is longer than its chord, and its middle may be anywhere on it.
      if (Math.max(from.distanceTo(middle), middle.distanceTo(to)) < LONGEST_HALF * length
          && !middle.contains(from, 0)
          && !middle.contains(to, 0)) {
        divide(from, fromBend, middle, 0, out);
        divide(middle, 0, to, toBend, out);
        return;
      }
    }
    out.add(to);
  }

  /** How sharply the stroke's edges bend at a kept ball; 0 where a net will end anyway. */
  private double bendAt(int index) {
    if (index == 0 || index == kept.size() - 1) {
      return 0;
    }
    Ball before = kept.get(index - 1);
    Ball ball = kept.get(index);
    Ball after = kept.get(index + 1);
    double turn = Math.abs(ball.turn(before, after));
    double flare =
        (after.radius() - ball.radius()) / ball.distanceTo(after)
            - (ball.radius() - before.radius()) / ball.distanceTo(before);
    return turn > FlowingNets.SHARPEST_TURN ? 0 : turn + Math.abs(flare);
  }

  private double tolerance(Ball ball) {
    return accuracy * (ball.radius() + chain.widestRadius()) / 2;
  }
}
