package inkspline.edit.trace;

import inkspline.edit.trace.Branch.End;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decides by which branch the pen left each junction, and so gives the ends their partners.
 *
 * <p>The ends that turn least are paired first. That can close a ring, as in the loop of an e,
 * which is then spliced into a line that it touches, or else opened.
 */
final class Pairing {
  /** The most turning, in radians, that a splice may add: less than the two right angles of a Φ. */
  private static final double MAX_SPLICE_TURN = Math.toRadians(150);

  private record Choice(End one, End other, double turn) {}

  private final DisjointSets<Branch> lines = new DisjointSets<>();

  /** An end of the pair that closed each ring, by the branch that stands for the ring. */
  private final Map<Branch, End> rings = new HashMap<>();

  private Pairing() {}

  static void pair(List<End> ends) {
    Pairing pairing = new Pairing();
    List<Choice> choices = new ArrayList<>();
    for (End one : ends) {
      List<End> together = one.junction.ends;
      for (End other : together.subList(0, together.indexOf(one))) {
        // Two ends alone, as at a cusp, have nowhere else to go.
        choices.add(new Choice(one, other, together.size() == 2 ? 0 : Links.turn(one, other)));
      }
    }
    choices.stream().sorted(Comparator.comparingDouble(Choice::turn)).forEach(pairing::take);
    choices.stream()
        .sorted(Comparator.comparingDouble(Pairing::addedTurn))
        .toList()
        .forEach(pairing::splice);
    for (End end : pairing.rings.values()) {
      join(end.partner, null);
      join(end, null);
    }
  }

  private void take(Choice choice) {
    if (choice.one().partner == null && choice.other().partner == null) {
      join(choice.one(), choice.other());
      if (!lines.union(choice.one().branch(), choice.other().branch())) {
        rings.put(lines.find(choice.one().branch()), choice.one());
      }
    }
  }

  /** Pairs two ends of different lines, and their partners too, if either line is a ring. */
  private void splice(Choice choice) {
    Branch one = lines.find(choice.one().branch());
    Branch other = lines.find(choice.other().branch());
    if (one.equals(other)
        || !(rings.containsKey(one) || rings.containsKey(other))
        || addedTurn(choice) > MAX_SPLICE_TURN) {
      return;
    }
    join(choice.one().partner, choice.other().partner);
    join(choice.one(), choice.other());
    lines.union(one, other);
    End oneClosing = rings.remove(one);
    End otherClosing = rings.remove(other);
    if (oneClosing != null && otherClosing != null) {
      rings.put(lines.find(one), oneClosing);
    }
  }

  private static double addedTurn(Choice choice) {
    End one = choice.one();
    End other = choice.other();
    return choice.turn()
        + turn(one.partner, other.partner)
        - turn(one, one.partner)
        - turn(other, other.partner);
  }

  private static double turn(@Nullable End one, @Nullable End other) {
    return one == null || other == null ? 0 : Links.turn(one, other);
  }

  private static void join(@Nullable End one, @Nullable End other) {
    if (one != null) {
      one.partner = other;
    }
    if (other != null) {
      other.partner = one;
    }
  }
}
