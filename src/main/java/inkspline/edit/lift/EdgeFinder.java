package inkspline.edit.lift;

import inkspline.geometry.Point;
import inkspline.geometry.numeric.Ranks;
import inkspline.ink.Profile;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where one stroke's own ink ends on either side of its centre line.
 *
 * <p>A ray along each normal finds the edge, stepping over dry streaks. Where it runs into ink that
 * is nearer to another stroke, or goes much further than its neighbours, it has met a crossing; the
 * edge is then interpolated from both sides, so that neither stroke takes a stub of the other.
 */
final class EdgeFinder {
  /** The grey above which a pixel counts as ink. */
  private static final double INKED = 0.35;

  /** How far beside the ink a trace may run, as a fraction of the picture's longer side. */
  private static final double MAX_TRACE_OFFSET = 0.035;

  /** How far a ray is followed, in the same unit. */
  private static final double MAX_RAY_LENGTH = 0.45;

  /** The fraction of a trace that must have ink beside it. */
  private static final double MIN_INKED_FRACTION = 0.3;

  /** The widest dry streak that a ray steps over, in half-widths. */
  private static final double MAX_GAP = 0.5;

  /** A direction is measured over at least this distance either way. */
  private static final double MIN_HEADING_PX = 4;

  /** Shorter waves of the centre line, in half-widths, are smoothed away. */
  private static final double SMOOTHING_PERIOD = 3;

  /** An extended end stops this many radii short of another stroke's ink. */
  private static final double OWN_END_RADII = 0.6;

  /** A ray's ink may be nearest to a station this far along for each pixel out, plus the margin. */
  private static final double RAY_SLANT = 0.7;

  private static final double STATION_MARGIN_PX = 8;

  /** An edge is compared with the median over this many half-widths either way. */
  private static final double MEDIAN_WINDOW = 3.5;

  /** An edge this many half-widths beyond that median belongs to a crossing. */
  private static final double MAX_BULGE = 0.6;

  /**
   * The end of the ink along a ray.
   *
   * @param ownDistance how much of that distance is nearest to this stroke
   * @param doubtful whether it is a gap before another stroke's ink, which may be only a streak
   */
  private record Edge(double distance, double ownDistance, boolean doubtful) {
    static final Edge NONE = new Edge(0, -1, false);

    boolean own() {
      return ownDistance >= distance;
    }
  }

  private final InkMap ink;
  private final NearestStationMap nearestStations;
  private final int stroke;
  private final SampledCentreLine centreLine;
  private final double size;
  private final double longestGap;
  private final Point[] normals;
  private final boolean[] inked;

  /** Whether an edge was measured at a station, rather than interpolated. */
  private final boolean[] measuredAt;

  /** The edges' distances from the centre line, against and along the normal. */
  private final double[][] sides;

  private final double halfWidth;

  /** {@code guess} is about half of the stroke's width, in pixels. */
  EdgeFinder(
      InkMap ink,
      NearestStationMap nearestStations,
      int stroke,
      SampledCentreLine centreLine,
      double guess) {
    this.ink = ink;
    this.nearestStations = nearestStations;
    this.stroke = stroke;
    this.centreLine = centreLine;
    size = Math.max(ink.width, ink.height);
    longestGap = Math.max(2, MAX_GAP * guess);
    int count = centreLine.size();
    normals = new Point[count];
    inked = new boolean[count];
    measuredAt = new boolean[count];
    Edge[][] edges = new Edge[2][count];
    for (int i = 0; i < count; i++) {
      Point heading = centreLine.heading(i, Math.max(MIN_HEADING_PX, guess));
      normals[i] = new Point(-heading.y(), heading.x());
      double start = nearestInk(i);
      inked[i] = !Double.isNaN(start);
      for (int side = 0; side < 2; side++) {
        int sign = 2 * side - 1;
        Point normal = normals[i];
        edges[side][i] =
            inked[i] ? edge(i, sign * normal.x(), sign * normal.y(), sign * start) : Edge.NONE;
      }
    }
    double[] widths =
        IntStream.range(0, count)
            .filter(i -> edges[0][i].own() && edges[1][i].own())
            .mapToDouble(i -> edges[0][i].distance() + edges[1][i].distance())
            .toArray();
    halfWidth = Math.max(1, widths.length == 0 ? guess : Ranks.median(widths) / 2);
    sides = new double[][] {interpolatedAtCrossings(edges[0]), interpolatedAtCrossings(edges[1])};
  }

  /** Whether enough of the centre line has ink beside it to call it a stroke of the picture. */
  boolean foundInk() {
    return IntStream.range(0, inked.length).filter(i -> inked[i]).count()
        > MIN_INKED_FRACTION * inked.length;
  }

  /** Half of the stroke's usual width. */
  double halfWidth() {
    return halfWidth;
  }

  double radius(int station) {
    return inked[station] ? Math.max(0, sides[0][station] + sides[1][station]) / 2 : 0;
  }

  /** The middle of the ink at a station. */
  Point middle(int station) {
    double shift = inked[station] ? (sides[1][station] - sides[0][station]) / 2 : 0;
    return new Point(
        centreLine.xs[station] + shift * normals[station].x(),
        centreLine.ys[station] + shift * normals[station].y());
  }

