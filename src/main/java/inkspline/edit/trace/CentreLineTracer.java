package inkspline.edit.trace;

import inkspline.edit.trace.Branch.End;
import inkspline.edit.trace.MedialAxis.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the centre lines, with widths, of the ink in a mask.
 *
 * <p>It prunes the ink's medial axis, doubles the branches that were retraced, and at each junction
 * joins the branches that turn least. Lines are accurate to a fraction of a pixel where the ink is
 * at least four pixels wide, and the cost follows the length of the ink's edge. A round mark gives
 * a line of one disc, and a mask without ink gives no line.
 *
 * <p>Ink does not show which end came first. Lines run, and are ordered, from the top left.
 */
public final class CentreLineTracer {
  /** Going down counts for more than going right: a stroke from the upper right runs down. */
  private static final double DOWN_WEIGHT = 1.5;

  private CentreLineTracer() {}

  /** The lines, in the mask's pixels. */
  public static List<CentreLine> trace(InkMask mask) {
    List<CentreLine> lines = new ArrayList<>();
    for (List<Node> shape : connected(SpurPruner.prune(MedialAxis.of(mask)))) {
      if (shape.size() == 1) {
        lines.add(new CentreLine(List.of(shape.get(0).disc)));
        continue;
      }
      List<Branch> branches = Retraces.split(Branches.of(shape));
      List<End> ends = branches.stream().flatMap(branch -> branch.ends().stream()).toList();
      Pairing.pair(ends);
      Set<Branch> followed = new HashSet<>();
      for (End end : ends) {
        if (end.partner == null && !followed.contains(end.branch())) {
          lines.add(follow(end, mask, followed));
        }
      }
    }
    lines.replaceAll(
        line -> lateness(line.first()) > lateness(line.last()) ? line.reversed() : line);
    lines.sort(Comparator.comparingDouble(line -> lateness(line.first())));
    return lines;
  }

  /**
   * The pruned medial axis, as lines between its forks and ends. Lines that meet have an equal disc
   * at their ends, and a round mark is a line of one disc.
   */
  public static List<CentreLine> axis(InkMask mask) {
    return connected(SpurPruner.prune(MedialAxis.of(mask))).stream()
        .flatMap(shape -> Branches.lines(shape).stream())
        .toList();
  }

  private static double lateness(Disc disc) {
    return disc.x() + DOWN_WEIGHT * disc.y();
  }

  static List<List<Node>> connected(List<Node> nodes) {
    List<List<Node>> shapes = new ArrayList<>();
    Set<Node> seen = new HashSet<>();
    for (Node seed : nodes) {
      if (seen.add(seed)) {
        List<Node> shape = new ArrayList<>(List.of(seed));
        for (int i = 0; i < shape.size(); i++) {
          for (Node neighbour : shape.get(i).neighbours) {
            if (seen.add(neighbour)) {
              shape.add(neighbour);
            }
          }
        }
        shapes.add(shape);
      }
    }
    return shapes;
  }

  private static CentreLine follow(End start, InkMask mask, Set<Branch> followed) {
    List<Disc> discs = new ArrayList<>();
    Links.intoJunction(start).forEach(disc -> discs.add(0, disc));
    for (End entry = start; entry != null; entry = entry.opposite().partner) {
      followed.add(entry.branch());
      discs.addAll(entry.line.discs());
      End exit = entry.opposite();
      discs.addAll(
          exit.partner == null
              ? Links.intoJunction(exit)
              : Links.between(exit, exit.partner, mask));
    }
    return new CentreLine(discs);
  }
}
