package inkspline.edit.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * Takes the short swellings out of the radii of an even pen, by a morphological opening. They are
 * those of forks and corners; a brush's are its own, and stay.
 */
final class Swellings {
  /** A pen is even if the upper quartile of its radii is under this multiple of the lower. */
  private static final double MAX_EVEN_SPREAD = 1.25;

  /** A short swelling reaches up to this many discs each way. */
  private static final int REACH = 5;

  private Swellings() {}

  /** The lines are those of one shape or character. */
  static List<CentreLine> removed(List<CentreLine> lines) {
    List<Disc> discs = lines.stream().flatMap(line -> line.discs().stream()).toList();
    double lower = Quantiles.weighted(discs, Disc::radius, disc -> 1, 0.25);
    double upper = Quantiles.weighted(discs, Disc::radius, disc -> 1, 0.75);
    return upper < MAX_EVEN_SPREAD * lower ? lines.stream().map(Swellings::opened).toList() : lines;
  }

  private static CentreLine opened(CentreLine line) {
    return line.discs().size() <= 2 * REACH
        ? line
        : new CentreLine(filtered(filtered(line.discs(), Math::min), Math::max));
  }

  private static List<Disc> filtered(List<Disc> discs, DoubleBinaryOperator extreme) {
    List<Disc> filtered = new ArrayList<>();
    for (int i = 0; i < discs.size(); i++) {
      List<Disc> near =
          discs.subList(Math.max(0, i - REACH), Math.min(discs.size(), i + REACH + 1));
      double radius = near.stream().mapToDouble(Disc::radius).reduce(extreme).orElseThrow();
      filtered.add(new Disc(discs.get(i).x(), discs.get(i).y(), radius));
    }
    return filtered;
  }
}
