package inkspline.brush;

import inkspline.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * Traces polygons whose non-zero fill is the area that a {@link NibShape} sweeps. Linear time, with
 * no search for crossings.
 *
 * <p>That area is the first footprint plus what the advancing sides sweep at each step. All those
 * pieces turn the same way, and their borders add up to one polygon, which follows the two corners
 * at the ends of the advancing sides. A step that mostly turns or resizes the nib has no such pair
 * of corners; there one polygon ends and the next begins.
 */
final class NibOutline {
  private static final int CORNERS = 4;

  /** A side that pivots by less than this many accuracies counts as moving one way. */
  private static final double SLIGHT_PIVOT = 0.125;

  private final double accuracy;
  private final Outline.Builder outline;

  /** The paths of the corners at which the advancing sides begin and end. */
  private final List<Point> firstSide = new ArrayList<>();

  private final List<Point> lastSide = new ArrayList<>();
  private Point[] footprint = new Point[0];
  private double radians;
  private double edgeX;
  private double edgeY;

  /** Those corners' numbers, which run on past a full turn. */
  private int first;

  private int last;

  NibOutline(double accuracy, Outline.Builder outline) {
    this.accuracy = accuracy;
    this.outline = outline;
  }

  /** Moves the nib on; the angle is anticlockwise on the page, and known up to half a turn. */
  void add(double x, double y, double radius, double edgeRadians) {
    radians += Math.IEEEremainder(edgeRadians - radians, Math.PI);
    edgeX = StrictMath.cos(radians);
    edgeY = -StrictMath.sin(radians);
    Point[] next = new Point[CORNERS];
    for (int k = 0; k < CORNERS; k++) {
      double along = k == 0 || k == 3 ? NibShape.LENGTH : -NibShape.LENGTH;
      double across = k < 2 ? NibShape.THICKNESS : -NibShape.THICKNESS;
      next[k] =
          new Point(
              x + radius * (along * edgeX - across * edgeY),
              y + radius * (along * edgeY + across * edgeX));
    }
    if (footprint.length > 0 && !advanceTo(next)) {
      close();
      for (int k = 0; k < 2; k++) {
        addTriangle(footprint[k], footprint[k + 2], next[k + 2]);
        addTriangle(footprint[k], next[k + 2], next[k]);
      }
    }
    footprint = next;
  }

  /** Ends the polygon at the latest footprint. */
  void close() {
    if (firstSide.isEmpty()) {
      first = 0;
      last = CORNERS - 1;
      firstSide.add(corner(footprint, first));
    }
    walk(first, last, firstSide);
    firstSide.forEach(point -> outline.add(point.x(), point.y()));
    for (int i = lastSide.size() - 1; i >= 0; i--) {
      outline.add(lastSide.get(i).x(), lastSide.get(i).y());
    }
    outline.close();
    firstSide.clear();
    lastSide.clear();
  }

  /** Extends the polygon, if the sides that advance are neighbours and none of them pivots. */
  private boolean advanceTo(Point[] next) {
    boolean[] advances = new boolean[CORNERS];
    int count = 0;
    for (int k = 0; k < CORNERS; k++) {
      double atStart = advance(k, k, next);
      double atEnd = advance(k, k + 1, next);
      double pivot = Math.min(Math.abs(atStart), Math.abs(atEnd));
      if (atStart * atEnd < 0 && pivot > SLIGHT_PIVOT * accuracy) {
        return false;
      }
      advances[k] = atStart + atEnd > 0;
      count += advances[k] ? 1 : 0;
    }
    if (advances[0] == advances[2] && advances[1] == advances[3]) {
      return false;
    }
    int from = 0;
    while (!advances[from] || advances[Math.floorMod(from - 1, CORNERS)]) {
      from++;
    }
    if (firstSide.isEmpty()) {
      walk(from + count - 1 - CORNERS, from, firstSide);
    } else {
      from += CORNERS * (int) Math.round((first + last - 2 * from - count) / (2.0 * CORNERS));
      walk(first, from, firstSide);
      walk(last, from + count, lastSide);
    }
    first = from;
    last = from + count;
    firstSide.add(corner(next, first));
    lastSide.add(corner(next, last));
    return true;
  }

  /** How far a corner moves along the outward normal of the side that starts at {@code side}. */
  private double advance(int side, int corner, Point[] next) {
    Point from = corner(footprint, corner);
    Point to = corner(next, corner);
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double across = edgeX * dy - edgeY * dx;
    double along = edgeX * dx + edgeY * dy;
    return (side < 2 ? 1 : -1) * (side % 2 == 0 ? across : -along);
  }

  /** Adds the footprint's corners after one, up to another, whichever way round that is. */
  private void walk(int from, int to, List<Point> path) {
    for (int k = from; k != to; ) {
      k += Integer.signum(to - from);
      path.add(corner(footprint, k));
    }
  }

  private void addTriangle(Point a, Point b, Point c) {
    boolean positive = (b.x() - a.x()) * (c.y() - a.y()) > (b.y() - a.y()) * (c.x() - a.x());
    for (Point point : positive ? List.of(a, b, c) : List.of(a, c, b)) {
      outline.add(point.x(), point.y());
    }
    outline.close();
  }

  private static Point corner(Point[] corners, int number) {
    return corners[Math.floorMod(number, CORNERS)];
  }
}
