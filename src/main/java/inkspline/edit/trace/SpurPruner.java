package inkspline.edit.trace;

import inkspline.edit.trace.MedialAxis.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Removes the twigs of a medial axis that only describe a corner, a cap or a rough edge.
 *
 * <p>The axis is peeled from its leaves inwards, shortest first. A twig's protrusion is how far its
 * ink goes beyond the disc from which it springs. A side twig stays if that is large. The twig that
 * carries a line on to its end stays up to the centre of the cap, so lines are not shortened.
 */
final class SpurPruner {
  /** In radii, as are the next two. A square corner protrudes by √2 − 1. */
  private static final double SIDE_PROTRUSION = 0.5;

  private static final double END_PROTRUSION = 0.04;

  /** An end that forks into two corners of at least this protrusion is flat, and stops there. */
  private static final double CORNER_PROTRUSION = 0.22;

  /** What is left of the pixel steps in a smoothed contour, in pixels. */
  private static final double NOISE = 0.5;

  private final int[] degrees;

  /** The arc length from a node to the furthest edge of the ink that was peeled towards it. */
  private final double[] extents;

  private final @Nullable Node[] parents;
  private final boolean[] peeled;

  private SpurPruner(List<Node> nodes) {
    degrees = nodes.stream().mapToInt(node -> node.neighbours.size()).toArray();
    extents = nodes.stream().mapToDouble(node -> node.disc.radius()).toArray();
    parents = new Node[nodes.size()];
    peeled = new boolean[nodes.size()];
  }

  /** The nodes that stay, unlinked from the rest. Every loop stays, and a node of every shape. */
  static List<Node> prune(List<Node> nodes) {
    SpurPruner pruner = new SpurPruner(nodes);
    List<Node> order = pruner.peel(nodes);
    boolean[] removed = new boolean[nodes.size()];
    for (int i = order.size() - 1; i >= 0; i--) {
      Node node = order.get(i);
      Node parent = pruner.parents[node.index];
      removed[node.index] =
          parent != null && (removed[parent.index] || !pruner.stays(node, parent));
    }
    nodes.forEach(node -> node.neighbours.removeIf(other -> removed[other.index]));
    return nodes.stream().filter(node -> !removed[node.index]).toList();
  }

  private List<Node> peel(List<Node> nodes) {
    record Leaf(Node node, double extent) {}
    PriorityQueue<Leaf> leaves = new PriorityQueue<>(Comparator.comparingDouble(Leaf::extent));
    for (Node node : nodes) {
      if (degrees[node.index] == 1) {
        leaves.add(new Leaf(node, extents[node.index]));
      }
    }
    List<Node> order = new ArrayList<>();
    while (!leaves.isEmpty()) {
      Node leaf = leaves.remove().node();
      peeled[leaf.index] = true;
      order.add(leaf);
      for (Node parent : leaf.neighbours) {
        if (!peeled[parent.index]) {
          parents[leaf.index] = parent;
          extents[parent.index] = Math.max(extents[parent.index], extent(leaf, parent));
          if (--degrees[parent.index] == 1) {
            leaves.add(new Leaf(parent, extents[parent.index]));
          }
        }
      }
    }
    return order;
  }

  private boolean stays(Node twig, Node parent) {
    double radius = parent.disc.radius();
    double protrusion = extent(twig, parent) - radius;
    if (protrusion > SIDE_PROTRUSION * radius + NOISE) {
      return true;
    }
    // No line ends at a node on or between loops, and two leave the middle of a shape with none.
    int ends = !peeled[parent.index] ? 0 : parents[parent.index] == null ? 2 : 1;
    double corner = Math.min(protrusion, CORNER_PROTRUSION * radius + NOISE);
    int rivals = 0;
    for (Node other : parent.neighbours) {
      if (!other.equals(twig) && parent.equals(parents[other.index])) {
        rivals += extent(other, parent) - radius >= corner ? 1 : 0;
      }
    }
    return rivals < ends && protrusion > END_PROTRUSION * radius + NOISE / 2;
  }

  private double extent(Node twig, Node parent) {
    return extents[twig.index] + twig.disc.distanceTo(parent.disc);
  }
}
