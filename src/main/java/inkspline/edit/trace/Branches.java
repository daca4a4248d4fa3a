package inkspline.edit.trace;

import inkspline.edit.trace.Branch.Junction;
import inkspline.edit.trace.MedialAxis.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Cuts one connected medial axis into branches. Forks that lie close together are one junction, as
 * the two at a crossing are. Within a fork's disc the axis is not the pen's path, and is left out.
 */
final class Branches {
  /** Forks merge when this near, in their summed radii: crossings steeper than about 40° do. */
  private static final double MERGE_DISTANCE = 0.9;

  /** Three lines that cross at one place. More would let a dense scribble become one junction. */
  private static final int MAX_FORKS_MERGED = 4;

  /** In radii. Nearer discs add only noise. */
  private static final double MIN_SPACING = 0.3;

  private record Chain(Node from, Node to, CentreLine line) {
    double relativeLength() {
      return line.length() / (from.disc.radius() + to.disc.radius());
    }
  }

  private Branches() {}

  /** The nodes are at least two. */
  static List<Branch> of(List<Node> nodes) {
    List<Chain> chains = chains(nodes);
    chains.sort(Comparator.comparingDouble(Chain::relativeLength));
    DisjointSets<Node> merged = new DisjointSets<>();
    List<Chain> kept = new ArrayList<>();
    for (Chain chain : chains) {
      boolean merges =
          isFork(chain.from())
              && isFork(chain.to())
              && chain.relativeLength() < MERGE_DISTANCE
              && merged.size(chain.from()) + merged.size(chain.to()) <= MAX_FORKS_MERGED;
      if (!merges || !merged.union(chain.from(), chain.to())) {
        kept.add(chain);
      }
    }
    Map<Node, Junction> junctions = new HashMap<>();
    List<Branch> branches = new ArrayList<>();
    for (Chain chain : kept) {
      Junction from = junctions.computeIfAbsent(merged.find(chain.from()), key -> new Junction());
      Junction to = junctions.computeIfAbsent(merged.find(chain.to()), key -> new Junction());
      branches.add(new Branch(from, chain.from().disc, cutBack(chain), to, chain.to().disc));
    }
    return branches;
  }

  /** The lines between forks and ends, uncut. */
  static List<CentreLine> lines(List<Node> nodes) {
    return nodes.size() == 1
        ? List.of(new CentreLine(List.of(nodes.get(0).disc)))
        : chains(nodes).stream().map(Chain::line).toList();
  }

  private static List<Chain> chains(List<Node> nodes) {
    List<Node> stops = nodes.stream().filter(node -> node.neighbours.size() != 2).toList();
    if (stops.isEmpty()) {
      // A ring starts at its top.
      stops = nodes.stream().min(Comparator.comparingDouble(n -> n.disc.y())).stream().toList();
    }
    List<Chain> chains = new ArrayList<>();
    Set<List<Node>> arrivals = new HashSet<>();
    for (Node from : stops) {
      for (Node second : from.neighbours) {
        if (arrivals.contains(List.of(from, second))) {
          continue;
        }
        List<Disc> discs = new ArrayList<>(List.of(from.disc, second.disc));
        Node previous = from;
        Node node = second;
        while (node.neighbours.size() == 2 && !node.equals(from)) {
          Node next = node.neighbours.get(node.neighbours.get(0).equals(previous) ? 1 : 0);
          previous = node;
          node = next;
          discs.add(node.disc);
        }
        arrivals.add(List.of(node, previous));
        chains.add(new Chain(from, node, smoothed(discs)));
      }
    }
    return chains;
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

  private static CentreLine cutBack(Chain chain) {
    // A little of a short branch is kept, to give its place and direction.
    double most = chain.line().length() * (isFork(chain.from()) && isFork(chain.to()) ? 0.4 : 0.8);
    CentreLine line = chain.line();
    for (Node node : List.of(chain.from(), chain.to())) {
      line = (isFork(node) ? line.after(Math.min(most, node.disc.radius())) : line).reversed();
    }
    return line;
  }

  private static boolean isFork(Node node) {
    return node.neighbours.size() > 2;
  }
}
