package inkspline.edit.trace;

import inkspline.edit.trace.MedialAxis.Node;
import inkspline.geometry.Box;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A region's whole medial axis, as lines whose discs lie in it and together cover it. Unlike the
 * lines of {@link CentreLineTracer}, they go into every corner and stand for no pen's path.
 */
public final class MedialBranches {
  /** A node as a depth-first search reached it. One that closes a loop is reached again. */
  private static final class Visit {
    final Node node;
    final @Nullable Visit parent;

    /** The child below which the search went furthest, and the arc length of that. */
    @Nullable Visit longest;

    double height;

    Visit(Node node, @Nullable Visit parent) {
      this.node = node;
      this.parent = parent;
    }
  }

  private MedialBranches() {}

  /** The lines, longest first, accurate to about half a pixel; none for an empty region. */
  public static List<CentreLine> of(Region region, double pixelSize) {
    List<Visit> visits = search(MedialAxis.of(region.rasterise(pixelSize, false)));
    for (int i = visits.size() - 1; i >= 0; i--) {
      Visit visit = visits.get(i);
      Visit parent = visit.parent;
      if (parent != null) {
        double height = visit.height + visit.node.disc.distanceTo(parent.node.disc);
        if (height >= parent.height) {
          parent.height = height;
          parent.longest = visit;
        }
      }
    }
    Box bounds = region.bounds();
    return visits.stream()
        .filter(visit -> visit.parent == null || !visit.equals(visit.parent.longest))
        .sorted(Comparator.comparingDouble(visit -> -visit.height))
        .map(visit -> branchFrom(visit).mapped(disc -> placed(disc, bounds, pixelSize)))
        .toList();
  }

  /** Parents come before their children. */
  private static List<Visit> search(List<Node> nodes) {
    List<Visit> visits = new ArrayList<>();
    boolean[] seen = new boolean[nodes.size()];
    Deque<Visit> stack = new ArrayDeque<>();
    // From a shape's top, so that its longest line is seldom begun in the middle.
    for (Node root : nodes.stream().sorted(Comparator.comparingDouble(n -> n.disc.y())).toList()) {
      if (!seen[root.index]) {
        stack.push(new Visit(root, null));
      }
      while (!stack.isEmpty()) {
        Visit visit = stack.pop();
        visits.add(visit);
        if (!seen[visit.node.index]) {
          seen[visit.node.index] = true;
          for (Node next : visit.node.neighbours) {
            if (visit.parent == null || !next.equals(visit.parent.node)) {
              stack.push(new Visit(next, visit));
            }
          }
        }
      }
    }
    return visits;
  }

  private static CentreLine branchFrom(Visit first) {
    List<Disc> discs = new ArrayList<>();
    if (first.parent != null) {
      discs.add(first.parent.node.disc);
    }
    for (Visit visit = first; visit != null; visit = visit.longest) {
      discs.add(visit.node.disc);
    }
    return new CentreLine(discs);
  }

  private static Disc placed(Disc disc, Box bounds, double pixelSize) {
    return new Disc(
        bounds.minX() + disc.x() * pixelSize,
        bounds.minY() + disc.y() * pixelSize,
        disc.radius() * pixelSize);
  }
}
