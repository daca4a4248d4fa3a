package inkspline.scan;

import inkspline.edit.compose.Em;
import inkspline.edit.compose.Zone;
import inkspline.geometry.Box;
import inkspline.geometry.numeric.Ranks;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Finds where the letters of a line stand, from the feet of those that neither descend nor float. A
 * line of handwriting wanders, so each letter goes by its nearest neighbours.
 */
final class Baseline {
  private static final int NEIGHBOURS = 5;

  /** A foot within this many x-heights of its neighbours' is on the line; further, it is a tail. */
  private static final double MAX_BOUNCE = 0.55;

  /** The depth of a descender, in x-heights, if its top does not raise it. */
  private static final double MAX_TAIL = 0.65;

  /** Tall letters take at most this much of the em, however small the others are. */
  private static final double MAX_TALL_HEIGHT = 780;

  /** A letter's label, and the box around its centre lines once the writing is level. */
  record Letter(String label, Box box) {
    Optional<Zone> zone() {
      return label.isEmpty() ? Optional.empty() : Zone.of(label.codePointAt(0));
    }

    /** An f descends in many hands, and so does a cedilla or an ogonek. */
    boolean stands() {
      return zone().filter(zone -> zone.depth(1) == 0).isPresent() && !"fçşąęįų".contains(label);
    }

    /** Whether it fills a zone, with no dot or accent above. */
    boolean isPlain(Zone wanted) {
      return zone().equals(Optional.of(wanted))
          && label.codePointAt(0) < 0x80
          && !"ij".contains(label);
    }
  }

  private Baseline() {}

  /** The x-height of a hand; of one without small letters, that which suits its others. */
  static double xHeight(List<Letter> letters) {
    double[] small = heights(letters, letter -> letter.isPlain(Zone.SMALL));
    double[] tall =
        heights(letters, letter -> letter.isPlain(Zone.CAPITAL) || letter.isPlain(Zone.ASCENDING));
    if (small.length == 0) {
      return Ranks.median(tall.length > 0 ? tall : heights(letters, letter -> true))
          * Em.X_HEIGHT
          / Em.CAP_HEIGHT;
    }
    return Math.max(
        Ranks.median(small),
        tall.length == 0 ? 0 : Ranks.median(tall) * Em.X_HEIGHT / MAX_TALL_HEIGHT);
  }

  /** The y of the baseline under one of a line's letters. */
  static double under(Letter letter, List<Letter> line, double xHeight) {
    // Letters that are written one by one often stand on the line, tail and all.
    if (letter.zone().equals(Optional.of(Zone.DESCENDING))) {
      double byTail = letter.box().maxY() - MAX_TAIL * xHeight;
      return letter.isPlain(Zone.DESCENDING)
          ? Math.max(byTail, letter.box().minY() + xHeight)
          : byTail;
    }
    List<Letter> standing = line.stream().filter(Letter::stands).toList();
    double x = letter.box().centre().x();
    double usual =
        Ranks.median(
            (standing.isEmpty() ? line : standing)
                .stream()
                    .sorted(
                        Comparator.comparingDouble(other -> Math.abs(other.box().centre().x() - x)))
                    .limit(NEIGHBOURS)
                    .mapToDouble(other -> other.box().maxY())
                    .toArray());
    // In a font a letter's chance bounce would repeat wherever it is typed, so it is taken out.
    boolean onLine =
        letter.stands() && Math.abs(letter.box().maxY() - usual) < MAX_BOUNCE * xHeight;
    return onLine ? letter.box().maxY() : usual;
  }

  private static double[] heights(List<Letter> letters, Predicate<Letter> wanted) {
    return letters.stream().filter(wanted).mapToDouble(letter -> letter.box().height()).toArray();
  }
}
