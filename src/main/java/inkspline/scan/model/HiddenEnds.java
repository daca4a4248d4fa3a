package inkspline.scan.model;

import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.Disc;
import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * Carries the ends of strokes on under the strokes that they meet. The medial axis forks where two
 * strokes first touch, which at a shallow angle is long before their centre lines do.
 */
final class HiddenEnds {
  // In radii of the end.
  private static final double STEP = 0.25;
  private static final double DIRECTION_LENGTH = 3;

  /** An end stops this near to the other stroke's centre line. */
  private static final double MIN_DISTANCE = 0.4;

  /** And where a contour comes this near: its disc would leave the ink. */
  private static final double MIN_DEPTH = 0.8;

  /** And where it no longer closes on the other stroke by this much of a step, about 6°. */
  private static final double MIN_APPROACH = 0.1;

  private HiddenEnds() {}

  static List<CentreLine> extended(List<CentreLine> lines, List<List<Point>> contours) {
    List<Point> edge = contours.stream().flatMap(List::stream).toList();
    List<CentreLine> extended = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      List<CentreLine> others = new ArrayList<>(lines);
      CentreLine line = others.remove(i);
      extended.add(atEnd(atEnd(line.reversed(), others, edge).reversed(), others, edge));
    }
    return extended;
  }

  private static CentreLine atEnd(CentreLine line, List<CentreLine> others, List<Point> edge) {
    Disc end = line.last();
    double radius = end.radius();
    Disc behind = line.at(Math.max(0, line.length() - DIRECTION_LENGTH * radius));
    if (behind.distanceTo(end) < radius) {
      return line;
    }
    double scale = STEP * radius / behind.distanceTo(end);
    double dx = scale * (end.x() - behind.x());
    double dy = scale * (end.y() - behind.y());
    double distance = distance(end, others);
    while (distance > MIN_DISTANCE * radius) {
      Disc next = new Disc(end.x() + dx, end.y() + dy, radius);
      double nearer = distance(next, others);
      if (!(nearer < distance - MIN_APPROACH * STEP * radius) || leavesInk(next, edge)) {
        break;
      }
      end = next;
      distance = nearer;
    }
    List<Disc> discs = new ArrayList<>(line.discs());
    if (!end.equals(line.last())) {
      discs.add(end);
    }
    return new CentreLine(discs);
  }

  private static boolean leavesInk(Disc disc, List<Point> edge) {
    Point centre = new Point(disc.x(), disc.y());
    return edge.stream().anyMatch(point -> point.distanceTo(centre) < MIN_DEPTH * disc.radius());
  }

  private static double distance(Disc disc, List<CentreLine> lines) {
    double least = Double.POSITIVE_INFINITY;
    for (CentreLine line : lines) {
      Disc a = line.first();
      for (Disc b : line.discs()) {
        least =
            Math.min(
                least, Distances.squaredToSegment(disc.x(), disc.y(), a.x(), a.y(), b.x(), b.y()));
        a = b;
      }
    }
    return Math.sqrt(least);
  }
}
