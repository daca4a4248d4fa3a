package inkspline.scan.layout;

import inkspline.edit.trace.Disc;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts a stroke that is too long for one character wherever a character might end. */
final class Ligatures {
  /** Cuts lie at least this fraction of a character's greatest width apart. */
  private static final double MIN_FRAGMENT = 0.2;

  /** This much line, in the same widths, may lie on the wrong side of a cut: a tail, say. */
  private static final double MAX_ASTRAY = 0.4;

  private Ligatures() {}

  /**
   * The fragments of a whole stroke. It is cut only where nearly all that comes before the cut lies
   * on one side of it, and nearly all after it on the other, so loops and retraced stems stay
   * whole.
   */
  static List<Fragment> cut(Fragment whole, double widest, AffineTransform toLine) {
    if (whole.box().width() <= widest) {
      return List.of(whole);
    }
    List<Disc> discs =
        whole.stroke().discs().stream().map(disc -> LineSpace.apply(toLine, disc)).toList();
    int last = discs.size() - 1;
    double forwards = discs.get(last).x() < discs.get(0).x() ? -1 : 1;
    double[] along = discs.stream().mapToDouble(disc -> forwards * disc.x()).toArray();
    double step = MIN_FRAGMENT * widest;
    List<Fragment> fragments = new ArrayList<>();
    int from = 0;
    double start = Arrays.stream(along).min().orElseThrow();
    double end = Arrays.stream(along).max().orElseThrow();
    int window = (int) Math.ceil(last * widest / whole.length());
    for (int i = 1; i < last; i++) {
      if (along[i] > start + step
          && along[i] < end - step
          && isShallow(discs.get(i - 1), discs.get(i + 1))
          && divides(along, i, window)) {
        fragments.add(Fragment.of(whole.stroke(), from, i, toLine));
        from = i;
        start = along[i];
      }
    }
    fragments.add(Fragment.of(whole.stroke(), from, last, toLine));
    return fragments;
  }

  /** Whether a disc divides its neighbours along the stroke as it does along the line. */
  private static boolean divides(double[] along, int cut, int window) {
    long astray =
        IntStream.range(Math.max(0, cut - 2 * window), Math.min(along.length, cut + 2 * window))
            .filter(i -> (i - cut) * (along[i] - along[cut]) < 0)
            .count();
    return astray <= MAX_ASTRAY * window;
  }

  /** A steep part is a letter's stem. */
  private static boolean isShallow(Disc before, Disc after) {
    return Math.abs(after.y() - before.y()) < 2 * Math.abs(after.x() - before.x());
  }
}
