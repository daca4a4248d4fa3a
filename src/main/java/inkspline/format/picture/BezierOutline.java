package inkspline.format.picture;

import inkspline.brush.Fill;
import inkspline.brush.Inking;
import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.util.ArrayList;
import java.util.List;

/**
 * A fill as a vector file wants it: Bézier curves, smooth at any zoom. A plain stroke's outline
 * loses its inner loops too, so that a cutter or an editor sees only the edge of the ink, and
 * begins where the stroke does, so that a reader can tell which way it was written.
 */
final class BezierOutline {
  /** The accuracy, as fractions of a stroke's width and of its size; the coarser counts. */
  private static final double WIDTH_ACCURACY = 1.0 / 200;

  private static final double SIZE_ACCURACY = 1.0 / 50_000;

  private final List<double[]> rings;
  private final int argb;
  private final double accuracy;

  private BezierOutline(Stroke stroke, Fill fill, double accuracy) {
    List<double[]> drawn = fill.outline().rings();
    // A hairy brush's rings have holes, which turn the other way.
    boolean plain = stroke.style().tip() != Style.Tip.HAIRY;
    rings = new ArrayList<>(plain ? RingUnion.of(drawn, accuracy) : drawn);
    if (plain && !rings.isEmpty()) {
      rings.set(0, beginningNear(stroke.skeleton().curve().knot(0), rings.get(0)));
    }
    argb = fill.argb();
    this.accuracy = accuracy;
  }

  /** A stroke's fills, in the order of painting. */
  static List<BezierOutline> of(Stroke stroke) {
    double accuracy = accuracyFor(stroke);
    return Inking.of(stroke, accuracy / 2).stream()
        .map(fill -> new BezierOutline(stroke, fill, accuracy / 2))
        .toList();
  }

  /** How far, in page units, the curves may stray from the edge of a stroke's ink. */
  static double accuracyFor(Stroke stroke) {
    return Math.max(
        WIDTH_ACCURACY * stroke.style().width(), SIZE_ACCURACY * stroke.bounds().longerSide());
  }

  int argb() {
    return argb;
  }

  /** Gives closed paths for the non-zero winding rule. */
  void trace(CurveSink sink) {
    rings.forEach(ring -> BezierRing.trace(ring, accuracy, sink));
  }

  private static double[] beginningNear(Point start, double[] ring) {
    int open = ring.length - 2;
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at < open; at += 2) {
      double distance = Distances.length(ring[at] - start.x(), ring[at + 1] - start.y());
      if (distance < least) {
        least = distance;
        nearest = at;
      }
    }
    double[] turned = new double[ring.length];
    System.arraycopy(ring, nearest, turned, 0, open - nearest);
    System.arraycopy(ring, 0, turned, open - nearest, nearest + 2);
    return turned;
  }
}
