package inkspline.edit.trace;

import inkspline.geometry.Box;
import inkspline.geometry.Distances;
import java.util.ArrayList;
import java.util.List;

/**
 * Describes pairs of strokes to the network of {@link StrokeOrder}. Lengths are fractions of the
 * height of the writing. Any change here needs new weights.
 */
final class OrderFeatures {
  private static final int POINTS = 9;

  /** The ends of a stroke are this near to ink that they touch. */
  private static final double TOUCHING = 0.04;

  /** Further than this is another character or word, so that a row may be of any length. */
  private static final double FAR = 1.5;

  /** The places between two strokes at which a blank line is looked for. */
  private static final int CUTS = 8;

  /** The strokes that are looked at round one, each way in the list. */
  private static final int NEIGHBOURS = StrokeOrder.MAX_COMPETING;

  /** A stroke that is scaled by the height, from the top left of the writing. */
  private record Outline(List<Disc> points, Box box) {
    static Outline of(CentreLine line) {
      List<Disc> points = line.resampled(POINTS);
      return new Outline(points, line.reach());
    }

    Disc middle() {
      return points.get(points.size() / 2);
    }

    double distanceTo(Disc disc) {
      double squared = Double.POSITIVE_INFINITY;
      Disc a = points.get(0);
      for (Disc b : points) {
        squared =
            Math.min(
                squared,
                Distances.squaredToSegment(disc.x(), disc.y(), a.x(), a.y(), b.x(), b.y()));
        a = b;
      }
      return Math.sqrt(squared);
    }
  }

  private final List<Outline> strokes = new ArrayList<>();
  private final List<float[]> descriptions = new ArrayList<>();
  private final double width;

  /** At least one line, sorted by their left edges. */
  OrderFeatures(List<CentreLine> lines) {
    List<CentreLine> bare =
        lines.stream().map(l -> l.mapped(d -> new Disc(d.x(), d.y(), 0))).toList();
    Box all = bare.stream().map(CentreLine::reach).reduce(Box::union).orElseThrow();
    // A flat character, such as 二, has its width as its size.
    double widest = Quantiles.weighted(bare, line -> line.reach().width(), line -> 1, 0.5);
    double size =
        Math.max(Double.MIN_NORMAL, Math.max(all.height(), Math.min(widest, 2 * all.height())));
    width = all.width() / size;
    for (CentreLine line : bare) {
      strokes.add(
          Outline.of(
              line.mapped(
                  d -> new Disc((d.x() - all.minX()) / size, (d.y() - all.minY()) / size, 0))));
    }
    for (int i = 0; i < strokes.size(); i++) {
      descriptions.add(describe(i));
    }
  }

  /** Whether two strokes are so far apart that the left one simply comes first. */
  boolean areFarApart(int first, int second) {
    Box left = strokes.get(Math.min(first, second)).box();
    return strokes.get(Math.max(first, second)).box().minX() > left.maxX() + FAR;
  }

  float[] of(int first, int second) {
    Outline one = strokes.get(first);
    Outline other = strokes.get(second);
    Features features = new Features().add(descriptions.get(first)).add(descriptions.get(second));
    features.addLog(Math.min(width, 2 * FAR));
    for (int i = 0; i < POINTS; i += POINTS / 2) {
      for (int j = 0; j < POINTS; j += POINTS / 2) {
        addOffset(one.points().get(i), other.points().get(j), features);
      }
      addLength(other.distanceTo(one.points().get(i)), features);
      addLength(one.distanceTo(other.points().get(i)), features);
    }
    addLength(one.points().stream().mapToDouble(other::distanceTo).min().orElseThrow(), features);
    Box a = one.box();
    Box b = other.box();
    for (double offset :
        new double[] {
          b.minX() - a.minX(), b.maxX() - a.maxX(), b.minX() - a.maxX(), b.maxX() - a.minX(),
          b.minY() - a.minY(), b.maxY() - a.maxY(), b.minY() - a.maxY(), b.maxY() - a.minY()
        }) {
      addLength(offset, features);
    }
    List<Box> near = neighbours(first).stream().map(Outline::box).toList();
    addCuts(a, b, near, features);
    addCuts(
        transposed(a),
        transposed(b),
        near.stream().map(OrderFeatures::transposed).toList(),
        features);
    return features.toArray();
  }

  private float[] describe(int index) {
    Outline stroke = strokes.get(index);
    Features features = new Features();
    for (int i = 2; i < POINTS; i += 2) {
      features.add(Direction.between(stroke.points().get(i - 2), stroke.points().get(i)));
    }
    Box box = stroke.box();
    features.add(2 * box.minY() - 1).add(2 * box.maxY() - 1);
    for (double length : new double[] {box.width(), box.height(), box.minX(), width - box.maxX()}) {
      addLength(Math.min(length, FAR), features);
    }
    for (int i = 0; i < POINTS; i += POINTS / 2) {
      Disc point = stroke.points().get(i);
      float[] round = new float[8];
      int touching = 0;
      for (Outline other : neighbours(index)) {
        if (!other.equals(stroke)) {
          touching += other.distanceTo(point) < TOUCHING ? 1 : 0;
          Disc middle = other.middle();
          double angle = Math.atan2(middle.y() - point.y(), middle.x() - point.x());
          Features.addToBins(round, angle, Math.max(0, 1 - 2 * middle.distanceTo(point)));
        }
      }
      features.addLog(touching).add(round);
    }
    return features.toArray();
  }

  private List<Outline> neighbours(int index) {
    return strokes.subList(
        Math.max(0, index - NEIGHBOURS), Math.min(strokes.size(), index + NEIGHBOURS));
  }

  /**
   * How cleanly a vertical line can part two boxes: how much of the other strokes it must cut off,
   * of all of them and of those level with the two. Parts of a character lie either side of such
   * lines.
   */
  private static void addCuts(Box one, Box other, List<Box> boxes, Features features) {
    Box both = one.union(other);
    double least = 1;
    double leastLevel = 1;
    for (int i = 0; i < CUTS; i++) {
      double x = one.centre().x() + (i + 0.5) / CUTS * (other.centre().x() - one.centre().x());
      double cut = 0;
      double cutLevel = 0;
      for (Box box : boxes) {
        double depth = Math.max(0, Math.min(x - box.minX(), box.maxX() - x));
        cut += depth;
        cutLevel += box.minY() <= both.maxY() && box.maxY() >= both.minY() ? depth : 0;
      }
      least = Math.min(least, cut);
      leastLevel = Math.min(leastLevel, cutLevel);
    }
    addLength(least, features);
    addLength(leastLevel, features);
  }

  private static Box transposed(Box box) {
    return new Box(box.minY(), box.minX(), box.maxY(), box.maxX());
  }

  private static void addOffset(Disc from, Disc to, Features features) {
    addLength(to.x() - from.x(), features);
    addLength(to.y() - from.y(), features);
  }

  private static void addLength(double length, Features features) {
    features.addLog(length / TOUCHING);
  }
}
