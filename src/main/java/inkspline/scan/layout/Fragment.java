package inkspline.scan.layout;

import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.Disc;
import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.geometry.numeric.Ranks;
import inkspline.practice.model.StrokePath;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A stroke, or a part of one that joins several characters. Its measures are in {@link LineSpace}.
 *
 * @param stroke the whole stroke, on the page
 * @param from the first of its discs here
 * @param to the last
 * @param even discs about a radius apart
 * @param box around its ink
 */
record Fragment(
    CentreLine stroke, int from, int to, List<Disc> even, StrokePath path, Box box, Point centre) {
  private static final int MAX_DISCS = 200;

  static Fragment of(CentreLine stroke, AffineTransform toLine) {
    return of(stroke, 0, stroke.discs().size() - 1, toLine);
  }

  static Fragment of(CentreLine stroke, int from, int to, AffineTransform toLine) {
    CentreLine part =
        new CentreLine(stroke.discs().subList(from, to + 1))
            .mapped(disc -> LineSpace.apply(toLine, disc));
    List<Disc> even =
        part.resampled((int) Math.min(MAX_DISCS, 2 + 2 * part.length() / part.maxWidth()));
    double[] xy =
        even.stream().flatMapToDouble(disc -> DoubleStream.of(disc.x(), disc.y())).toArray();
    Point centre =
        new Point(
            even.stream().mapToDouble(Disc::x).sum() / even.size(),
            even.stream().mapToDouble(Disc::y).sum() / even.size());
    return new Fragment(stroke, from, to, even, StrokePath.through(xy), part.reach(), centre);
  }

  /** Its length with its round ends, so that a dot has one too. */
  double length() {
    return path.length() + 2 * even.get(0).radius();
  }

  /** Its middle, on the page. */
  Disc middle() {
    return stroke.discs().get((from + to) / 2);
  }

  boolean touches(Fragment other) {
    if (box.intersects(other.box)) {
      for (Disc own : even) {
        for (Disc theirs : other.even) {
          if (own.distanceTo(theirs) <= own.radius() + theirs.radius()) {
            return true;
          }
        }
      }
    }
    return false;
  }

  static double totalLength(List<Fragment> fragments) {
    return fragments.stream().mapToDouble(Fragment::length).sum();
  }

  static Box bounds(List<Fragment> fragments) {
    return fragments.stream().map(Fragment::box).reduce(Box::union).orElseThrow();
  }

  /** The height of the taller strokes: from two thirds of a character to a whole letter. */
  static double usualHeight(List<Fragment> fragments) {
    return Ranks.weightedQuantile(
        fragments, fragment -> fragment.box.height(), Fragment::length, 0.75);
  }

  /** Splits fragments where a gap runs across their line, and lists the groups along it. */
  static List<List<Fragment>> groupedByGaps(List<Fragment> fragments) {
    List<List<Fragment>> groups = new ArrayList<>();
    double end = Double.NEGATIVE_INFINITY;
    for (Fragment fragment :
        fragments.stream().sorted(Comparator.comparingDouble(one -> one.box.minX())).toList()) {
      if (fragment.box.minX() > end) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(fragment);
      end = Math.max(end, fragment.box.maxX());
    }
    return groups;
  }
}
