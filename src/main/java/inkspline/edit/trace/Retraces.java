package inkspline.edit.trace;

import inkspline.edit.trace.Branch.End;
import inkspline.geometry.Distances;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the branches that the pen passed over twice, and puts two passes in the place of each.
 *
 * <p>Such a branch is the stem of a Y at each end that does not stop: the cusp of an n, or the
 * middle of a shallow crossing. Only a junction of an odd number of branches needs one, and two of
 * those are left for the pen to start and stop at.
 */
final class Retraces {
  /** The arms' sharper turn into the stem, in radians, plus its length's cost: a T is over this. */
  private static final double MAX_COST = Math.toRadians(100);

  /** What a width of length weighs against a radian of turning: short retraces are likelier. */
  private static final double LENGTH_COST = 0.03;

  /** Passes whose centres come this near, in radii, have crossed rather than touched. */
  private static final double CROSSING_OFFSET = 0.25;

  private record Candidate(Branch branch, double turn, double penRadius) {
    double cost() {
      return turn + LENGTH_COST * branch.start.line.length() / (2 * penRadius);
    }
  }

  private Retraces() {}

  /** The branches are those of one connected shape. */
  static List<Branch> split(List<Branch> branches) {
    long odd =
        branches.stream()
            .flatMap(branch -> branch.ends().stream())
            .map(end -> end.junction)
            .distinct()
            .filter(Branch.Junction::isOdd)
            .count();
    if (odd <= 2) {
      return branches;
    }
    List<Candidate> candidates =
        branches.stream()
            .filter(Retraces::joinsOddJunctions)
            .map(Retraces::candidate)
            .filter(candidate -> candidate.cost() < MAX_COST)
            .sorted(Comparator.comparingDouble(Candidate::cost))
            .toList();
    Set<Branch> result = new LinkedHashSet<>(branches);
    for (Candidate candidate : candidates) {
      Branch branch = candidate.branch();
      if (odd > 2 && joinsOddJunctions(branch)) {
        odd -= 2;
        result.remove(branch);
        branch.ends().forEach(end -> end.junction.ends.remove(end));
        result.add(pass(candidate, 1));
        result.add(pass(candidate, -1));
      }
    }
    return List.copyOf(result);
  }

  private static boolean joinsOddJunctions(Branch branch) {
    return branch.start.junction.isOdd()
        && branch.end.junction.isOdd()
        && !branch.start.junction.equals(branch.end.junction);
  }

  private static Candidate candidate(Branch branch) {
    double turn = 0;
    List<End> arms = new ArrayList<>();
    for (End stem : branch.ends()) {
      List<End> straightest =
          stem.junction.ends.stream()
              .filter(arm -> !arm.equals(stem))
              .sorted(Comparator.comparingDouble(arm -> Links.turn(stem, arm)))
              .limit(2)
              .toList();
      for (End arm : straightest) {
        turn = Math.max(turn, Links.turn(stem, arm));
        arms.add(arm);
      }
    }
    double penRadius = arms.stream().mapToDouble(arm -> arm.tip().radius()).average().orElseThrow();
    return new Candidate(branch, turn, penRadius);
  }

  /** A pass of the pen's own width along one side of the branch, 1 or −1. */
  private static Branch pass(Candidate candidate, int side) {
    Branch branch = candidate.branch();
    List<Disc> discs = branch.start.line.discs();
    Disc narrowest = discs.stream().min(Comparator.comparingDouble(Disc::radius)).orElseThrow();
    boolean crosses = narrowest.radius() < (1 + CROSSING_OFFSET) * candidate.penRadius();
    boolean startsAtCusp = branch.start.junction.ends.size() < 2;
    boolean endsAtCusp = branch.end.junction.ends.size() < 2;
    List<Disc> pass = new ArrayList<>();
    int sign = side;
    for (int i = 0; i < discs.size(); i++) {
      Disc disc = discs.get(i);
      Disc before = discs.get(Math.max(0, i - 1));
      Disc after = discs.get(Math.min(discs.size() - 1, i + 1));
      double radius = Math.min(disc.radius(), candidate.penRadius());
      double dx = after.x() - before.x();
      double dy = after.y() - before.y();
      double length = Distances.length(dx, dy);
      double offset = length == 0 ? 0 : sign * (disc.radius() - radius) / length;
      pass.add(new Disc(disc.x() - offset * dy, disc.y() + offset * dx, radius));
      sign = crosses && !startsAtCusp && !endsAtCusp && disc.equals(narrowest) ? -side : sign;
    }
    return new Branch(
        branch.start.junction,
        branch.start.node,
        new CentreLine(pass),
        branch.end.junction,
        branch.end.node);
  }
}