  /**
   * A centre line along the middle of the ink, from its one end to the other; needs {@link
   * #foundInk}.
   */
  SampledCentreLine centred() {
    int[] all = IntStream.range(0, inked.length).filter(i -> inked[i]).toArray();
    // Through a crossing, where neither edge shows, the line is straight.
    int[] kept =
        Arrays.stream(all)
            .filter(i -> measuredAt[i] || i == all[0] || i == all[all.length - 1])
            .toArray();
    SampledCentreLine middle =
        SampledCentreLine.through(
            Arrays.stream(kept).mapToDouble(i -> middle(i).x()).toArray(),
            Arrays.stream(kept).mapToDouble(i -> middle(i).y()).toArray(),
            Arrays.stream(kept).mapToDouble(i -> centreLine.positions[i]).toArray());
    return middle
        .smoothed(SMOOTHING_PERIOD * halfWidth)
        .extended(inkBeyondEnd(0, -1), inkBeyondEnd(inked.length - 1, 1), halfWidth);
  }

  /** How much further than its round end the ink goes on past an end of the centre line. */
  private double inkBeyondEnd(int station, int sign) {
    Point normal = normals[station];
    Edge edge = edge(station, sign * normal.y(), -sign * normal.x(), 0);
    double further =
        Math.min(
            edge.ownDistance() - OWN_END_RADII * radius(station),
            edge.distance() - radius(station) - 2);
    return inked[station] ? Math.max(0, Math.min(2 * halfWidth, further)) : 0;
  }

  /** The offset along the normal of the nearest ink that may be this stroke's, or NaN. */
  private double nearestInk(int station) {
    for (int step = 0; step <= 2 * MAX_TRACE_OFFSET * size; step++) {
      int offset = step % 2 == 0 ? step / 2 : -(step + 1) / 2;
      double x = centreLine.xs[station] + offset * normals[station].x();
      double y = centreLine.ys[station] + offset * normals[station].y();
      if (isInk(x, y)
          && (step == 0
              || nearestStations.belongsTo(
                  x, y, stroke, station, 2.0 * step + STATION_MARGIN_PX))) {
        return offset;
      }
    }
    return Double.NaN;
  }

  private Edge edge(int station, double dx, double dy, double start) {
    double last = start;
    double beforeGap = Double.NaN;
    double ownDistance = start;
    boolean own = true;
    for (double distance = start; distance <= last + longestGap + 1; distance++) {
      double x = centreLine.xs[station] + distance * dx;
      double y = centreLine.ys[station] + distance * dy;
      if (distance > MAX_RAY_LENGTH * size) {
        return new Edge(distance, 0, false);
      } else if (isInk(x, y)) {
        beforeGap = own && distance > last + 1 ? last : beforeGap;
        own &=
            nearestStations.belongsTo(
                x, y, stroke, station, RAY_SLANT * Math.abs(distance) + STATION_MARGIN_PX);
        if (!own && !Double.isNaN(beforeGap) && distance - beforeGap < 2 * longestGap + 2) {
          return new Edge(beforeGap + 0.5, distance, true);
        }
        ownDistance = own ? distance : ownDistance;
        last = distance;
      }
    }
    return new Edge(last + 0.5, own ? last + 0.5 : ownDistance, false);
  }

  /** The distances, with a line between the trusted edges in place of the others. */
  private double[] interpolatedAtCrossings(Edge[] edges) {
    int window = (int) Math.ceil(MEDIAN_WINDOW * halfWidth / SampledCentreLine.STEP);
    int[] own =
        IntStream.range(0, edges.length)
            .filter(
                i -> edges[i].own() && !(edges[i].doubtful() && isNearClearEdge(edges, i, window)))
            .toArray();
    double[] measured = Arrays.stream(own).mapToDouble(i -> edges[i].distance()).toArray();
    int[] trusted =
        IntStream.range(0, own.length)
            .filter(
                k -> measured[k] < medianAround(measured, k, window) + MAX_BULGE * halfWidth + 1)
            .map(k -> own[k])
            .toArray();
    Arrays.stream(trusted).forEach(i -> measuredAt[i] = true);
    Profile line =
        trusted.length == 0
            ? Profile.constant(halfWidth)
            : new Profile(
                Arrays.stream(trusted).asDoubleStream().toArray(),
                Arrays.stream(trusted).mapToDouble(i -> edges[i].distance()).toArray());
    return IntStream.range(0, edges.length)
        .mapToDouble(
            i -> edges[i].doubtful() ? line.at(i) : Math.min(edges[i].distance(), line.at(i)))
        .toArray();
  }

  private static boolean isNearClearEdge(Edge[] edges, int station, int window) {
    return Arrays.stream(
            edges, Math.max(0, station - window), Math.min(edges.length, station + window))
        .anyMatch(edge -> edge.own() && !edge.doubtful());
  }

  private static double medianAround(double[] values, int index, int window) {
    double[] near =
        Arrays.copyOfRange(
            values, Math.max(0, index - window), Math.min(values.length, index + window + 1));
    return Ranks.median(near);
  }

  private boolean isInk(double x, double y) {
    int pixel = ink.pixelAt(x, y);
    return pixel >= 0 && ink.greys[pixel] > INKED;
  }
}
