package inkspline.edit.trace;

import inkspline.edit.trace.Branch.End;
import inkspline.geometry.Distances;
import inkspline.geometry.numeric.Easing;
import java.util.ArrayList;
import java.util.List;

/** The pen's path within a junction, where the ink does not show it. */
final class Links {
  /** In radii, as on the branches. */
  private static final double SPACING = 0.4;

  /** A disc is on the ink if it is so out to this fraction of its radius. */
  private static final double ON_INK = 0.7;

  private Links() {}

  /** How far the pen turns, in radians, in going from one end across to another and into it. */
  static double turn(End from, End to) {
    // Adding the directions keeps the chord meaningful between ends that nearly coincide.
    double bias = Math.min(from.tip().radius(), to.tip().radius()) / 2;
    double dx = to.tip().x() - from.tip().x() + bias * (from.dx - to.dx);
    double dy = to.tip().y() - from.tip().y() + bias * (from.dy - to.dy);
    return StrictMath.acos(Distances.cosine(from.dx, from.dy, dx, dy))
        + StrictMath.acos(Distances.cosine(dx, dy, -to.dx, -to.dy));
  }

  /** The discs between two ends: on a cubic if that keeps to the ink, or else by their nodes. */
  static List<Disc> between(End from, End to, InkMask mask) {
    Disc start = from.tip();
    Disc end = to.tip();
    double chord = start.distanceTo(end);
    int steps = steps(start, end);
    List<Disc> discs = new ArrayList<>();
    for (int i = 1; i < steps; i++) {
      double t = (double) i / steps;
      discs.add(
          new Disc(
              start.x() + Easing.hermite(end.x() - start.x(), chord * from.dx, -chord * to.dx, t),
              start.y() + Easing.hermite(end.y() - start.y(), chord * from.dy, -chord * to.dy, t),
              start.towards(end, t).radius()));
    }
    if (discs.stream().allMatch(disc -> isOnInk(disc, mask))) {
      return discs;
    }
    List<Disc> byNodes = new ArrayList<>(intoJunction(from));
    byNodes.addAll(straight(nodeOf(from), nodeOf(to)));
    byNodes.addAll(straight(nodeOf(to), end));
    return byNodes;
  }

  /** The discs after an end at which the pen stops, up to its node; none if it is there. */
  static List<Disc> intoJunction(End end) {
    return straight(end.tip(), nodeOf(end));
  }

  private static Disc nodeOf(End end) {
    return new Disc(end.node.x(), end.node.y(), Math.min(end.node.radius(), end.tip().radius()));
  }

  /** Leaves out the start. */
  private static List<Disc> straight(Disc start, Disc end) {
    List<Disc> discs = new ArrayList<>();
    int steps = steps(start, end);
    for (int i = 1; i <= steps; i++) {
      discs.add(start.towards(end, (double) i / steps));
    }
    return discs;
  }

  private static int steps(Disc start, Disc end) {
    return (int) Math.ceil(2 * start.distanceTo(end) / (SPACING * (start.radius() + end.radius())));
  }

  private static boolean isOnInk(Disc disc, InkMask mask) {
    double probe = ON_INK * disc.radius();
    return mask.contains(disc.x() - probe, disc.y())
        && mask.contains(disc.x() + probe, disc.y())
        && mask.contains(disc.x(), disc.y() - probe)
        && mask.contains(disc.x(), disc.y() + probe);
  }
}
