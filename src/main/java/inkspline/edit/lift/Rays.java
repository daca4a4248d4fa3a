package inkspline.edit.lift;

import inkspline.geometry.Point;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Rays from one stroke's stations, which find where the ink begins and ends, and whose it is. */
final class Rays {
  /** A ray's ink may be nearest to a station this far along for each pixel out, plus the margin. */
  private static final double SLANT = 0.7;

  private static final double STATION_MARGIN_PX = 8;

  /** The widest dry streak that a ray steps over, in half-widths and at least in pixels. */
  private static final double MAX_GAP = 0.5;

  private static final double LEAST_GAP_PX = 1;

  /** How far a ray goes on in another stroke's ink, in half-widths. */
  private static final double TRESPASS = 4;

  /** A hidden stroke has at least this fraction of the writing's usual width. */
  private static final double HIDDEN_WIDTH = 0.7;

  /** The directions in which a disc's room is measured, 30° apart. */
  private static final List<Point> DIRECTIONS =
      IntStream.range(0, 12)
          .mapToObj(i -> new Point(Math.cos(i * Math.PI / 6), Math.sin(i * Math.PI / 6)))
          .toList();

  /**
   * The end of the ink along a ray.
   *
   * @param ownDistance how much of that distance is nearest to this stroke
   * @param doubtful whether it is a gap before another stroke's ink, which may be only a streak
   */
  record Edge(double distance, double ownDistance, boolean doubtful) {
    static final Edge NONE = new Edge(0, -1, false);

    boolean own() {
      return ownDistance >= distance;
    }
  }

  final SampledCentreLine line;

  /** About half of the stroke's width, in pixels. */
  final double guess;

  private final InkMap ink;
  private final StationIndex stations;
  private final int stroke;
  private final double longestGap;

  Rays(InkMap ink, StationIndex stations, int stroke, SampledCentreLine line, double guess) {
    this.ink = ink;
    this.stations = stations;
    this.stroke = stroke;
    this.line = line;
    this.guess = guess;
    longestGap = Math.max(LEAST_GAP_PX, MAX_GAP * guess);
  }

  /** The offset along a direction of the nearest ink that may be this stroke's, or NaN. */
  double nearestInk(int station, Point direction, double within) {
    for (int step = 0; step <= 2 * within; step++) {
      int offset = step % 2 == 0 ? step / 2 : -(step + 1) / 2;
      double x = line.xs[station] + offset * direction.x();
      double y = line.ys[station] + offset * direction.y();
      if (ink.isInk(x, y)
          && (step == 0
              || stations.belongsTo(x, y, stroke, station, 2.0 * step + STATION_MARGIN_PX))) {
        return offset;
      }
    }
    return Double.NaN;
  }

  /** Follows a ray from a distance at which it is on ink. */
  Edge edge(int station, double dx, double dy, double start) {

    Point from = line.point(station);
    double last = start;
    double beforeGap = Double.NaN;
    double ownDistance = start;
    boolean own = true;
    for (double distance = start + 1;
        distance <= Math.min(last + longestGap + 1, ownDistance + TRESPASS * guess + 2);
        distance++) {
      double x = from.x() + distance * dx;
      double y = from.y() + distance * dy;
      if (ink.isInk(x, y)) {
        beforeGap = own && distance > last + 1 ? last : beforeGap;
        double window = SLANT * Math.abs(distance) + STATION_MARGIN_PX;
        own = own && stations.belongsTo(x, y, stroke, station, window);
        if (!own && !Double.isNaN(beforeGap) && distance - beforeGap < 2 * longestGap + 2) {
          return new Edge(exit(ink, from, dx, dy, beforeGap), distance, true);
        }
        ownDistance = own ? distance : ownDistance;
        last = distance;
      }
    }
    double exit = exit(ink, from, dx, dy, last);
    return new Edge(exit, own ? exit : ownDistance, false);
  }

  /** The radius, up to a limit, of a disc that lies in the ink but for its dry streaks. */
  double room(Point centre, double limit) {
    double[] exits = new double[DIRECTIONS.size()];
    for (int i = 0; i < exits.length; i++) {
      Point direction = DIRECTIONS.get(i);
      int last = 0;
      for (int distance = 1; distance <= last + longestGap + 1 && last < limit; distance++) {
        if (ink.isInk(
            centre.x() + distance * direction.x(), centre.y() + distance * direction.y())) {
          last = distance;
        }
      }
      exits[i] = exit(ink, centre, direction.x(), direction.y(), last);
    }
    Arrays.sort(exits);
    // The two shortest rays may run along a streak.
    return Math.min(limit, exits[2]);
  }

  /** The least radius of a stroke whose edges are hidden in other ink. */
  double leastHiddenRadius() {
    return HIDDEN_WIDTH * ink.levels.strokeWidth() / 2;
  }

  /** The radius of the largest disc of ink around a point. */
  static double clearance(InkMap ink, Point centre) {
    double least = ink.isInk(centre.x(), centre.y()) ? Double.POSITIVE_INFINITY : 0;
    for (int distance = 0; distance < least; distance++) {
      for (Point direction : DIRECTIONS) {
        double dx = direction.x();
        double dy = direction.y();
        if (!ink.isInk(centre.x() + (distance + 1) * dx, centre.y() + (distance + 1) * dy)) {
          least = Math.min(least, exit(ink, centre, dx, dy, distance));
        }
      }
    }
    return least;
  }

  /** Where a ray leaves the ink, within a pixel after a distance. */
  private static double exit(InkMap ink, Point from, double dx, double dy, double last) {
    double inside = ink.greyAt(from.x() + last * dx, from.y() + last * dy);
    double outside = ink.greyAt(from.x() + (last + 1) * dx, from.y() + (last + 1) * dy);
    return last + (inside > 0.5 && outside <= 0.5 ? (inside - 0.5) / (inside - outside) : 0.5);
  }
}
