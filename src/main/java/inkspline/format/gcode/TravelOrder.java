package inkspline.format.gcode;

import inkspline.edit.trace.Disc;
import inkspline.format.gcode.LinkIndex.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Orders paths for little travel between them, on a round trip from a home.
 *
 * <p>It takes the nearest path each time, and improves both that tour and the given one by Or-opt,
 * which moves a few neighbouring paths at a time. The result is the shorter, so it is never longer
 * than the given order. It is not the shortest possible. The time is about n log n.
 */
final class TravelOrder {
  /** The longest run that is moved, as in Or's thesis. */
  private static final int LONGEST_RUN = 3;

  /** How many places are tried for a run at each of its ends. */
  private static final int NEIGHBOURS = 6;

  private static final int MOST_ROUNDS = 8;

  /** A smaller gain, in millimetres, is rounding error. */
  private static final double LEAST_GAIN = 1e-6;

  /** One path of the result, by its index among those given. */
  record Step(int path, boolean reversed) {}

  /** Path p starts at index 2p and ends at 2p + 1. Home comes last, as a path of no length. */
  private final List<Disc> ends;

  private final int home;
  private final boolean mayReverse;

  /** The tour: each end is joined to one other by a move through the air. */
  private final int[] joined;

  private TravelOrder(List<Disc> ends, boolean mayReverse) {
    this.ends = ends;
    this.mayReverse = mayReverse;
    home = ends.size() - 2;
    joined = new int[ends.size()];
  }

  /** {@code pathEnds} has the start and then the end of each path. */
  static List<Step> of(List<Disc> pathEnds, Disc home, boolean mayReverse) {
    List<Disc> ends = new ArrayList<>(pathEnds);
    ends.addAll(List.of(home, home));
    LinkIndex index = new LinkIndex(ends.stream().map(Link::at).toList());
    int[][] neighbours = new int[ends.size()][];
    for (int end = 0; end < ends.size(); end++) {
      neighbours[end] = nearestOthers(end, ends, index);
    }
    TravelOrder given = new TravelOrder(ends, mayReverse);
    for (int end = 1; end < ends.size(); end += 2) {
      given.join(end, (end + 1) % ends.size());
    }
    TravelOrder greedy = new TravelOrder(ends, mayReverse);
    greedy.joinNearest(index);
    given.improve(neighbours);
    greedy.improve(neighbours);
    return (greedy.length() < given.length() ? greedy : given).steps();
  }

  private static int[] nearestOthers(int end, List<Disc> ends, LinkIndex index) {
    int[] nearest = new int[Math.min(NEIGHBOURS, ends.size() - 1)];
    index.setOn(end, false);
    for (int i = 0; i < nearest.length; i++) {
      nearest[i] = index.find(ends.get(end));
      index.setOn(nearest[i], false);
    }
    IntStream.of(nearest).forEach(other -> index.setOn(other, true));
    index.setOn(end, true);
    return nearest;
  }

  private void joinNearest(LinkIndex index) {
    for (int end = 0; end < ends.size(); end++) {
      index.setOn(end, end < home && (mayReverse || end % 2 == 0));
    }
    int exit = otherEnd(home);
    for (int left = home / 2; left > 0; left--) {
      int entry = index.find(ends.get(exit));
      join(exit, entry);
      exit = otherEnd(entry);
      index.setOn(entry, false);
      index.setOn(exit, false);
    }
    join(exit, home);
  }

  private void improve(int[][] neighbours) {
    boolean improved = true;
    for (int round = 0; improved && round < MOST_ROUNDS; round++) {
      improved = false;
      for (int first = 0; first < home; first++) {
        improved |= moveRun(first, neighbours[first]);
      }
    }
  }

  /** Moves a run of paths that begins with an end, so that this end is joined to a neighbour. */
  private boolean moveRun(int first, int[] neighbours) {
    List<Integer> run = new ArrayList<>();
    for (int entry = first; run.size() < LONGEST_RUN && entry < home; ) {
      run.add(entry / 2);
      int last = otherEnd(entry);
      int before = joined[first];
      int after = joined[last];
      double saved = distance(before, first) + distance(last, after) - distance(before, after);
      for (int near : neighbours) {
        int far = joined[near];
        // A start that is always joined to an end keeps every path in its direction.
        boolean allowed = mayReverse || near % 2 != first % 2;
        double added = distance(near, first) + distance(last, far) - distance(near, far);
        if (allowed
            && saved - added > LEAST_GAIN
            && !run.contains(near / 2)
            && !run.contains(far / 2)) {
          join(before, after);
          join(near, first);
          join(last, far);
          return true;
        }
      }
      entry = after;
    }
    return false;
  }

  private List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    for (int entry = joined[otherEnd(home)]; entry < home; entry = joined[otherEnd(entry)]) {
      steps.add(new Step(entry / 2, entry % 2 == 1));
    }
    return steps;
  }

  private double length() {
    return IntStream.range(0, joined.length).mapToDouble(end -> distance(end, joined[end])).sum()
        / 2;
  }

  private void join(int one, int other) {
    joined[one] = other;
    joined[other] = one;
  }

  private double distance(int one, int other) {
    return ends.get(one).distanceTo(ends.get(other));
  }

  private static int otherEnd(int end) {
    return end ^ 1;
  }
}
