package inkspline.edit.trace;

import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.ink.Progress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * A connected piece of ink.
 *
 * @param rings its {@link Contours}
 * @param axis its pruned medial axis, as {@link Chains}
 * @param penWidth the width of one pass of the pen that wrote it
 * @param unit the length by which its details are judged: the width of its pen, or of a usual one
 *     for writing of its size if its own is finer
 */
record InkShape(List<List<Point>> rings, List<CentreLine> axis, double penWidth, double unit) {
  /** Crossings and retraced parts widen ink, so the pen is found below the median. */
  private static final double PEN_QUANTILE = 0.35;

  /** At this length, in widths, a shape says as much about its pen as the rest of the mask does. */
  private static final double TELLING_LENGTH = 10;

  /** However short a shape is, its pen is within this factor of its own width. */
  private static final double MAX_PEN_RATIO = 1.6;

  /** The height of a shape in the widths of the finest pen that the networks know well. */
  private static final double MAX_HEIGHT_UNITS = 32;

  /** Writing is at most this many times as high as a shape of it is large. */
  private static final double MAX_HEIGHT_RATIO = 4;

  /** Ink with more holes is a texture, such as the cloth under the paper. */
  private static final int MAX_HOLES = 3000;

  /** The shapes of a mask, from the top down. */
  static List<InkShape> allOf(InkMask mask, Progress progress) {
    List<InkShape> shapes = new ArrayList<>();
    List<List<List<Point>>> contours = Contours.byShape(mask);
    for (List<List<Point>> rings : contours) {
      progress.report((double) shapes.size() / contours.size());
      if (rings.size() > MAX_HOLES) {
        continue;
      }
      List<CentreLine> axis = Chains.of(SpurPruner.prune(MedialAxis.of(rings, mask)));
      if (!axis.isEmpty()) {
        // The discs are spaced in proportion to their radii.
        List<Disc> discs = axis.stream().flatMap(line -> line.discs().stream()).toList();
        double radius = Quantiles.weighted(discs, Disc::radius, Disc::radius, PEN_QUANTILE);
        shapes.add(new InkShape(rings, axis, 2 * radius, 2 * radius));
      }
    }
    double pen = usual(shapes, InkShape::penWidth);
    double height = usual(shapes, shape -> shape.bounds().height());
    return shapes.stream().map(shape -> shape.amongOthers(pen, height)).toList();
  }

  /** The median of a measure over the lines of some shapes. */
  static double usual(List<InkShape> shapes, ToDoubleFunction<InkShape> measure) {
    return Quantiles.weighted(shapes, measure, shape -> shape.length() / shape.penWidth, 0.5);
  }

  Box bounds() {
    return axis.stream().map(CentreLine::reach).reduce(Box::union).orElseThrow();
  }

  /** How many ends of the axis's lines lie at each tip and fork. */
  Map<Disc, Integer> degrees() {
    Map<Disc, Integer> degrees = new HashMap<>();
    for (CentreLine line : axis) {
      degrees.merge(line.first(), 1, Integer::sum);
      degrees.merge(line.last(), 1, Integer::sum);
    }
    return degrees;
  }

  double length() {
    return axis.stream().mapToDouble(CentreLine::length).sum();
  }

  private InkShape amongOthers(double usualPen, double usualHeight) {
    double bounded =
        Math.max(penWidth / MAX_PEN_RATIO, Math.min(penWidth * MAX_PEN_RATIO, usualPen));
    double trust = length() / (length() + TELLING_LENGTH * penWidth);
    double pen = bounded + trust * (penWidth - bounded);
    // Small writing in a large frame keeps its own scale.
    double height = Math.min(usualHeight, MAX_HEIGHT_RATIO * bounds().longerSide());
    return new InkShape(rings, axis, pen, Math.max(pen, height / MAX_HEIGHT_UNITS));
  }
}
