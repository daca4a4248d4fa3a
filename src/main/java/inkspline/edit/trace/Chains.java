package inkspline.edit.trace;

import inkspline.edit.trace.MedialAxis.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Cuts a medial axis at its forks into smooth lines. Those that meet have an equal end disc. */
final class Chains {
  /** In radii. Nearer discs add only noise. */
  private static final double MIN_SPACING = 0.3;

  private final List<CentreLine> lines = new ArrayList<>();

  /** The last step of each line so far, backwards. */
  private final Set<List<Node>> arrivals = new HashSet<>();

  private final Set<Node> passed = new HashSet<>();

  private Chains() {}

  /** A lone node gives a line of one disc, and a ring starts and ends at its top. */
  static List<CentreLine> of(List<Node> nodes) {
    Chains chains = new Chains();
    nodes.stream().filter(node -> node.neighbours.size() != 2).forEach(chains::addFrom);
    List<Node> onRings = new ArrayList<>(nodes);
    onRings.removeIf(chains.passed::contains);
    onRings.sort(Comparator.comparingDouble(node -> node.disc.y()));
    for (Node node : onRings) {
      if (!chains.passed.contains(node)) {
        chains.addFrom(node);
      }
    }
    return chains.lines;
  }

  private void addFrom(Node from) {
    passed.add(from);
    if (from.neighbours.isEmpty()) {
      lines.add(new CentreLine(List.of(from.disc)));
    }
    for (Node second : from.neighbours) {
      if (arrivals.contains(List.of(from, second))) {
        continue;
      }
      List<Disc> discs = new ArrayList<>(List.of(from.disc, second.disc));
      Node previous = from;
      Node node = second;
      while (node.neighbours.size() == 2 && !node.equals(from)) {
        passed.add(node);
        Node next = node.neighbours.get(node.neighbours.get(0).equals(previous) ? 1 : 0);
        previous = node;
        node = next;
        discs.add(node.disc);
      }
      arrivals.add(List.of(node, previous));
      lines.add(smoothed(discs));
    }
  }

  /** Thins the discs out and smooths them; the ends stay. */
  private static CentreLine smoothed(List<Disc> discs) {
    Disc last = discs.get(discs.size() - 1);
    List<Disc> spaced = new ArrayList<>(List.of(discs.get(0)));
    for (Disc disc : discs) {
      double distance =
          Math.min(disc.distanceTo(spaced.get(spaced.size() - 1)), disc.distanceTo(last));
      if (distance > MIN_SPACING * disc.radius()) {
        spaced.add(disc);
      }
    }
    spaced.add(last);
    // Taubin's second pass, away from the neighbours, undoes the shrinking of curves by the first.
    return new CentreLine(relaxed(relaxed(spaced, 0.5), -0.5));
  }

  private static List<Disc> relaxed(List<Disc> discs, double fraction) {
    List<Disc> moved = new ArrayList<>(discs);
    for (int i = 1; i + 1 < discs.size(); i++) {
      Disc disc = discs.get(i).towards(discs.get(i - 1).towards(discs.get(i + 1), 0.5), fraction);
      moved.set(
          i, new Disc(disc.x(), disc.y(), Math.max(disc.radius(), discs.get(i).radius() / 2)));
    }
    return moved;
  }
}
