package inkspline.edit.trace;

import inkspline.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * A connected piece of ink.
 *
 * @param rings its {@link Contours}
 * @param axis its pruned medial axis, as {@link Chains}
 * @param penWidth the width of one pass of the pen that wrote it
 */
record InkShape(List<List<Point>> rings, List<CentreLine> axis, double penWidth) {
  /** Crossings and retraced parts widen ink, so the pen is found below the median. */
  private static final double PEN_QUANTILE = 0.35;

  /** At this length, in widths, a shape says as much about its pen as the rest of the mask does. */
  private static final double TELLING_LENGTH = 10;

  /** However short a shape is, its pen is within this factor of its own width. */
  private static final double MAX_PEN_RATIO = 1.6;

  /** The shapes of a mask, from the top down. */
  static List<InkShape> allOf(InkMask mask) {
    List<InkShape> shapes = new ArrayList<>();
    for (List<List<Point>> rings : Contours.byShape(mask)) {
      List<CentreLine> axis = Chains.of(SpurPruner.prune(MedialAxis.of(rings, mask)));
      if (!axis.isEmpty()) {
        // The discs are spaced in proportion to their radii.
        List<Disc> discs = axis.stream().flatMap(line -> line.discs().stream()).toList();
        double radius = Quantiles.weighted(discs, Disc::radius, Disc::radius, PEN_QUANTILE);
        shapes.add(new InkShape(rings, axis, 2 * radius));
      }
    }
    double usual = usualPenWidth(shapes);
    return shapes.stream().map(shape -> shape.withPenNearer(usual)).toList();
  }

  /** The pen that wrote most of the lines. */
  static double usualPenWidth(List<InkShape> shapes) {
    return Quantiles.weighted(shapes, InkShape::penWidth, InkShape::length, 0.5);
  }

  double length() {
    return axis.stream().mapToDouble(CentreLine::length).sum();
  }

  private InkShape withPenNearer(double usual) {
    double bounded = Math.max(penWidth / MAX_PEN_RATIO, Math.min(penWidth * MAX_PEN_RATIO, usual));
    double trust = length() / (length() + TELLING_LENGTH * penWidth);
    return new InkShape(rings, axis, bounded + trust * (penWidth - bounded));
  }
}
