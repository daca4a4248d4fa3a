package inkspline.scan.layout;

import inkspline.edit.trace.CentreLine;
import inkspline.geometry.Box;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/**
 * A character of the text with its ink; or ink that has no character, or a character that has none.
 *
 * @param label the character, or the empty string
 * @param number the character's place in the text, from 1, spaces left out; for ink without one,
 *     the place of the character before it, or 0
 * @param line the row or column that the ink is in, from 0
 * @param ink on the page, in no order, with strokes cut where they join another character
 * @param strokes the whole strokes that begin in it
 * @param speck whether it is unlabelled, and too small to be a character
 */
public record Cell(
    String label,
    int number,
    int line,
    List<CentreLine> ink,
    List<CentreLine> strokes,
    boolean speck) {
  /** Whether the text has it and the picture does not. */
  public boolean isMissing() {
    return ink.isEmpty();
  }

  /** Whether the picture has it and the text does not. */
  public boolean isExtra() {
    return label.isEmpty() && !speck;
  }

  /** Whether it shares a stroke with a neighbour. */
  public boolean isJoined() {
    return !ink.equals(strokes);
  }

  /** The box around its ink, which it must have. */
  public Box reach() {
    return ink.stream().map(CentreLine::reach).reduce(Box::union).orElseThrow();
  }

  static Cell of(String label, int number, int line, List<Fragment> fragments, boolean speck) {
    IdentityHashMap<CentreLine, List<Fragment>> byStroke = new IdentityHashMap<>();
    fragments.forEach(
        fragment ->
            byStroke.computeIfAbsent(fragment.stroke(), stroke -> new ArrayList<>()).add(fragment));
    List<CentreLine> ink = new ArrayList<>();
    List<CentreLine> strokes = new ArrayList<>();
    for (Fragment fragment : fragments) {
      List<Fragment> own = Objects.requireNonNull(byStroke.get(fragment.stroke()));
      if (own.stream()
          .noneMatch(other -> other.from() < fragment.from() && other.to() == fragment.from())) {
        int to = fragment.to();
        for (Fragment next :
            own.stream().sorted(Comparator.comparingInt(Fragment::from)).toList()) {
          to = next.from() == to ? next.to() : to;
        }
        ink.add(new CentreLine(fragment.stroke().discs().subList(fragment.from(), to + 1)));
      }
      if (fragment.from() == 0) {
        strokes.add(fragment.stroke());
      }
    }
    return new Cell(label, number, line, List.copyOf(ink), List.copyOf(strokes), speck);
  }
}
