package inkspline.format.svg;

import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.Disc;
import inkspline.edit.trace.TracedRegion;
import inkspline.format.reading.LimitException;
import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.ink.Stroke;
import java.util.ArrayList;
import java.util.List;

/** Finds the pen strokes and dots that filled shapes are the outlines of. */
final class FilledShapes {
  /** A shape whose area is this many squares of its greatest width is a line, however wide. */
  private static final double MIN_ELONGATION = 5;

  /** Any other is a dot or a dab only up to this fraction of the drawing's size. */
  private static final double MAX_ROUND_WIDTH = 0.15;

  private static final double MAX_ANGULAR_WIDTH = 0.04;

  /** A polygon of more sides stands for a curve. */
  private static final int MAX_ANGULAR_SIDES = 10;

  /** An outline begins at its stroke's start if it begins within this many widths of an end. */
  private static final double START_WIDTHS = 1.5;

  /** A shape of more lines than this is a whole piece of writing, not one stroke of the pen. */
  private static final int MAX_PIECES = 4;

  /** The most tracing for one file: that of some 100,000 strokes of handwriting. */
  private static final double MAX_EDGE_PIXELS = 3e8;

  private final double drawingSize;
  private double edgePixels;

  FilledShapes(double drawingSize) {
    this.drawingSize = drawingSize;
  }

  /**
   * The strokes that draw a mark's fill; none if no pen could have.
   *
   * @param rim the width of a line round the fill, which widens the strokes
   */
  List<Stroke> strokes(Mark mark, int argb, double rim) {
    Box box = mark.bounds();
    if (mark.element().equals("circle") && Math.abs(box.width() / box.height() - 1) < 1e-9) {
      Disc dot = new Disc(box.centre().x(), box.centre().y(), (box.width() + rim) / 2);
      return box.width() <= MAX_ROUND_WIDTH * drawingSize
          ? List.of(new CentreLine(List.of(dot)).toStroke(argb))
          : List.of();
    } else if (edgePixels > MAX_EDGE_PIXELS) {
      throw new LimitException(
          "the filled shapes are over the limit of 300 million pixels of edge");
    }
    TracedRegion traced = TracedRegion.of(mark.region());
    edgePixels += traced.edgePixels();
    if (!isPenMark(mark, traced)) {
      return List.of();
    }
    return inWritingOrder(traced.lines(), mark).stream()
        .map(line -> line.mapped(d -> new Disc(d.x(), d.y(), d.radius() + rim / 2)).toStroke(argb))
        .toList();
  }

  private boolean isPenMark(Mark mark, TracedRegion traced) {
    double width = traced.maxWidth();
    boolean angular =
        mark.element().equals("rect")
            || mark.subpaths().stream()
                .allMatch(ring -> ring.isPolyline() && ring.segments() <= MAX_ANGULAR_SIDES);
    double maxWidth = (angular ? MAX_ANGULAR_WIDTH : MAX_ROUND_WIDTH) * drawingSize;
    return width <= maxWidth || (traced.area() >= MIN_ELONGATION * width * width);
  }

  /** Programs that outline a pen's path begin at its start, which tells its direction. */
  private static List<CentreLine> inWritingOrder(List<CentreLine> lines, Mark mark) {
    Point start = mark.subpaths().get(0).start();
    Disc origin = new Disc(start.x(), start.y(), 0);
    boolean drawnByPen = mark.element().equals("path") && lines.size() <= MAX_PIECES;
    CentreLine first = null;
    double nearest = Double.POSITIVE_INFINITY;
    int index = 0;
    for (int i = 0; drawnByPen && i < lines.size(); i++) {
      for (CentreLine line : List.of(lines.get(i), lines.get(i).reversed())) {
        double distance = line.first().distanceTo(origin);
        if (distance < Math.min(nearest, START_WIDTHS * line.maxWidth())) {
          nearest = distance;
          first = line;
          index = i;
        }
      }
    }
    List<CentreLine> ordered = new ArrayList<>(lines);
    if (first != null) {
      ordered.remove(index);
      ordered.add(0, first);
    }
    return ordered;
  }
}
